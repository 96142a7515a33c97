/** Reads Snappy's raw blocks, and streams of them. */
@NullMarked
package io.lzfa.format.snappy.read;

import org.jspecify.annotations.NullMarked;

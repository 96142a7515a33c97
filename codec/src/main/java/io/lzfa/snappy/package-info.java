/** Reads and writes Snappy: raw blocks, and streams of them in three framings. */
@NullMarked
package io.lzfa.snappy;

import org.jspecify.annotations.NullMarked;

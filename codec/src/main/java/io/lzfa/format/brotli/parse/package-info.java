/** Matches and dictionary words to Brotli's commands, which {@code write} then codes. */
@NullMarked
package io.lzfa.format.brotli.parse;

import org.jspecify.annotations.NullMarked;

/**
 * Writes Brotli (RFC 7932). Start with {@link io.lzfa.brotli.BrotliOutputStream} or {@link
 * io.lzfa.brotli.Brotli}. There is no reader; any Brotli decoder reads the output.
 */
@NullMarked
package io.lzfa.brotli;

import org.jspecify.annotations.NullMarked;

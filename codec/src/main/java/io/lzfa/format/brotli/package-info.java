/** Brotli (RFC 7932) as a format that the core writes: its levels, chunks and container. */
@NullMarked
package io.lzfa.format.brotli;

import org.jspecify.annotations.NullMarked;

/**
 * Writes Deflate (RFC 1951) in a gzip (RFC 1952) or zlib (RFC 1950) wrapper, or in none. A {@code
 * TokenMaker} turns text into tokens cut into blocks, and {@code BlockWriter} codes them.
 */
@NullMarked
package io.lzfa.format.deflate.write;

import org.jspecify.annotations.NullMarked;

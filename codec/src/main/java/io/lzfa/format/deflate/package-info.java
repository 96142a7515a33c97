/**
 * Writes Deflate (RFC 1951) in a gzip (RFC 1952) or zlib (RFC 1950) wrapper, or in none. A {@code
 * SegmentParser} turns text into tokens cut into blocks, and {@code BlockWriter} codes them. Uses
 * the pipeline and what is below it.
 */
@NullMarked
package io.lzfa.format.deflate;

import org.jspecify.annotations.NullMarked;

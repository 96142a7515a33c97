/**
 * Reads gzip (RFC 1952), zlib (RFC 1950) and raw Deflate. The JDK's inflater decodes the blocks.
 */
@NullMarked
package io.lzfa.format.deflate.read;

import org.jspecify.annotations.NullMarked;

/** Writes gzip, zlib and raw Deflate. There is no reader: {@code java.util.zip} reads all three. */
@NullMarked
package io.lzfa.gzip;

import org.jspecify.annotations.NullMarked;

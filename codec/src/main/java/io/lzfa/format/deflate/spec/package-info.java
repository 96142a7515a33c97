/** What the writer and the reader of gzip, zlib and raw Deflate share. */
@NullMarked
package io.lzfa.format.deflate.spec;

import org.jspecify.annotations.NullMarked;

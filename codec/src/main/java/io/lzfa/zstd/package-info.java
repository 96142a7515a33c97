/** Reads and writes Zstandard (RFC 8878), with dictionaries, in plain Java. */
@NullMarked
package io.lzfa.zstd;

import org.jspecify.annotations.NullMarked;

/** Writes Zstandard frames, and trains dictionaries. Uses no reader. */
@NullMarked
package io.lzfa.format.zstd.write;

import org.jspecify.annotations.NullMarked;

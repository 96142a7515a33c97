/** Zstandard frames to content. Uses no writer, parser or finder. */
@NullMarked
package io.lzfa.format.zstd.read;

import org.jspecify.annotations.NullMarked;

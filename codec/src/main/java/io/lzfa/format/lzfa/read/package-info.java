/** Reads the lzfa format, in order or by seeking. Uses {@code spec}, and no parser or finder. */
@NullMarked
package io.lzfa.format.lzfa.read;

import org.jspecify.annotations.NullMarked;

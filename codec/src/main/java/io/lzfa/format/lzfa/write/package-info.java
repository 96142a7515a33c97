/** Writes the lzfa format: filters, prices, blocks and frames. Uses the engine and {@code spec}. */
@NullMarked
package io.lzfa.format.lzfa.write;

import org.jspecify.annotations.NullMarked;

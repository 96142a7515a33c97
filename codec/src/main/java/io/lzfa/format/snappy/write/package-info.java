/** Writes Snappy: a quick encoder for level 1, and one over the engine's searches for the rest. */
@NullMarked
package io.lzfa.format.snappy.write;

import org.jspecify.annotations.NullMarked;

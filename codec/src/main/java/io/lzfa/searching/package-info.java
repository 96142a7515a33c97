/** Runs a level's search over a chunk, a stretch at a time. It names no format. */
@NullMarked
package io.lzfa.searching;

import org.jspecify.annotations.NullMarked;

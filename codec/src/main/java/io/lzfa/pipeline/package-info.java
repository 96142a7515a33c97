/**
 * Cuts content into chunks and stretches, on workers if there are any, and drives one {@link
 * io.lzfa.pipeline.Format} with them. Holds the search settings of the levels, and names no format.
 */
@NullMarked
package io.lzfa.pipeline;

import org.jspecify.annotations.NullMarked;

/**
 * Full-text indexes over bytes: the {@link io.lzfa.index.FactorAutomaton}, which changes at both
 * ends, the static {@link io.lzfa.index.SuffixTray} and the growing {@link
 * io.lzfa.index.SuffixTrist}. The {@link io.lzfa.index.SlidingAutomaton} is the encoder's match
 * finder, for a text without end. Nothing here knows a format.
 *
 * <p>A position is the index of an occurrence's first byte in the text as it is now. Occurrences
 * may overlap, and the empty pattern occurs at every position from 0 to the text's length. In time
 * bounds, n is the length of the text, m that of the argument and k the number of results.
 */
@NullMarked
package io.lzfa.index;

import org.jspecify.annotations.NullMarked;

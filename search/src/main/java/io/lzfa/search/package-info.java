/**
 * Finds patterns in bytes, in time linear in the text.
 *
 * <p>A {@link io.lzfa.search.MatchingAutomaton} searches a text that arrives a buffer at a time,
 * for one word, many words or regular expressions. A {@link io.lzfa.search.DynamicMatcher} follows
 * one word in a text whose bytes get replaced. The package uses the JDK alone.
 *
 * <p>No argument may be null.
 */
@NullMarked
package io.lzfa.search;

import org.jspecify.annotations.NullMarked;

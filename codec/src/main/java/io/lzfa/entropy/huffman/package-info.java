/** Prefix codes: their lengths, their words, and counts that make them cheap to describe. */
@NullMarked
package io.lzfa.entropy.huffman;

import org.jspecify.annotations.NullMarked;

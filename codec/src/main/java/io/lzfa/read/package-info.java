/**
 * What the readers of all formats share: the ways in to a decoder, the limits and the refusals.
 * Uses only {@code concurrent} and the public interfaces and exceptions.
 */
@NullMarked
package io.lzfa.read;

import org.jspecify.annotations.NullMarked;

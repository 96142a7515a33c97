/**
 * Turns a file into the UTF-8 {@code Text} that {@code lzfagrep} searches. {@code Contents} peels
 * off one layer of compression after another, judging each by its {@code Head}, and then a {@code
 * ByteOrderMark} is obeyed. Uses the library's public API, {@code io} and {@code format}.
 */
@NullMarked
package io.lzfa.cli.grep.input;

import org.jspecify.annotations.NullMarked;

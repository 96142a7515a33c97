/**
 * Takes one open input to one open output, within a share of the threads and the memory. Uses
 * {@code request}, {@code format} and {@code io}.
 */
@NullMarked
package io.lzfa.cli.coder;

import org.jspecify.annotations.NullMarked;

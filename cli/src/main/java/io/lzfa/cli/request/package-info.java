/**
 * What a command line of {@code lzfa} asks for: the options, which of them go together, and the
 * settings of the library that follow from them. Opens no file. Uses {@code args}, {@code format}
 * and {@code io}.
 */
@NullMarked
package io.lzfa.cli.request;

import org.jspecify.annotations.NullMarked;

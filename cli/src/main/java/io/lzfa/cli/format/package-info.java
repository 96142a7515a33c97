/**
 * The formats, as the commands see them. {@code FileFormat} is the table of their names, suffixes
 * and signatures, {@code FormatReaders} opens any of them, and an {@code Encoder} writes one. Uses
 * the library's public API and {@code io}.
 */
@NullMarked
package io.lzfa.cli.format;

import org.jspecify.annotations.NullMarked;

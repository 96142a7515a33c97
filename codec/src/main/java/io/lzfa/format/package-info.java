/**
 * What a format implements to be written, and what the formats share. Each has a package below this
 * one, and none uses another.
 */
@NullMarked
package io.lzfa.format;

import org.jspecify.annotations.NullMarked;

/**
 * What {@code lzfa} does with files. {@code Walk} finds them, {@code Schedule} works on several at
 * once, and a {@code FileJob} takes each to its {@code Destinations}; or they are listed, or
 * trained on. Uses {@code coder} and what that uses.
 */
@NullMarked
package io.lzfa.cli.action;

import org.jspecify.annotations.NullMarked;

/** Worker threads, their failures, and memory that threads share. Uses no other package. */
@NullMarked
package io.lzfa.concurrent;

import org.jspecify.annotations.NullMarked;

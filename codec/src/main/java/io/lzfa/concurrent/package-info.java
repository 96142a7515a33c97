/** Worker threads, and how their failures reach the caller. Uses no other package. */
@NullMarked
package io.lzfa.concurrent;

import org.jspecify.annotations.NullMarked;

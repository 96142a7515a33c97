/** Compresses chunks on workers, where threads were asked for. */
@NullMarked
package io.lzfa.threads;

import org.jspecify.annotations.NullMarked;

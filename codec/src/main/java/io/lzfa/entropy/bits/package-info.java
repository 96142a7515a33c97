/** Writers of bit streams. */
@NullMarked
package io.lzfa.entropy.bits;

import org.jspecify.annotations.NullMarked;

/** Adaptive binary arithmetic coding. */
@NullMarked
package io.lzfa.entropy.binary;

import org.jspecify.annotations.NullMarked;

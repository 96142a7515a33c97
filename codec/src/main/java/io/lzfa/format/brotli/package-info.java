/** Brotli (RFC 7932) as a format of the pipeline. There is no reader. */
@NullMarked
package io.lzfa.format.brotli;

import org.jspecify.annotations.NullMarked;

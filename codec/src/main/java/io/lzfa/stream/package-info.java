/** The contract of the output streams: buffering, flush, close and failure. */
@NullMarked
package io.lzfa.stream;

import org.jspecify.annotations.NullMarked;

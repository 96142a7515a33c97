/** The encoders and decoders that are compared: ours, another build of ours, and the peers. */
@NullMarked
package io.lzfa.bench.codec;

import org.jspecify.annotations.NullMarked;

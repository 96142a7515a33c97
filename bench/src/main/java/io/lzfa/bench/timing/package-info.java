/** The one clock: JMH, which times subjects in turns. Knows no codec. */
@NullMarked
package io.lzfa.bench.timing;

import org.jspecify.annotations.NullMarked;

/**
 * The codecs and their peers, the JMH benchmarks and the order in which they run. Uses the codec,
 * its finders, the corpora and {@code result}.
 */
@NullMarked
package io.lzfa.bench.measure;

import org.jspecify.annotations.NullMarked;

/**
 * What is measured, and the targets that it is held to. Each suite times the codecs and fills
 * sheets of {@code result}.
 */
@NullMarked
package io.lzfa.bench.suite;

import org.jspecify.annotations.NullMarked;

/**
 * The API of snappy-java over {@code io.lzfa.snappy}. The framed streams wrap the codec's. The
 * plain streams join raw blocks themselves, since their subclasses see the buffers and each step.
 */
@NullMarked
package org.xerial.snappy;

import org.jspecify.annotations.NullMarked;

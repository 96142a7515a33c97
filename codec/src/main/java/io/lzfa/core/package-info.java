/**
 * Drives one {@link io.lzfa.format.Format} on the calling thread: cuts content into chunks, and
 * serves the compressors and the push encoder. It starts no thread.
 */
@NullMarked
package io.lzfa.core;

import org.jspecify.annotations.NullMarked;

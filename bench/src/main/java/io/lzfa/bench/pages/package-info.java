/**
 * Programs that compress pages through a native library's API, and the loader that runs them on our
 * drop-ins.
 */
@NullMarked
package io.lzfa.bench.pages;

import org.jspecify.annotations.NullMarked;

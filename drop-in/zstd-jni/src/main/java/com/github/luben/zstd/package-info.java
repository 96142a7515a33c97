/**
 * The API of zstd-jni over {@code io.lzfa.zstd}. The public classes check arguments and keep
 * zstd-jni's conventions; {@code ContextWriter} and {@code ContextReader} drive the codec.
 */
@NullMarked
package com.github.luben.zstd;

import org.jspecify.annotations.NullMarked;

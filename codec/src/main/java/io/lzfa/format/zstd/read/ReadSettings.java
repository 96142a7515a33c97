package io.lzfa.format.zstd.read;

import io.lzfa.read.Limits;

/**
 * What a reader was given and is allowed.
 *
 * @param concatenated whether to read on after the first frame with content
 */
public record ReadSettings(Limits limits, ReadDictionary dictionary, boolean concatenated) {}

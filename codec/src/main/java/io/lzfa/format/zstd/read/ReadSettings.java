package io.lzfa.format.zstd.read;

/**
 * What a reader was given and is allowed.
 *
 * @param concatenated whether to read on after the first frame with content
 */
public record ReadSettings(
    long memoryLimit, long outputLimit, ReadDictionary dictionary, boolean concatenated) {}

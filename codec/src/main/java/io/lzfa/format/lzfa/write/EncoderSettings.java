package io.lzfa.format.lzfa.write;

import io.lzfa.match.FinderKind;

/**
 * Everything that decides the bytes of a chunk's blocks.
 *
 * @param window a power of two within {@link io.lzfa.format.lzfa.spec.BlockLimits}
 * @param chunkSize at most 1 GiB
 * @param dictionary the history that each chunk starts with, no longer than the window; empty for
 *     none
 */
@SuppressWarnings("ArrayRecordComponent") // Shared between workers, never changed or compared.
public record EncoderSettings(
    Level level, int window, int chunkSize, FinderKind finder, byte[] dictionary) {}

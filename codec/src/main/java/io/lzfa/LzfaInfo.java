package io.lzfa;

import java.util.OptionalInt;

/**
 * What the index of a file says, as {@link Lzfa#info} gives it.
 *
 * @param streams the number of concatenated streams
 * @param chunks the number of chunks; an empty stream has one
 * @param compressedSize the size of the file in bytes
 * @param contentSize the size of its content in bytes
 * @param window the largest window of any stream, in bytes
 * @param dictionaryCrc the CRC32C of the dictionary, from the first stream that needs one
 * @param decoderMemory the least memory limit under which an {@link LzfaInputStream} reads the file
 */
public record LzfaInfo(
    long streams,
    long chunks,
    long compressedSize,
    long contentSize,
    int window,
    OptionalInt dictionaryCrc,
    long decoderMemory) {}

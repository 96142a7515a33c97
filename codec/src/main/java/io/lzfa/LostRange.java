package io.lzfa;

import java.util.OptionalLong;

/**
 * A part of a file that {@link Lzfa#recover} could not read.
 *
 * @param fileOffset where it starts in the compressed file
 * @param fileLength its length there, which is 0 if it is missing altogether
 * @param contentOffset where the lost content started in the original; earlier losses of unknown
 *     length are not counted in it
 * @param contentLength how much content was lost, if the file still tells
 * @param cause what was wrong, in words
 */
public record LostRange(
    long fileOffset,
    long fileLength,
    long contentOffset,
    OptionalLong contentLength,
    String cause) {}

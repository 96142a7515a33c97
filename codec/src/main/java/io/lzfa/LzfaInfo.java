package io.lzfa;

import io.lzfa.format.lzfa.read.BlockReader;
import io.lzfa.format.lzfa.read.FileIndex;
import io.lzfa.format.lzfa.spec.StreamParameters;
import java.util.OptionalInt;

/** What the index of a file says, as {@link Lzfa#info} gives it. Immutable. */
public final class LzfaInfo {
  private final long streams;
  private final long chunks;
  private final long compressedSize;
  private final long contentSize;
  private final StreamParameters widest;
  private final OptionalInt dictionaryCrc;

  LzfaInfo(FileIndex index, long compressedSize) {
    StreamParameters widestSoFar = index.streams().get(0);
    OptionalInt firstCrc = OptionalInt.empty();
    for (StreamParameters stream : index.streams()) {
      widestSoFar = stream.window() > widestSoFar.window() ? stream : widestSoFar;
      if (firstCrc.isEmpty() && stream.needsDictionary()) {
        firstCrc = OptionalInt.of(stream.dictionary().crc());
      }
    }
    this.streams = index.streams().size();
    this.chunks = index.chunkCount();
    this.compressedSize = compressedSize;
    this.contentSize = index.contentSize();
    this.widest = widestSoFar;
    this.dictionaryCrc = firstCrc;
  }

  /** {@return the number of concatenated streams} */
  public long streams() {
    return streams;
  }

  /** {@return the number of chunks in all streams} An empty stream has one. */
  public long chunks() {
    return chunks;
  }

  /** {@return the size of the file in bytes} */
  public long compressedSize() {
    return compressedSize;
  }

  /** {@return the size of the content in bytes} */
  public long contentSize() {
    return contentSize;
  }

  /**
   * {@return the largest window of any stream, in bytes} A stream with little content or small
   * chunks may state less than {@link LzfaOptions#window}.
   */
  public int window() {
    return widest.window();
  }

  /** {@return the CRC32C of the dictionary, from the first stream that needs one} */
  public OptionalInt dictionaryCrc() {
    return dictionaryCrc;
  }

  /**
   * {@return the least memory limit, in bytes, under which an {@link LzfaInputStream} reads the
   * file} An {@link LzfaChannel} needs room for the index too.
   */
  public long decoderMemory() {
    return BlockReader.memory(widest.window());
  }

  @Override
  public String toString() {
    return String.format(
        "LzfaInfo[streams=%s, chunks=%s, compressedSize=%s, contentSize=%s, window=%s]",
        streams, chunks, compressedSize, contentSize, window());
  }
}

package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.format.lzfa.spec.ChunkHeader;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.IndexEntry;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where the chunks of a file are, read back to front from the indexes of its streams. */
public final class FileIndex {
  // Generous figures for the heap that the objects of a chunk and of a stream take.
  private static final int CHUNK_MEMORY = 128;
  private static final int STREAM_MEMORY = 64;

  /**
   * One chunk.
   *
   * @param start its offset in the file
   * @param contentStart the offset of its content in that of the whole file
   */
  record Chunk(long start, long contentStart, IndexEntry entry) {
    long end() {
      return start + entry.size();
    }

    long contentEnd() {
      return contentStart + entry.contentLength();
    }
  }

  private final SeekableByteChannel channel;
  private final ReadSettings settings;

  /** Where the last stream ends. */
  private final long end;

  private final List<StreamParameters> streams = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();

  private FileIndex(SeekableByteChannel channel, ReadSettings settings, long end) {
    this.end = end;
    this.channel = channel;
    this.settings = settings;
  }

  /** Reads the indexes, which must themselves fit in the memory limit. */
  public static FileIndex read(SeekableByteChannel channel, ReadSettings settings)
      throws IOException {
    // A foreign or newer file says so at its start.
    FrameReader front = FrameReader.atStream(ChannelInput.at(channel, 0), true);
    front.allowingPadding(settings.allowsPadding()).next();
    try {
      FileIndex index = readBackward(channel, settings);
      settings.reportPadding(channel.size() - index.end);
      return index;
    } catch (LzfaException e) {
      if (Refusals.isDamage(e)) {
        // From the back, a cut, trailing garbage and a damaged index all look alike.
        walk(front);
      }
      throw e;
    }
  }

  static FileIndex readBackward(SeekableByteChannel channel, ReadSettings settings)
      throws IOException {
    long size = channel.size();
    long zerosStart = settings.allowsPadding() ? ChannelInput.startOfFinalZeros(channel) : size;
    // The check that ends a stream may itself end in zeros; the number before it cannot.
    for (long end = Math.min(size, zerosStart + FrameFormat.WORD_BYTES); ; end--) {
      if (end == zerosStart || endsIndex(channel, end)) {
        return readBackward(channel, settings, end);
      }
    }
  }

  private static boolean endsIndex(SeekableByteChannel channel, long end) throws IOException {
    try {
      FrameInput input = ChannelInput.at(channel, indexStartBefore(channel, end));
      IndexReader index = new IndexReader(input);
      for (long i = 0; i < index.count(); i++) {
        index.next();
      }
      index.finish();
      return input.position() == end;
    } catch (LzfaException e) {
      return false;
    }
  }

  private static FileIndex readBackward(
      SeekableByteChannel channel, ReadSettings settings, long end) throws IOException {
    FileIndex index = new FileIndex(channel, settings, end);
    long start = end;
    do {
      start = index.readStreamBefore(start);
    } while (start > 0);
    Collections.reverse(index.streams);
    Collections.reverse(index.chunks);
    long content = 0;
    for (int i = 0; i < index.chunks.size(); i++) {
      Chunk chunk = index.chunks.get(i);
      index.chunks.set(i, new Chunk(chunk.start, content, chunk.entry));
      content += chunk.entry.contentLength();
    }
    return index;
  }

  private static void walk(FrameReader frames) throws IOException {
    for (FrameReader.Item item = frames.next(); item != FrameReader.Item.END; ) {
      if (item == FrameReader.Item.BLOCK) {
        frames.skipPayload();
      }
      item = frames.next();
    }
  }

  public List<StreamParameters> streams() {
    return Collections.unmodifiableList(streams);
  }

  public int chunkCount() {
    return chunks.size();
  }

  public long contentSize() {
    return chunks.get(chunks.size() - 1).contentEnd();
  }

  /** The heap that this index takes. */
  long memory() {
    return (long) chunks.size() * CHUNK_MEMORY + (long) streams.size() * STREAM_MEMORY;
  }

  List<Chunk> chunks() {
    return chunks;
  }

  /** The chunk that holds the byte of content at {@code position}. */
  Chunk chunkHolding(long position) {
    int low = 0;
    int high = chunks.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (chunks.get(middle).contentEnd() <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return chunks.get(low);
  }

  /** Adds the stream that ends at {@code end}, last chunk first, and returns where it starts. */
  private long readStreamBefore(long end) throws IOException {
    long indexStart = indexStartBefore(channel, end);
    FrameInput input = ChannelInput.at(channel, indexStart);
    IndexReader index = new IndexReader(input);
    index.requireMatch(index.count() <= indexStart / ChunkHeader.MIN_LENGTH);
    settings.limits().admitMemory(memory() + index.count() * CHUNK_MEMORY + STREAM_MEMORY);
    List<IndexEntry> entries = new ArrayList<>();
    for (long i = 0; i < index.count(); i++) {
      entries.add(index.next());
    }
    index.finish();
    index.requireMatch(input.position() == end);
    long start = indexStart;
    for (int i = entries.size() - 1; i >= 0; i--) {
      IndexEntry entry = entries.get(i);
      start -= entry.size();
      index.requireMatch(start >= 0 && (entry.contentLength() > 0 || entries.size() == 1));
      chunks.add(new Chunk(start, 0, entry));
    }
    FrameReader first = FrameReader.atStream(ChannelInput.at(channel, start), true);
    first.next();
    streams.add(first.chunk().parameters());
    return start;
  }

  /** Reads the index's length backward: the byte before that number never has the bit MORE. */
  private static long indexStartBefore(SeekableByteChannel channel, long end) throws IOException {
    byte[] tail = new byte[FrameFormat.MAX_NUMBER_BYTES];
    long tailStart = end - FrameFormat.WORD_BYTES - tail.length;
    if (tailStart >= 0) {
      ChannelInput.at(channel, tailStart).readFully(tail, 0, tail.length);
      int first = tail.length - 1;
      long length = tail[first];
      while (first > 0 && (tail[first - 1] & FrameFormat.MORE) != 0) {
        length = (length << FrameFormat.NUMBER_BITS) | (tail[--first] & (FrameFormat.MORE - 1));
      }
      if (length > 0 && length <= tailStart + first) {
        return tailStart + first - length;
      }
    }
    throw Refusals.corrupt(end, "no index ends here");
  }
}

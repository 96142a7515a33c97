package io.lzfa.bench.pages;

import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Pieces of content, each to be compressed on its own, in arrays or in direct buffers. */
public final class Pages {
  private final List<ByteBuffer> contents;
  private final boolean direct;

  public Pages(List<byte[]> pieces, boolean direct) {
    this.direct = direct;
    contents = slices(pieces.size(), i -> pieces.get(i).length);
    for (int i = 0; i < pieces.size(); i++) {
      contents.get(i).put(0, pieces.get(i));
    }
  }

  /** Pieces of one size that are spread evenly over each file, and hold about so much of it. */
  public static List<byte[]> cut(Corpus corpus, int size, long bytesPerFile) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    for (CorpusFile file : corpus.files()) {
      byte[] text = file.read();
      long present = Math.max(1, text.length / size);
      long count = Math.max(1, Math.min(present, bytesPerFile / size));
      for (long i = 0; i < count; i++) {
        int start = (int) ((2 * i + 1) * present / (2 * count) * size);
        pieces.add(Arrays.copyOfRange(text, start, start + Math.min(size, text.length)));
      }
    }
    return pieces;
  }

  public long bytes() {
    return contents.stream().mapToLong(ByteBuffer::capacity).sum();
  }

  /** Buffers that lie one after the other, so that a pass goes straight through memory. */
  private List<ByteBuffer> slices(int count, IntUnaryOperator length) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total = Math.addExact(total, length.applyAsInt(i));
    }
    ByteBuffer all = allocate(total);
    List<ByteBuffer> slices = new ArrayList<>();
    for (int at = 0; slices.size() < count; ) {
      int next = length.applyAsInt(slices.size());
      slices.add(all.slice(at, next));
      at += next;
    }
    return slices;
  }

  private ByteBuffer allocate(int length) {
    return direct ? ByteBuffer.allocateDirect(length) : ByteBuffer.allocate(length);
  }

  /** One writer's frames of these pages. */
  public final class Frames {
    /** Enough for every format's bound, and for a stream's header. */
    private final List<ByteBuffer> rooms =
        slices(contents.size(), i -> contents.get(i).capacity() / 5 * 6 + 256);

    private final int[] lengths = new int[contents.size()];

    public void write(PageCodec codec) throws IOException {
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = codec.write(contents.get(i), rooms.get(i));
      }
    }

    public long bytes() {
      return Arrays.stream(lengths).asLongStream().sum();
    }

    /** A pass that reads what was last written, each frame into the same room. */
    public Reading readBy(PageCodec codec) {
      int longest = contents.stream().mapToInt(ByteBuffer::capacity).max().orElse(0);
      ByteBuffer room = allocate(longest);
      List<ByteBuffer> frames = new ArrayList<>();
      for (int i = 0; i < lengths.length; i++) {
        frames.add(rooms.get(i).clear().slice(0, lengths[i]));
      }
      List<ByteBuffer> exact = contents.stream().map(c -> room.slice(0, c.capacity())).toList();
      return new Reading(codec, frames, exact);
    }
  }

  /** One reader on one writer's frames. */
  public final class Reading {
    private final PageCodec codec;
    private final List<ByteBuffer> frames;
    private final List<ByteBuffer> rooms;

    private Reading(PageCodec codec, List<ByteBuffer> frames, List<ByteBuffer> rooms) {
      this.codec = codec;
      this.frames = frames;
      this.rooms = rooms;
    }

    public void run() throws IOException {
      for (int i = 0; i < frames.size(); i++) {
        codec.read(frames.get(i), rooms.get(i));
      }
    }

    /** Throws unless every page comes back. */
    public Reading verified(String what) throws IOException {
      for (int i = 0; i < frames.size(); i++) {
        int length = codec.read(frames.get(i), rooms.get(i));
        if (length != contents.get(i).capacity() || !rooms.get(i).equals(contents.get(i))) {
          throw new IOException("the round trip of " + what + " failed: other bytes came back");
        }
      }
      return this;
    }
  }
}

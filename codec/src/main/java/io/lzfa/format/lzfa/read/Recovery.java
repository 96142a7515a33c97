package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.format.lzfa.read.FileIndex.Chunk;
import io.lzfa.format.lzfa.read.FrameReader.Item;
import io.lzfa.format.lzfa.spec.ChunkHeader;
import io.lzfa.read.Refusals;
import io.lzfa.read.SinkCopier;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each block of a damaged file that still verifies, going on at the next marker. */
public final class Recovery {
  /** A content length that the file no longer tells. */
  public static final long UNKNOWN = -1;

  /** Bytes {@code [start, end)} of the file, and the content that went with them. */
  public record Gap(long start, long end, long contentStart, long contentLength, String cause) {}

  private final SeekableByteChannel channel;
  private final SinkCopier out;
  private final ReadSettings settings;
  private final ChunkReader decoder;
  private final List<Gap> gaps = new ArrayList<>();

  /** From the index, if that survived: the content offsets at chunk starts and the file's end. */
  private final Map<Long, Long> contentOffsets = new HashMap<>();

  /** The file is accounted for up to here. */
  private long goodEnd;

  // The content up to goodEnd, lost content included: of the whole file, and of the open stream.
  private long content;
  private long streamContent;

  private long written;
  private boolean sawChunk;

  /** Set while the sink is called, whose failures are no damage whatever their type. */
  private boolean isWriting;

  /** What went wrong after {@code goodEnd}, until a chunk can be read again. */
  private @Nullable LzfaException damage;

  private Recovery(SeekableByteChannel channel, OutputStream out, ReadSettings settings) {
    this.channel = channel;
    this.out = new SinkCopier(out);
    this.settings = settings;
    this.decoder = new ChunkReader(settings.dictionary());
  }

  /** Recovers the file to {@code out} and returns its gaps, in order. */
  public static List<Gap> run(SeekableByteChannel channel, OutputStream out, ReadSettings settings)
      throws IOException {
    Recovery recovery = new Recovery(channel, out, settings);
    recovery.consultIndex();
    recovery.salvage();
    return recovery.gaps;
  }

  private void consultIndex() throws IOException {
    try {
      FileIndex index = FileIndex.readBackward(channel, settings);
      for (Chunk chunk : index.chunks()) {
        contentOffsets.put(chunk.start(), chunk.contentStart());
      }
      contentOffsets.put(channel.size(), index.contentSize());
    } catch (LzfaException e) {
      // The chunk headers place most gaps without it.
      contentOffsets.clear();
    }
  }

  private void salvage() throws IOException {
    long size = channel.size();
    long start = 0;
    FrameReader frames = FrameReader.atStream(ChannelInput.at(channel, 0), true);
    do {
      try {
        copy(frames.allowingPadding(settings.allowsPadding()));
        settings.reportPadding(frames.padding());
        return;
      } catch (LzfaException e) {
        if (isWriting || !Refusals.isDamage(e)) {
          throw e;
        }
        damage = damage == null ? e : damage;
      }
      // A file whose first chunks are gone has a good one at offset 0, which was refused above.
      start = markerFrom(Math.max(start, goodEnd));
      frames = FrameReader.atChunk(ChannelInput.at(channel, start));
    } while (start++ < size);
    if (!sawChunk && contentOffsets.isEmpty()) {
      throw damage;
    }
    closeGap(damage, size, UNKNOWN);
  }

  private long markerFrom(long position) throws IOException {
    FrameInput input = ChannelInput.at(channel, position);
    return input.skipToMarker(Long.MAX_VALUE) ? input.position() : channel.size();
  }

  private void copy(FrameReader frames) throws IOException {
    long nextMarker = 0;
    for (Item item = frames.next(); item != Item.END; item = frames.next()) {
      if (item == Item.CHUNK) {
        startChunk(frames.chunk(), frames.chunkStart());
        nextMarker = markerFrom(frames.position());
      } else if (item == Item.BLOCK) {
        // Reading past a marker would only fail, and false lengths could make that quadratic.
        long end = frames.position() + frames.block().payloadLength();
        if (end > nextMarker && nextMarker < channel.size()) {
          throw Refusals.corrupt(frames.recordStart(), "a block is cut short");
        }
        write(decoder.decode(frames));
      } else if (item == Item.INDEX) {
        streamContent = 0;
      }
      goodEnd = frames.position();
    }
  }

  private void startChunk(ChunkHeader header, long start) throws LzfaException {
    settings.admit(header.parameters());
    long offset = header.contentOffset();
    if (damage != null) {
      closeGap(
          damage, start, offset > 0 && offset >= streamContent ? offset - streamContent : UNKNOWN);
      damage = null;
    }
    sawChunk = true;
    streamContent = offset;
    decoder.startChunk(header.parameters());
  }

  private void closeGap(LzfaException cause, long end, long lengthByHeaders) {
    Long indexed = contentOffsets.get(end);
    long length = indexed != null && indexed >= content ? indexed - content : lengthByHeaders;
    gaps.add(new Gap(goodEnd, end, content, length, String.valueOf(cause.getMessage())));
    content += Math.max(length, 0);
  }

  private void write(Slice block) throws IOException {
    int length = block.length();
    written += length;
    settings.limits().admitOutput(written);
    isWriting = true;
    out.write(block.array(), block.offset(), length);
    isWriting = false;
    content += length;
    streamContent += length;
  }
}

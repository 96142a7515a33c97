package io.lzfa.format.lzfa.read;

import static java.util.Objects.requireNonNull;

import io.lzfa.LzfaException;
import io.lzfa.format.lzfa.read.FileIndex.Chunk;
import io.lzfa.format.lzfa.read.FrameReader.Item;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Refusals;
import io.lzfa.read.SeekableSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Gives a file's content at any position, by decoding the chunk there as far as needed. It keeps
 * the last block; after a step back within a chunk it keeps all of the chunk, if memory allows.
 */
public final class SeekingReader implements SeekableSource {
  private final SeekableByteChannel channel;
  private final ReadSettings settings;
  private final FileIndex index;
  private final ChunkReader decoder;

  // The open chunk, which is decoded up to the content offset decodedEnd.
  private @Nullable Chunk chunk;
  private @Nullable FrameReader frames;
  private long decodedEnd;

  /** The content just before {@code decodedEnd}. */
  private Slice kept = new Slice(new byte[0], 0, 0);

  private boolean keepsChunk;

  /** Reads the index and refuses a file that the settings do not allow. */
  public SeekingReader(SeekableByteChannel channel, ReadSettings settings) throws IOException {
    this.channel = channel;
    this.settings = settings;
    this.index = FileIndex.read(channel, settings);
    this.decoder = new ChunkReader(settings.dictionary());
    long memory = 0;
    for (StreamParameters stream : index.streams()) {
      memory = Math.max(memory, BlockReader.memory(stream.window()));
    }
    settings.limits().admitMemory(memory + index.memory());
    settings.limits().admitOutput(index.contentSize());
    for (StreamParameters stream : index.streams()) {
      settings.admit(stream);
    }
  }

  @Override
  public long size() {
    return index.contentSize();
  }

  @Override
  public @Nullable Slice contentAt(long position) throws IOException {
    if (position >= size()) {
      return null;
    }
    Chunk open = chunk;
    // A failure leaves no chunk open, so that the next call starts afresh.
    chunk = null;
    if (open == null || position < open.contentStart() || position >= open.contentEnd()) {
      open = index.chunkHolding(position);
      verify(open);
      start(open, false);
    } else if (position < decodedEnd - kept.length()) {
      start(open, true);
    }
    while (decodedEnd <= position) {
      decodeBlock(requireNonNull(frames), open);
    }
    chunk = open;
    return kept.last((int) (decodedEnd - position));
  }

  /** Follows the chunk's headers to its end, so that no byte of a misplaced chunk gets out. */
  private void verify(Chunk target) throws IOException {
    FrameReader headers = FrameReader.atChunk(ChannelInput.at(channel, target.start()));
    headers.next();
    boolean inChunk = true;
    while (inChunk && headers.position() < target.end()) {
      Item item = headers.next();
      if (item == Item.BLOCK) {
        headers.skipPayload();
      }
      inChunk = item == Item.BLOCK || item == Item.METADATA;
    }
    if (!inChunk || !headers.entry().sameAs(target.entry())) {
      throw mismatch(target);
    }
  }

  private void start(Chunk target, boolean keep) throws IOException {
    frames = FrameReader.atChunk(ChannelInput.at(channel, target.start()));
    frames.next();
    settings.admit(frames.chunk().parameters());
    decoder.startChunk(frames.chunk().parameters());
    decodedEnd = target.contentStart();
    int length = (int) target.entry().contentLength();
    long memory = BlockReader.memory(decoder.window()) + index.memory() + length;
    keepsChunk = keep && memory <= settings.limits().spareMemory();
    kept = new Slice(new byte[keepsChunk ? length : 0], 0, 0);
  }

  private void decodeBlock(FrameReader reader, Chunk open) throws IOException {
    Item item = reader.next();
    if (item == Item.METADATA) {
      return;
    }
    // Only a file that changed after it was verified gets past the chunk's end.
    if (item != Item.BLOCK || reader.entry().contentLength() > open.entry().contentLength()) {
      throw mismatch(open);
    }
    Slice content = decoder.decode(reader);
    int length = content.length();
    decodedEnd += length;
    if (keepsChunk) {
      content.copyTo(kept.array(), kept.length());
      kept = kept.first(kept.length() + length);
    } else {
      kept = content;
    }
  }

  private static LzfaException mismatch(Chunk chunk) {
    return Refusals.corrupt(chunk.start(), "a chunk is not the one that the index lists");
  }
}

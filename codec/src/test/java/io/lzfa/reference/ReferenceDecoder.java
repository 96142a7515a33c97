package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;

/** Decodes a file: its streams, chunks, blocks, metadata and indexes. */
public final class ReferenceDecoder {
  private static final int MARKER = 0xE1E6_FAEC;
  private static final int MIB = 1 << 20;

  /** What the file has used so far. */
  final Set<Feature> seen = EnumSet.noneOf(Feature.class);

  private final Input in;
  private final byte[] dictionary;
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private int lastCheck;

  private record Parameters(int windowBits, int chunkBits, boolean needsDictionary) {}

  private record Chunk(Parameters parameters, int size, int contentLength, int lastCheck) {}

  public ReferenceDecoder(byte[] file, byte[] dictionary) {
    in = new Input(file);
    this.dictionary = dictionary;
  }

  public byte[] decode() {
    stream();
    while (in.remaining() > 0) {
      seen.add(Feature.LATER_STREAM);
      stream();
    }
    return content.toByteArray();
  }

  private void stream() {
    int start = content.size();
    List<Chunk> chunks = new ArrayList<>(List.of(chunk(0)));
    while (in.peek() != 'X') {
      seen.add(Feature.LATER_CHUNK);
      chunks.add(chunk(content.size() - start));
    }
    for (Chunk chunk : chunks) {
      require(chunk.parameters.equals(chunks.get(0).parameters), "chunks agree on parameters");
      require(chunk.contentLength > 0 || chunks.size() == 1, "a chunk has content");
    }
    index(chunks);
  }

  private Chunk chunk(int contentOffset) {
    int start = in.position();
    int contentStart = content.size();
    Parameters parameters = chunkHeader(contentOffset);
    Payloads payloads =
        new Payloads(
            1 << parameters.windowBits,
            parameters.needsDictionary ? dictionary : new byte[0],
            seen);
    while (in.peek() == 'B' || in.peek() == 'M') {
      if (in.peek() == 'B') {
        block(payloads);
      } else {
        metadata();
      }
    }
    int length = content.size() - contentStart;
    require(length <= 1 << parameters.chunkBits, "a chunk is within its size");
    return new Chunk(parameters, in.position() - start, length, lastCheck);
  }

  private Parameters chunkHeader(int contentOffset) {
    int start = in.position();
    require(in.littleEndian(4) == MARKER, "a chunk starts with the marker");
    require(in.littleEndian(1) == 1, "the version is 1");
    boolean needsDictionary = in.field(0, 1) == 1;
    int windowBits = in.field(10, 29);
    int chunkBits = in.field(10, 30);
    if (needsDictionary) {
      seen.add(Feature.DICTIONARY);
      require(in.number(1, 1 << windowBits) == dictionary.length, "the dictionary's length");
      require(in.word() == crc(dictionary), "the dictionary's CRC");
    }
    require(in.number() == contentOffset, "the content offset");
    require(contentOffset == 0 || in.word() == lastCheck, "the link");
    check(crc(in.since(start)));
    return new Parameters(windowBits, chunkBits, needsDictionary);
  }

  private void block(Payloads payloads) {
    int start = in.position();
    in.take(1);
    int contentLength = in.number(1, MIB);
    int payloadLength = in.number(1, contentLength + 8);
    int mask = in.number(0, payloadLength);
    int contentCrc = in.word();
    chainedCheck(start);
    byte[] decoded = payloads.decode(unmasked(payloadLength, mask), contentLength);
    require(crc(decoded) == contentCrc, "the content CRC");
    content.writeBytes(decoded);
  }

  private void metadata() {
    seen.add(Feature.METADATA);
    int start = in.position();
    in.take(1);
    in.number(0, MIB);
    int payloadLength = in.number(0, MIB);
    int mask = in.number(0, payloadLength);
    int payloadCrc = in.word();
    chainedCheck(start);
    require(crc(unmasked(payloadLength, mask)) == payloadCrc, "the payload CRC");
  }

  private void index(List<Chunk> chunks) {
    int start = in.position();
    in.take(1);
    require(in.number() == chunks.size(), "the index counts the chunks");
    for (Chunk chunk : chunks) {
      require(in.number() == chunk.size, "the index has a chunk's size");
      require(in.number() == chunk.contentLength, "the index has a chunk's content length");
      require(in.word() == chunk.lastCheck, "the index has a chunk's last check");
    }
    int length = in.position() - start;
    require(in.number() == length, "the index length");
    check(crc(in.since(start)));
  }

  private byte[] unmasked(int length, int mask) {
    if (mask != 0) {
      seen.add(Feature.MASK);
    }
    byte[] payload = in.take(length);
    for (int i = 0; i < length; i++) {
      payload[i] ^= (byte) (mask >>> (8 * (i % 4)));
    }
    return payload;
  }

  private void chainedCheck(int start) {
    byte[] previous =
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(lastCheck).array();
    check(crc(previous, in.since(start)));
  }

  private void check(int expected) {
    lastCheck = in.word();
    require(lastCheck == expected, "the check");
  }

  private static int crc(byte[]... parts) {
    CRC32C crc = new CRC32C();
    for (byte[] part : parts) {
      crc.update(part);
    }
    return (int) crc.getValue();
  }
}

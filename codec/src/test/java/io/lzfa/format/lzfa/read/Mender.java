package io.lzfa.format.lzfa.read;

import io.lzfa.Specimen;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.FieldWriter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Marker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Rewrites the checksums of a mutated file to fit its other bytes, as far as its records can be
 * followed, so that a mutation gets past them to the code behind.
 */
final class Mender {
  /** Enough for copies to reach the start of any fuzzed chunk. */
  private static final int WINDOW = 1 << 22;

  private final byte[] file;
  private final boolean content;
  private final List<Integer> lastChecks = new ArrayList<>();
  private BlockReader decoder;
  private int position;
  private int check;

  private Mender(byte[] file, boolean content) {
    this.file = file.clone();
    this.content = content;
  }

  /** Mends the headers and the index and, by decoding each block, the content's checksums. */
  static byte[] mendAll(byte[] file) {
    return new Mender(file, true).mend();
  }

  static byte[] mendHeaders(byte[] file) {
    return new Mender(file, false).mend();
  }

  private byte[] mend() {
    while (position < file.length) {
      int first = file[position] & 0xFF;
      if (first == Marker.byteAt(0)) {
        chunkHeader();
      } else if (first == FrameFormat.INDEX) {
        index();
      } else {
        block();
      }
    }
    return file;
  }

  private void chunkHeader() {
    int start = position;
    position += Marker.LENGTH + 1;
    boolean dictionary = next() == 1;
    int window = Math.min(WINDOW, Math.max(BlockLimits.MIN_WINDOW, 1 << next()));
    position++;
    if (dictionary) {
      number();
      position += FrameFormat.WORD_BYTES;
    }
    if (number() > 0) {
      lastChecks.add(check);
      putWord(check);
    }
    putCheck(new CRC32C(), start);
    if (content) {
      decoder = new BlockReader(window, dictionary ? Specimen.dictionary() : new byte[0], WINDOW);
      decoder.startChunk(window);
    }
  }

  private void block() {
    int start = position;
    int kind = next();
    int contentLength = number();
    int payloadLength = number();
    int mask = number();
    int payloadStart = position + 2 * FrameFormat.WORD_BYTES;
    if (payloadLength > file.length - payloadStart) {
      position = file.length;
      return;
    }
    byte[] payload = Arrays.copyOfRange(file, payloadStart, payloadStart + payloadLength);
    Marker.applyMask(payload, 0, payloadLength, mask);
    if (kind == FrameFormat.METADATA) {
      putCrc(payload, 0, payloadLength);
    } else if (decodes(payload, contentLength)) {
      putCrc(decoder.content(), decoder.contentOffset(), contentLength);
    } else {
      position += FrameFormat.WORD_BYTES;
    }
    CRC32C crc = new CRC32C();
    FieldWriter.seed(crc, check);
    putCheck(crc, start);
    position += payloadLength;
  }

  private boolean decodes(byte[] payload, int contentLength) {
    if (decoder == null
        || payload.length == 0
        || contentLength == 0
        || contentLength > BlockLimits.MAX_CONTENT
        || payload.length > contentLength + BlockLimits.MAX_EXPANSION) {
      return false;
    }
    System.arraycopy(payload, 0, decoder.payloadBuffer(payload.length), 0, payload.length);
    try {
      decoder.decode(payload.length, contentLength);
      return true;
    } catch (MalformedDataException e) {
      decoder = null;
      return false;
    }
  }

  private void index() {
    int start = position++;
    lastChecks.add(check);
    int count = number();
    for (int i = 0; i < count && position < file.length; i++) {
      number();
      number();
      putWord(lastChecks.get(Math.min(i, lastChecks.size() - 1)));
    }
    number();
    putCheck(new CRC32C(), start);
    lastChecks.clear();
  }

  private int next() {
    return position++ < file.length ? file[position - 1] & 0xFF : 0;
  }

  /** Caps what does not fit an int, which is all the same here. */
  private int number() {
    long value = 0;
    int septet = FrameFormat.MORE;
    for (int shift = 0; (septet & FrameFormat.MORE) != 0; shift += FrameFormat.NUMBER_BITS) {
      septet = next();
      value |= (long) (septet % FrameFormat.MORE) << Math.min(shift, 32);
    }
    return (int) Math.min(value, Integer.MAX_VALUE);
  }

  private void putCrc(byte[] bytes, int offset, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, offset, length);
    putWord((int) crc.getValue());
  }

  private void putCheck(CRC32C crc, int start) {
    crc.update(file, start, Math.min(position, file.length) - start);
    check = (int) crc.getValue();
    putWord(check);
  }

  private void putWord(int word) {
    FieldWriter field = new FieldWriter();
    field.word(word);
    if (position + field.size() <= file.length) {
      System.arraycopy(field.toByteArray(), 0, file, position, field.size());
    }
    position += field.size();
  }
}

package io.lzfa.cli.action;

import io.lzfa.Lzfa;
import io.lzfa.LzfaException;
import io.lzfa.LzfaInfo;
import io.lzfa.PushDecoder;
import io.lzfa.cli.coder.Trailers;
import io.lzfa.cli.format.DecodingStream;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Option;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipReadOptions;
import io.lzfa.zstd.ZstdFrame;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.HexFormat;
import java.util.List;

/**
 * What -l says of one file. Only lzfa has an index, so the others are walked or decoded.
 *
 * @param needs the window, the memory and the dictionary, each a dash if it is not known
 */
record Summary(
    long streams, long chunks, long compressedSize, long contentSize, List<String> needs) {
  private static final String NONE = "-";
  private static final List<String> UNKNOWN = List.of(NONE, NONE, NONE);

  static Summary of(Source source, FileFormat format, FormatReaders readers, Trailers trailers)
      throws IOException {
    SeekableByteChannel file = source.channel(Option.LIST.title());
    if (format == FileFormat.LZFA) {
      return of(Lzfa.info(file, trailers.allowedIn(readers.lzfaOptions())));
    }
    Summary walked =
        switch (format) {
          case ZSTD -> ofFrames(file);
          case GZIP -> ofMembers(source, readers.lzfaOptions().outputLimit());
          default -> new Summary(1, 1, file.size(), -1, UNKNOWN);
        };
    if (walked.contentSize >= 0) {
      return walked;
    }
    try (DecodingStream content = readers.open(format, source.rewound())) {
      long size = content.transferTo(OutputStream.nullOutputStream());
      trailers.warnOf(content.trailer());
      return new Summary(walked.streams, walked.chunks, walked.compressedSize, size, walked.needs);
    }
  }

  private static Summary of(LzfaInfo info) {
    String dictionary =
        info.dictionaryCrc().isPresent()
            ? HexFormat.of().toHexDigits(info.dictionaryCrc().getAsInt())
            : NONE;
    List<String> needs =
        List.of(Sizes.format(info.window()), Sizes.format(info.decoderMemory()), dictionary);
    return new Summary(
        info.streams(), info.chunks(), info.compressedSize(), info.contentSize(), needs);
  }

  /** The size is negative unless every frame states its own, and nothing follows them. */
  private static Summary ofFrames(SeekableByteChannel file) throws IOException {
    long frames = 0;
    long size = 0;
    long window = 0;
    long dictionary = 0;
    try {
      do {
        ZstdFrame frame = ZstdFrame.of(file);
        ZstdFrame.compressedSize(file);
        if (!frame.isSkippable()) {
          frames++;
          long stated = frame.contentSize().orElse(-1);
          size = size < 0 || stated < 0 ? -1 : size + stated;
          window = Math.max(window, frame.window());
          dictionary = Math.max(dictionary, frame.dictionaryId());
        }
      } while (file.position() < file.size());
    } catch (LzfaException forTheReaderToJudge) {
      size = -1;
    }
    List<String> needs =
        List.of(Sizes.format(window), NONE, dictionary == 0 ? NONE : Long.toString(dictionary));
    return new Summary(frames, frames, file.size(), size, needs);
  }

  /** A member states only its own size, and that modulo 4 GiB, so each is decoded. */
  private static Summary ofMembers(Source source, long outputLimit) throws IOException {
    PushDecoder decoder = Gzip.decoder(GzipReadOptions.defaults().withOutputLimit(outputLimit));
    InputStream file = source.rewound();
    ByteBuffer input = ByteBuffer.allocate(1 << 16);
    ByteBuffer room = ByteBuffer.allocate(1 << 16);
    long members = 0;
    long size = 0;
    try {
      for (int count; (count = file.read(input.array())) >= 0; ) {
        input.clear().limit(count);
        do {
          members += decoder.decode(input, room.clear()) ? 1 : 0;
          size += room.position();
        } while (input.hasRemaining() || !room.hasRemaining());
      }
    } catch (LzfaException forTheReaderToJudge) {
      size = -1;
    }
    boolean whole = members > 0 && !decoder.isInsideFrame();
    return new Summary(members, members, source.size(), whole ? size : -1, UNKNOWN);
  }
}

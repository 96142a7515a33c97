package io.lzfa.bench.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.SimilarLines;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PagesTest {
  @Test
  void piecesAreSpreadOverEachFileAndAShortFileIsOne() throws IOException {
    byte[] digits = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    Corpus corpus =
        new Corpus("c", List.of(CorpusFile.of("a", digits), CorpusFile.of("b", new byte[] {7})));

    assertThat(Pages.cut(corpus, 2, 4))
        .containsExactly(new byte[] {2, 3}, new byte[] {8, 9}, new byte[] {7});
    assertThat(Pages.cut(corpus, 2, Long.MAX_VALUE)).hasSize(7);
  }

  @Test
  void theProgramIsLinkedToTheDropInAndCannotReachTheNativeJar() throws Exception {
    ClassLoader loader = DropInLoader.zstdJni().getClass().getClassLoader();

    assertThat(origin(ZstdCompressCtx.class)).contains("/luben/zstd-jni/").endsWith(".jar");
    assertThat(origin(loader.loadClass(ZstdCompressCtx.class.getName())))
        .endsWith("/drop-in/zstd-jni/");
    assertThatExceptionOfType(ClassNotFoundException.class)
        .isThrownBy(() -> loader.loadClass("com.github.luben.zstd.SharedDictBase"));
  }

  private static String origin(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  @ParameterizedTest
  @EnumSource(Program.Way.class)
  void aReadingPassesOnlyIfEveryPageComesBack(Program.Way way) throws IOException {
    List<byte[]> pieces = List.of(SimilarLines.LOG_LINES.generate(900), new byte[100]);
    Pages.Frames frames = new Pages(pieces, way == Program.Way.DIRECT).new Frames();
    try (PageCodec ours = DropInLoader.zstdJni().open(way, 3, new byte[0])) {
      frames.write(ours);
      frames.readBy(Aircompressor.zstd(way)).verified("pages");

      PageCodec spoiling =
          new PageCodec() {
            @Override
            public int write(ByteBuffer page, ByteBuffer room) throws IOException {
              return ours.write(page, room);
            }

            @Override
            public int read(ByteBuffer frame, ByteBuffer room) throws IOException {
              int length = ours.read(frame, room);
              room.put(length - 1, (byte) 1);
              return length;
            }
          };
      assertThatIOException()
          .isThrownBy(() -> frames.readBy(spoiling).verified("pages"))
          .withMessageContaining("other bytes came back");
    }
  }
}

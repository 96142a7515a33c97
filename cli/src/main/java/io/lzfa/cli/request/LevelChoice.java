package io.lzfa.cli.request;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.zstd.ZstdOptions;
import java.util.List;

/** Reads the level, on our scale or on zstd's own. The last one wins. */
public final class LevelChoice {
  private static final int MAX_USUAL_ZSTD = 19;
  private static final int MAX_ZSTD = 22;
  private static final int MAX_FAST = 1 << 17;

  /** For each of Brotli's qualities, our level of about the same size. */
  private static final String BY_QUALITY = "112334455569";

  /** 0 if none was given. */
  private int ours;

  /** 0 if the level is ours. */
  private int zstd;

  private boolean capped;

  /** Reading takes any level and has no use for it, since tar passes the same options both ways. */
  LevelChoice(Arguments<Option> arguments, Request request) throws UsageException {
    boolean forZstd =
        request.formats().equals(List.of(FileFormat.ZSTD)) || request.readsCompressed();
    for (Arguments.Given<Option> given : arguments.given()) {
      Word value = given.value();
      if (given.option() == Option.OTHER_LEVEL && value != null) {
        zstd = number(value.text());
        if (!forZstd || zstd < 10 || zstd > MAX_ZSTD) {
          boolean quality = arguments.has(Option.QUIET) && isQuality(value.text());
          String advice =
              quality ? forQuality(value.text()) : "use -1 to -9" + advice(request.formats());
          throw new UsageException("there is no level " + value.text() + "; " + advice);
        }
      } else if (given.option() == Option.FAST && value != null) {
        zstd = -Math.min(number(value.text()), MAX_FAST);
        if (!forZstd || zstd == 0) {
          throw new UsageException("--fast takes a number, from 1 up, only with --format=zstd");
        }
      } else if (given.option().level() > 0) {
        ours = given.option().level();
        zstd = 0;
      }
    }
    // As in zstd, since such frames need much memory to read.
    if (zstd > MAX_USUAL_ZSTD && !arguments.has(Option.ULTRA)) {
      zstd = MAX_USUAL_ZSTD;
      capped = !request.readsCompressed();
    }
  }

  /** 0 for what is no number. */
  private static int number(String text) {
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
  }

  /** Whoever asks for a level above 9 is used to zstd's or Brotli's. */
  private static String advice(List<FileFormat> formats) {
    if (formats.contains(FileFormat.BROTLI)) {
      return " (-4 is about Brotli's quality 5, -6 its 10, and -9 its 11)";
    }
    return ", or with --format=zstd alone also zstd's -10 to -22";
  }

  static boolean isQuality(String word) {
    return word.length() <= 2 && word.matches("[0-9]|1[01]");
  }

  /** What to tell a user who gave -q a quality, as Brotli's command takes it. */
  public static String forQuality(String quality) {
    char level = BY_QUALITY.charAt(Integer.parseInt(quality));
    return "-q means quiet here, so for Brotli's quality "
        + quality
        + " type --format=brotli -"
        + level;
  }

  int oursOr(int formatsDefault) {
    return ours == 0 ? formatsDefault : ours;
  }

  ZstdOptions forZstd() {
    return zstd == 0
        ? ZstdOptions.level(oursOr(ZstdOptions.DEFAULT_LEVEL))
        : ZstdOptions.defaults().withZstdLevel(zstd);
  }

  /** Whether a level above 19 became 19, for want of --ultra. */
  public boolean isCapped() {
    return capped;
  }
}

package io.lzfa.cli.request;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.request.Request.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that do not go together, or with a format. */
final class Conflicts {
  private static final int MAX_BROTLI_WINDOW = 16 << 20;

  private Conflicts() {}

  /** Whether the options leave room for a format that none of them names. */
  static boolean allow(FileFormat format, Arguments<Option> arguments) throws UsageException {
    Long window = arguments.parse(Option.WINDOW, Sizes::parse);
    String suffix = arguments.value(Option.SUFFIX);
    return objection(format, arguments) == null
        && (format != FileFormat.BROTLI || window == null || window <= MAX_BROTLI_WINDOW)
        // -S gives that suffix to lzfa.
        && (suffix == null || FileFormat.of(Compression.bySuffix(suffix)) != format);
  }

  private static @Nullable Option objection(FileFormat format, Arguments<Option> arguments) {
    for (Arguments.Given<Option> given : arguments.given()) {
      if (!honours(format, given.option())) {
        return given.option();
      }
    }
    return null;
  }

  static void refuse(Request request, Arguments<Option> arguments) throws UsageException {
    checkOutput(request);
    checkTraining(request, arguments);
    arguments.refuseTogether(Option.RANGE, Option.RECOVER);
    arguments.refuseTogether(Option.DICTIONARY, Option.PATCH_FROM);
    for (Option partial : List.of(Option.RANGE, Option.RECOVER)) {
      arguments.refuseTogether(partial, Option.REMOVE, Option.COMPRESS, Option.LIST);
    }
    for (FileFormat format : request.formats()) {
      Option objection = objection(format, arguments);
      if (objection != null) {
        throw new UsageException(objection.title() + " does not go with --format=" + format.id());
      }
    }
    if (request.formats().isEmpty() && request.mode() == Mode.COMPRESS) {
      Option objection = objection(FileFormat.LZFA, arguments);
      if (objection != null) {
        String format = honours(FileFormat.ZSTD, objection) ? "zstd" : "gzip";
        throw new UsageException(objection.title() + " needs --format=" + format);
      }
    }
    if (request.formats().size() > 1 && request.mode() == Mode.COMPRESS) {
      checkSeveralFormats(request, arguments);
    }
  }

  private static void checkOutput(Request request) throws UsageException {
    String output = request.output();
    if (output == null || output.equals(Request.STANDARD)) {
      return;
    }
    if (request.mode() == Mode.TEST || request.mode() == Mode.LIST) {
      throw new UsageException("-o does not go with -t or -l, which write no file");
    }
    if (request.mode() != Mode.TRAIN && (request.files().size() > 1 || request.recursive())) {
      String quality = request.quality();
      String advice = quality == null ? "use -c to join several" : LevelChoice.forQuality(quality);
      throw new UsageException("-o takes one input; " + advice);
    }
  }

  private static void checkTraining(Request request, Arguments<Option> arguments)
      throws UsageException {
    arguments.refuseTogether(
        Option.TRAIN,
        Option.COMPRESS,
        Option.DECOMPRESS,
        Option.TEST,
        Option.LIST,
        Option.RANGE,
        Option.RECOVER,
        Option.REMOVE,
        Option.DICTIONARY,
        Option.PATCH_FROM);
    if (request.mode() == Mode.TRAIN && request.output() == null) {
      throw new UsageException("--train needs -o with the dictionary's name, or -c");
    }
    if (request.mode() != Mode.TRAIN && arguments.has(Option.MAXDICT)) {
      throw new UsageException("--maxdict goes only with --train");
    }
  }

  private static boolean honours(FileFormat format, Option option) {
    return switch (option) {
      case RECOVER, FINDER -> format == FileFormat.LZFA;
      case DICTIONARY, PATCH_FROM, TRAIN, CHUNK_SIZE ->
          format == FileFormat.LZFA || format == FileFormat.ZSTD;
      case ULTRA, LONG, RSYNCABLE, CHECK, NO_CHECK -> format == FileFormat.ZSTD;
      case NAME -> format == FileFormat.GZIP;
      case WINDOW -> format != FileFormat.GZIP && format != FileFormat.SNAPPY;
      default -> true;
    };
  }

  private static void checkSeveralFormats(Request request, Arguments<Option> arguments)
      throws UsageException {
    for (Option single : List.of(Option.STDOUT, Option.OUTPUT, Option.SUFFIX)) {
      if (arguments.has(single)) {
        throw new UsageException(single.title() + " does not go with several formats in --format");
      }
    }
    if (request.files().contains(Request.STANDARD)) {
      throw new UsageException("--format: standard input can be written in only one format");
    }
  }
}

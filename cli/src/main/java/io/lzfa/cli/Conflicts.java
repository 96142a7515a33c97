package io.lzfa.cli;

import io.lzfa.cli.Request.Mode;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.Format;
import java.util.List;

/** The options that do not go together, or with a format. */
final class Conflicts {
  private Conflicts() {}

  static void refuse(Request request, Arguments<Option> arguments) throws UsageException {
    checkOutput(request);
    checkTraining(request, arguments);
    arguments.refuseTogether(Option.RANGE, Option.RECOVER);
    for (Option partial : List.of(Option.RANGE, Option.RECOVER)) {
      arguments.refuseTogether(partial, Option.REMOVE, Option.COMPRESS, Option.LIST);
    }
    for (Format format : request.formats()) {
      for (Arguments.Given<Option> given : arguments.given()) {
        if (!honours(format, given.option())) {
          throw new UsageException(
              given.option().title() + " does not go with --format=" + format.id());
        }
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
      throw new UsageException("-o takes one input; use -c to join several");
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
        Option.DICTIONARY);
    if (request.mode() == Mode.TRAIN && request.output() == null) {
      throw new UsageException("--train needs -o with the dictionary's name, or -c");
    }
    if (request.mode() != Mode.TRAIN && arguments.has(Option.MAXDICT)) {
      throw new UsageException("--maxdict goes only with --train");
    }
  }

  private static boolean honours(Format format, Option option) {
    return switch (option) {
      case LIST, RANGE, RECOVER, CHUNK_SIZE, FINDER -> format == Format.LZFA;
      case DICTIONARY, TRAIN -> format == Format.LZFA || format == Format.ZSTD;
      case WINDOW -> format != Format.GZIP;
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

package io.lzfa.cli;

import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileSink;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Progress;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StandardStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes one input to its output, in an order that never leaves the user without a whole copy. */
final class Job implements Batch.Action {
  /** One direction of the codec. */
  interface Coder {
    /** Refuses an input that does not suit, before any output is made. */
    default void admit(Source source) throws IOException {}

    /** Returns false if the output is worth keeping although it is not the whole. */
    boolean transfer(Source source, Sink sink, Progress progress) throws IOException;

    /** Makes sure that the output can stand in for the input, which is about to be removed. */
    default void verify(Source source, FileSink sink) throws IOException {}
  }

  private final Request request;
  private final Coder coder;
  private final Destinations destinations;
  private final Messages messages;

  Job(Request request, Coder coder, Destinations destinations, Messages messages) {
    this.request = request;
    this.coder = coder;
    this.destinations = destinations;
    this.messages = messages;
  }

  @Override
  public boolean run(Source source) throws IOException {
    long start = System.nanoTime();
    coder.admit(source);
    try (Sink sink = destinations.open(source);
        Progress progress = new Progress(messages, source.name(), showsProgress(source))) {
      boolean whole = coder.transfer(source, sink, progress);
      Path path = source.path();
      FileStatus before = source.status();
      if (request.removeSource() && path != null && before != null) {
        replace(path, before, source, (FileSink) sink);
      } else {
        sink.commit();
      }
      if (request.verbosity() > 0 && whole) {
        messages.report(source.name(), summary(source, sink, (System.nanoTime() - start) / 1e9));
      }
      return whole;
    }
  }

  private void replace(Path path, FileStatus before, Source source, FileSink sink)
      throws IOException {
    coder.verify(source, sink);
    sink.commit();
    sink.syncName();
    if (!FileStatus.of(path).isUnchangedSince(before)) {
      throw new Refusal("not removed: it changed while it was read");
    }
    source.close();
    try {
      Files.delete(path);
    } catch (IOException e) {
      throw new Refusal("not removed: " + Failures.reason(e));
    }
  }

  /** A bar would garble output on the terminal, and a pipe may well end there; -v insists. */
  private boolean showsProgress(Source source) {
    if (request.verbosity() < 0 || !StandardStream.ERROR.isTerminal()) {
      return false;
    }
    if (!destinations.isStandardOutput(source)) {
      return true;
    }
    FileStatus output = StandardStream.OUTPUT.status();
    boolean pipe = output == null || !(output.isRegular() || output.isCharacterDevice());
    return !StandardStream.OUTPUT.isTerminal() && (!pipe || request.verbosity() > 0);
  }

  private String summary(Source source, Sink sink, double seconds) {
    String outcome = request.mode() == Request.Mode.TEST ? "ok" : sink.name();
    String ending = " in " + Sizes.tenths(seconds) + " s, " + outcome;
    if (request.range() != null || request.recover()) {
      return Sizes.format(sink.count()) + ending;
    }
    String ratio =
        request.mode() == Request.Mode.COMPRESS
            ? Sizes.ratio(sink.count(), source.count())
            : Sizes.ratio(source.count(), sink.count());
    String sizes = Sizes.format(source.count()) + " -> " + Sizes.format(sink.count());
    return sizes + " (" + ratio + ")" + ending;
  }
}

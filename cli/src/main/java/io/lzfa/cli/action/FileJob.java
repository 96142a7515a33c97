package io.lzfa.cli.action;

import io.lzfa.cli.coder.Coder;
import io.lzfa.cli.coder.JobBudget;
import io.lzfa.cli.coder.JobBudget.Share;
import io.lzfa.cli.io.DirectorySync;
import io.lzfa.cli.io.ExitStatus;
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
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one input to its outputs, in an order that never leaves the user without a whole copy. */
final class FileJob {
  /** What all jobs of a command have in common. Each coder makes one output of each input. */
  record Plan(
      Request request,
      List<Coder> coders,
      Destinations destinations,
      JobBudget budget,
      ExitStatus status) {}

  /** An output that is written, but has no name yet. */
  private record Output(Source source, Sink sink, Coder.Outcome outcome, double seconds) {}

  private final Plan plan;
  private final Request request;
  private final Input input;
  private final Messages messages;
  private final List<Output> outputs = new ArrayList<>();

  /** False once the input could not be opened or was skipped, which is said only once. */
  private boolean readable = true;

  FileJob(Plan plan, Input input, Messages messages) {
    this.plan = plan;
    this.input = input;
    this.messages = messages;
    request = plan.request();
  }

  /** Writes the outputs and forces them to disk, with the whole budget to itself. */
  void runAlone() {
    run(plan.budget().whole().threads(), false);
  }

  /** The same beside other jobs. The input must be a regular file, and each output a new one. */
  void runBesideOthers(int threads) {
    run(threads, true);
  }

  private void run(int threads, boolean crowded) {
    for (int i = 0; i < plan.coders().size() && readable; i++) {
      Coder coder = plan.coders().get(i);
      try {
        Output output = crowded ? writeInShare(coder, threads) : writeWithWhole(coder);
        if (output != null) {
          sync(output);
        }
      } catch (Throwable e) {
        fail(e);
      }
    }
  }

  /** A file that its share of the memory is too small for gets a second try with all of it. */
  private @Nullable Output writeInShare(Coder coder, int threads) throws IOException {
    Share share = coder.shareOf(plan.budget().whole(), threads);
    try {
      return write(coder, share, share);
    } catch (IOException | OutOfMemoryError e) {
      if (!Failures.isShortage(e)) {
        throw e;
      }
      return writeWithWhole(coder);
    }
  }

  private @Nullable Output writeWithWhole(Coder coder) throws IOException {
    Share whole = plan.budget().whole();
    return write(coder, coder.shareOf(whole, whole.threads()), whole);
  }

  private @Nullable Output write(Coder coder, Share used, Share reserved) throws IOException {
    plan.budget().take(reserved);
    readable = false;
    try (Source source = input.open(request, messages)) {
      readable = source != null;
      return source == null ? null : write(coder, source, used);
    } finally {
      plan.budget().giveBack(reserved);
    }
  }

  private Output write(Coder coder, Source source, Share share) throws IOException {
    long start = System.nanoTime();
    coder.admit(source);
    Sink sink = plan.destinations().open(source, coder.format(), messages);
    try (Progress progress = new Progress(messages, source.name(), showsProgress(source))) {
      Coder.Outcome outcome =
          coder.run(new Coder.Transfer(source, sink, share, progress, messages));
      return new Output(source, sink, outcome, (System.nanoTime() - start) / 1e9);
    } catch (Throwable e) {
      discard(sink);
      throw e;
    }
  }

  private void sync(Output output) throws IOException {
    try {
      output.sink().sync();
      outputs.add(output);
    } catch (Throwable e) {
      discard(output.sink());
      throw e;
    }
  }

  private static void discard(Sink sink) {
    try {
      sink.close();
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }

  /** Names the outputs of jobs that have run, and removes their inputs if that was asked for. */
  static void complete(List<FileJob> jobs) {
    for (FileJob job : jobs) {
      job.publish();
    }
    DirectorySync directories = new DirectorySync();
    for (FileJob job : jobs) {
      try {
        job.removeInputIfReplaced(directories);
        job.report();
      } catch (IOException | RuntimeException e) {
        job.fail(e);
      }
      job.messages.release();
    }
  }

  private void publish() {
    for (Output output : List.copyOf(outputs)) {
      try (Sink sink = output.sink()) {
        sink.publish();
      } catch (IOException | RuntimeException e) {
        outputs.remove(output);
        fail(e);
      }
    }
  }

  private void removeInputIfReplaced(DirectorySync directories) throws IOException {
    Path path = input.path();
    if (!request.removeSource() || path == null || outputs.size() < plan.coders().size()) {
      return;
    }
    for (Output output : outputs) {
      if (output.outcome() != Coder.Outcome.WHOLE) {
        messages.warn(input.name(), "not removed: it holds bytes that were not restored");
        return;
      }
      ((FileSink) output.sink()).syncName(directories);
    }
    FileStatus before = outputs.get(0).source().status();
    if (before == null || !FileStatus.of(path).isUnchangedSince(before)) {
      throw new Refusal("not removed: it changed while it was read");
    }
    try {
      Files.delete(path);
    } catch (IOException e) {
      throw new Refusal("not removed: " + Failures.reason(e));
    }
  }

  private void fail(Throwable failure) {
    plan.status().fail(messages, input.name(), failure);
  }

  /** A bar would garble output on the terminal, and a pipe may well end there; -v insists. */
  private boolean showsProgress(Source source) {
    if (request.verbosity() < 0 || !StandardStream.ERROR.isTerminal()) {
      return false;
    }
    if (!plan.destinations().isStandardOutput(source)) {
      return true;
    }
    FileStatus output = StandardStream.OUTPUT.status();
    boolean pipe = output == null || !(output.isRegular() || output.isCharacterDevice());
    return !StandardStream.OUTPUT.isTerminal() && (!pipe || request.verbosity() > 0);
  }

  private void report() {
    for (Output output : outputs) {
      if (output.outcome() == Coder.Outcome.PARTIAL) {
        plan.status().fail();
      } else if (request.verbosity() > 0) {
        messages.report(input.name(), summary(output.source(), output.sink(), output.seconds()));
      }
    }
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

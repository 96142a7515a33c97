package io.lzfa.bench.measure;

import io.lzfa.LzfaOptions.Finder;
import io.lzfa.bench.result.Run;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The measurements. Each call times its subjects against each other, and verifies their output. */
final class Comparisons {
  private final Timer timer;
  private final Scratch scratch;

  Comparisons(Timer timer, Scratch scratch) {
    this.timer = timer;
    this.scratch = scratch;
  }

  List<Run.RoundTrip> roundTrips(List<Trial> trials) throws IOException {
    List<Job> encodes = encode(trials);
    List<Job> decodes = timer.time(DecodeBenchmark.class, trials);
    List<Run.RoundTrip> trips = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      trips.add(
          new Run.RoundTrip(
              trial.codec().name(),
              trial.input().name(),
              trial.input().wholeBytes(),
              trial.input().bytes(),
              Files.size(trial.compressed()),
              encodes.get(i).seconds(),
              decodes.get(i).seconds()));
    }
    return trips;
  }

  List<Run.Threaded> threads(List<Integer> counts, Trial.Input input) throws IOException {
    List<Trial> trials =
        counts.stream().map(n -> scratch.trial(Codec.DEFAULT.withThreads(n), input)).toList();
    List<Run.RoundTrip> trips = roundTrips(trials);
    List<Run.Threaded> results = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      boolean same = Files.mismatch(trials.get(0).compressed(), trials.get(i).compressed()) < 0;
      results.add(new Run.Threaded(counts.get(i), same, trips.get(i)));
    }
    return results;
  }

  List<Run.Window> finders(List<Finder> finders, int window, Trial.Input input) throws IOException {
    List<Trial> trials = finders.stream().map(finder -> trial(finder, window, input)).toList();
    List<Job> searches = timer.time(FindBenchmark.class, trials);
    List<Job> encodes = encode(trials);
    List<Run.Window> results = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      long size = Files.size(trials.get(i).compressed());
      results.add(new Run.Window(search(searches.get(i)), size, encodes.get(i).seconds()));
    }
    return results;
  }

  List<Run.Scaling> scaling(List<Finder> finders, int window, WorstCase kind, int bytes)
      throws IOException {
    Trial.Input small = scratch.input(kind.label(), kind.generate(bytes));
    Trial.Input tenfold = scratch.input(kind.label() + " tenfold", kind.generate(10 * bytes));
    List<Run.Scaling> results = new ArrayList<>();
    for (Finder finder : finders) {
      List<Trial> pair = List.of(trial(finder, window, small), trial(finder, window, tenfold));
      List<Job> jobs = timer.time(FindBenchmark.class, pair);
      results.add(new Run.Scaling(kind.label(), search(jobs.get(0)), search(jobs.get(1))));
    }
    return results;
  }

  static Run.Memory memory(Codec codec, byte[] small) throws IOException {
    // The first pass loads classes and fills their tables, which a program pays for once.
    codec.encode(small, OutputStream.nullOutputStream());
    long before = Allocation.soFar();
    codec.encode(small, OutputStream.nullOutputStream());
    long allocated = Allocation.soFar() - before;
    var options = codec.lzfaOptions();
    return new Run.Memory(
        codec.name(), options.encoderMemory(), options.decoderMemory(), allocated);
  }

  private List<Job> encode(List<Trial> trials) throws IOException {
    List<Job> jobs = timer.time(EncodeBenchmark.class, trials);
    for (Trial trial : trials) {
      trial.verify();
    }
    return jobs;
  }

  private Trial trial(Finder finder, int window, Trial.Input input) {
    return scratch.trial(Codec.DEFAULT.withWindow(finder, window), input);
  }

  private static Run.Search search(Job job) {
    Codec codec = job.trial.codec();
    long deleteWork = job.counter("deleteWork");
    return new Run.Search(
        Objects.requireNonNull(codec.finder()).name().toLowerCase(Locale.ROOT),
        codec.window(),
        job.trial.input().bytes(),
        job.seconds(),
        job.counter("heldBytes"),
        job.counter("allocatedBytes"),
        deleteWork == FindBenchmark.NO_DELETE ? null : deleteWork);
  }
}

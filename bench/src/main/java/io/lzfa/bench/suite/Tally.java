package io.lzfa.bench.suite;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Contender;
import io.lzfa.bench.codec.Decoder;
import io.lzfa.bench.timing.Timer;
import io.lzfa.bench.timing.Times;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/**
 * The sizes and times of some writers and readers on a corpus. They take turns on one file before
 * any starts on the next. What is read and verified is the output of a timed pass.
 */
final class Tally {
  /** A reader on one writer's output. */
  record Reading(Contender writer, Decoder reader) {
    static Reading of(Contender writer) {
      return new Reading(writer, writer.decoder());
    }
  }

  private final Timer timer;
  private final Set<Contender> writers;
  private final Set<Reading> readings;
  private final Map<Contender, UnsynchronizedByteArrayOutputStream> sinks = new LinkedHashMap<>();
  private final byte[] buffer = new byte[Codec.BUFFER_SIZE];
  private final List<Map<Contender, Integer>> sizes = new ArrayList<>();
  private final List<Times<Contender>> writing = new ArrayList<>();
  private final List<Times<Reading>> reading = new ArrayList<>();

  /** Only the {@code writers} are timed. The writer of any other reading runs once. */
  Tally(Timer timer, Collection<? extends Contender> writers, Collection<Reading> readings) {
    this.timer = timer;
    this.writers = new LinkedHashSet<>(writers);
    this.readings = new LinkedHashSet<>(readings);
  }

  /** Warms up what runs in the JVM on a sample of the corpus, and then measures each file. */
  Tally measure(Corpus corpus) throws IOException {
    byte[] sample = corpus.blend((int) Math.min(corpus.size(), Bench.WARM_UP_BYTES));
    timer.warmUp(
        writers.stream().filter(writer -> writer.family().isJava()).toList(),
        writer -> write(writer, sample));
    Map<Contender, byte[]> outputs = outputs(sample, Set.of());
    timer.warmUp(readings, one -> read(one, outputs));
    for (CorpusFile file : corpus.files()) {
      add(file.name(), file.read());
    }
    return this;
  }

  private void add(String name, byte[] text) throws IOException {
    // A sink that had to grow would slow a single round.
    writers.forEach(writer -> sink(writer).write(text, 0, text.length));
    Times<Contender> times = timer.time(writers, Contender::isSlow, writer -> write(writer, text));
    writing.add(times);
    Map<Contender, byte[]> outputs = outputs(text, writers);
    sizes.add(writers.stream().collect(Collectors.toMap(one -> one, one -> sink(one).size())));

    // Starting a process is no part of a command's speed.
    List<Contender> commands = writers.stream().filter(w -> w.family().tool() != null).toList();
    Times<Contender> starts = timer.time(commands, command -> command.encode(new byte[0]));
    commands.forEach(command -> times.deduct(command, starts.seconds(command)));

    Set<Reading> all = new LinkedHashSet<>(readings);
    writers.forEach(writer -> all.add(Reading.of(writer)));
    for (Reading one : all) {
      one.reader.verify(get(outputs, one.writer), text, name + " through " + one.writer.name());
    }
    reading.add(timer.time(readings, one -> read(one, outputs)));
  }

  private void write(Contender writer, byte[] text) throws IOException {
    sink(writer).reset();
    writer.encode(text, sink(writer));
  }

  private void read(Reading one, Map<Contender, byte[]> outputs) throws IOException {
    one.reader.drain(get(outputs, one.writer), buffer);
  }

  /** What the writers that are {@code done} left, and whatever else the readings need. */
  private Map<Contender, byte[]> outputs(byte[] text, Set<Contender> done) throws IOException {
    Map<Contender, byte[]> outputs = new LinkedHashMap<>();
    done.forEach(writer -> outputs.put(writer, lastOutput(writer)));
    for (Reading one : readings) {
      if (!outputs.containsKey(one.writer)) {
        outputs.put(one.writer, one.writer.encode(text));
      }
    }
    return outputs;
  }

  private UnsynchronizedByteArrayOutputStream sink(Contender writer) {
    return sinks.computeIfAbsent(writer, w -> UnsynchronizedByteArrayOutputStream.builder().get());
  }

  byte[] lastOutput(Contender writer) {
    return sink(writer).toByteArray();
  }

  long size(Contender writer) {
    return sizes.stream().mapToLong(file -> get(file, writer)).sum();
  }

  int size(Contender writer, int file) {
    return get(sizes.get(file), writer);
  }

  double sizeOver(Contender ours, Contender peer) {
    return (double) size(ours) / size(peer);
  }

  /** The ratio of sizes on the file where it is largest. */
  double worstSizeOver(Contender ours, Contender peer) {
    return sizes.stream()
        .mapToDouble(f -> (double) get(f, ours) / get(f, peer))
        .max()
        .orElseThrow();
  }

  Times<Contender> writing() {
    return Times.sum(writing);
  }

  Times<Reading> reading() {
    return Times.sum(reading);
  }

  private static <K, V> V get(Map<K, V> map, K key) {
    return Objects.requireNonNull(map.get(key));
  }
}

package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Codec;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/** The sizes and times that some targets need, gathered file by file. A shared peer runs once. */
final class Tally {
  private final TargetPlan plan;
  private final Stopwatch stopwatch;
  private final Set<Codec> writers = new LinkedHashSet<>();
  private final Set<Side> readings = new LinkedHashSet<>();
  private final Map<Codec, List<Integer>> sizes = new HashMap<>();
  private final Map<Codec, Double> encodeSeconds = new HashMap<>();
  private final Map<Side, Double> decodeSeconds = new HashMap<>();

  Tally(TargetPlan plan, Stopwatch stopwatch, List<Target> targets) {
    this.plan = plan;
    this.stopwatch = stopwatch;
    for (Target target : targets) {
      writers.addAll(List.of(target.ours().writer(), target.peer().writer()));
      if (target.measure() == Target.Measure.DECODING) {
        readings.addAll(List.of(target.ours(), target.peer()));
      }
    }
  }

  void add(CorpusFile file) throws IOException {
    byte[] text = file.read();
    Map<Codec, byte[]> outputs = encode(text);
    Set<Side> sides = new LinkedHashSet<>(readings);
    writers.forEach(writer -> sides.add(Side.of(writer)));
    for (Side side : sides) {
      String what = file.name() + " through " + side.writer().name();
      side.reader().verify(get(outputs, side.writer()), text, what);
    }
    byte[] buffer = new byte[Codec.BUFFER_SIZE];
    Stopwatch.Times<Side> times =
        stopwatch.time(readings, side -> side.reader().drain(get(outputs, side.writer()), buffer));
    readings.forEach(side -> decodeSeconds.merge(side, times.of(side), Double::sum));
  }

  private Map<Codec, byte[]> encode(byte[] text) throws IOException {
    Map<Codec, UnsynchronizedByteArrayOutputStream> sinks = new HashMap<>();
    writers.forEach(codec -> sinks.put(codec, UnsynchronizedByteArrayOutputStream.builder().get()));
    Stopwatch.Times<Codec> times =
        stopwatch.time(
            writers,
            plan::roundsOf,
            codec -> {
              get(sinks, codec).reset();
              codec.encode(text, get(sinks, codec));
            });
    // Starting a process is no part of a command's speed.
    List<Codec> commands = writers.stream().filter(codec -> codec.family().tool() != null).toList();
    Stopwatch.Times<Codec> starts = stopwatch.time(commands, codec -> codec.encode(new byte[0]));
    Map<Codec, byte[]> outputs = new HashMap<>();
    for (Codec codec : writers) {
      double seconds = times.of(codec) - (commands.contains(codec) ? starts.of(codec) : 0);
      encodeSeconds.merge(codec, Math.max(seconds, 0), Double::sum);
      outputs.put(codec, get(sinks, codec).toByteArray());
      sizes.computeIfAbsent(codec, unused -> new ArrayList<>()).add(get(sinks, codec).size());
    }
    return outputs;
  }

  Set<Codec> writers() {
    return writers;
  }

  long size(Codec codec) {
    return get(sizes, codec).stream().mapToLong(size -> size).sum();
  }

  double sizeRatio(Codec ours, Codec peer, int file) {
    return (double) get(sizes, ours).get(file) / get(sizes, peer).get(file);
  }

  double encodeSeconds(Codec codec) {
    return get(encodeSeconds, codec);
  }

  /** Not a number where no target needs it. */
  double decodeSeconds(Side side) {
    return decodeSeconds.getOrDefault(side, Double.NaN);
  }

  private static <K, V> V get(Map<K, V> map, K key) {
    return Objects.requireNonNull(map.get(key));
  }
}

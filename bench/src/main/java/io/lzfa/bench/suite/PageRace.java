package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.pages.PageCodec;
import io.lzfa.bench.pages.Pages;
import io.lzfa.bench.pages.Program;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.Timer;
import io.lzfa.bench.timing.Times;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One job on some pieces: the codecs write in turns, and then all read the native one's frames. */
final class PageRace {
  /** A slow writer gets few rounds, so it takes turns on parts of this size to even out drift. */
  private static final int SLOW_TURN_BYTES = 1 << 20;

  private final Entrants field;
  private final Map<PageCodec, Long> sizes = new HashMap<>();
  private final long bytes;
  private final Times<PageCodec> writing;
  private final Times<PageCodec> reading;

  PageRace(Timer timer, Entrants field, List<byte[]> pieces) throws IOException {
    this.field = field;
    bytes = pieces.stream().mapToLong(piece -> piece.length).sum();
    int step =
        field.job().isSlow() ? Math.max(1, SLOW_TURN_BYTES / pieces.get(0).length) : pieces.size();
    List<Times<PageCodec>> parts = new ArrayList<>();
    Map<PageCodec, List<Pages.Reading>> readings = new LinkedHashMap<>();
    for (int from = 0; from < pieces.size(); from += step) {
      Pages pages =
          pagesOf(field.job(), pieces.subList(from, Math.min(pieces.size(), from + step)));
      Map<PageCodec, Pages.Frames> frames = new HashMap<>();
      field.writers().forEach(writer -> frames.put(writer, pages.new Frames()));
      parts.add(
          timer.time(field.writers(), w -> field.job().isSlow(), w -> get(frames, w).write(w)));
      for (PageCodec writer : field.writers()) {
        get(frames, writer).readBy(field.peer()).verified(field.job().name());
        sizes.merge(writer, get(frames, writer).bytes(), Long::sum);
      }
      for (PageCodec reader : field.readers()) {
        Pages.Reading pass = get(frames, field.peer()).readBy(reader).verified(field.job().name());
        readings.computeIfAbsent(reader, unused -> new ArrayList<>()).add(pass);
      }
    }
    writing = Times.sum(parts);
    reading =
        timer.time(
            field.readers(),
            reader -> {
              for (Pages.Reading pass : get(readings, reader)) {
                pass.run();
              }
            });
  }

  static Pages pagesOf(PageJob job, List<byte[]> pieces) {
    return new Pages(pieces, job.way() == Program.Way.DIRECT);
  }

  /** Adds the drop-in's ratios to the native library, and then aircompressor's. */
  void judge(Sheet.Row row, PageJob.Bounds bounds) {
    PageCodec ours = field.ours();
    PageCodec peer = field.peer();
    double peerSize = get(sizes, peer);
    row.add("Size", SIZE, get(sizes, ours) / peerSize, bounds.size())
        .add("Writing", TIMES, writing.speedOver(ours, peer), bounds.writing())
        .add("Reading", TIMES, reading.speedOver(ours, peer), bounds.reading());
    for (PageCodec third : field.writers().subList(2, field.writers().size())) {
      row.add("Air: size", SIZE, get(sizes, third) / peerSize)
          .add("Air: writing", TIMES, writing.speedOver(third, peer));
    }
    for (PageCodec third : field.readers().subList(2, field.readers().size())) {
      row.add("Air: reading", TIMES, reading.speedOver(third, peer));
    }
  }

  void speeds(Sheet.Row row, PageCodec codec) {
    row.speed(PageSpeed.WRITING, bytes, writing.seconds(codec))
        .speed(PageSpeed.READING, bytes, reading.seconds(codec));
  }

  private static <V> V get(Map<PageCodec, V> map, PageCodec key) {
    return Objects.requireNonNull(map.get(key));
  }
}

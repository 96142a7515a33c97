package io.lzfa.bench.report;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Run.RoundTrip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Our levels beside the peers, from runs on the same inputs. */
final class CodecSection {
  /** The peer that each of these levels is meant to replace. */
  private static final List<Pairing> RIVALS =
      List.of(
          new Pairing("lzfa-1", "gzip-6"),
          new Pairing("lzfa-3", "xz-1"),
          new Pairing("lzfa-6", "xz-6"),
          new Pairing("lzfa-9", "xz-6"));

  private static final Pairing DEFAULT_RIVALS = RIVALS.get(2);

  private record Pairing(String ours, String peer) {}

  /** Two codecs from one run. */
  private record Match(Totals ours, Totals peer) {
    String size() {
      return Figures.sizeRatio(ours.compressedBytes(), peer.compressedBytes());
    }

    String encode() {
      return Figures.times(ours.encodeSpeed() / peer.encodeSpeed());
    }

    String decode() {
      return Figures.times(ours.decodeSpeed() / peer.decodeSpeed());
    }
  }

  private final Outline outline;
  private final String corpus;
  private final List<Totals> codecs;
  private final List<RoundTrip> files;
  private final Map<Pairing, Match> matches = new HashMap<>();

  private CodecSection(Outline outline, List<Run> runs) {
    this.outline = outline;
    corpus = runs.get(0).context().corpus();
    codecs = totals(runs);
    files = codecs.get(0).trips();
    for (Run run : runs) {
      List<Totals> together = totals(List.of(run));
      for (Totals ours : together) {
        for (Totals peer : together) {
          matches.put(new Pairing(ours.codec(), peer.codec()), new Match(ours, peer));
        }
      }
    }
  }

  /** What runs must agree on to share this section. */
  static Object inputs(Run run) {
    List<RoundTrip> files = totals(List.of(run)).get(0).trips();
    return List.of(
        run.context().corpus(), files.stream().map(f -> List.of(f.file(), f.bytes())).toList());
  }

  static void add(Outline outline, List<Run> runs) {
    new CodecSection(outline, runs).add();
  }

  private static List<Totals> totals(List<Run> runs) {
    return Outline.latest(runs, Run::codecs, RoundTrip::codec).values().stream()
        .map(Totals::new)
        .sorted(Comparator.comparing(Totals::codec, Totals.CODEC_ORDER))
        .toList();
  }

  private void add() {
    outline.section("Codecs on " + corpus);
    outline.note(describeInput());
    chart("encode", "encoding", Totals::encodeSpeed);
    chart("decode", "decoding", Totals::decodeSpeed);
    rivals();
    totalsTable();
    rivalsByFile();
    againstEachPeer("Size as a share of each peer's", Match::size);
    againstEachPeer("Encoding speed as a multiple of each peer's", Match::encode);
    againstEachPeer("Decoding speed as a multiple of each peer's", Match::decode);
    byFile("Compressed bytes by file", totals -> Figures.count(totals.compressedBytes()));
    byFile("Encoding MB/s by file", totals -> Figures.rounded(totals.encodeSpeed()));
    byFile("Decoding MB/s by file", totals -> Figures.rounded(totals.decodeSpeed()));
  }

  private String describeInput() {
    List<RoundTrip> cut = files.stream().filter(f -> f.bytes() < f.fileBytes()).toList();
    return (files.size() == 1 ? "1 file, " : files.size() + " files, ")
        + Figures.count(codecs.get(0).bytes())
        + " bytes. Each file is compressed on its own, on one thread;"
        + " gzip, zstd, brotli, libdeflate and zopfli are native code."
        + (cut.isEmpty()
            ? ""
            : " Longer files are cut to " + Figures.size(cut.get(0).bytes()) + ".");
  }

  private void chart(String name, String activity, ToDoubleFunction<Totals> speed) {
    List<Chart.Series> series = new ArrayList<>();
    for (String family : Totals.FAMILIES) {
      List<Chart.Point> points =
          codecs.stream()
              .filter(totals -> Totals.family(totals.codec()).equals(family))
              .map(totals -> point(totals, speed))
              .toList();
      if (!points.isEmpty()) {
        // A line through a peer's few levels would claim figures for those between.
        boolean joined = family.startsWith(Totals.OURS);
        series.add(new Chart.Series(family, Totals.FAMILIES.indexOf(family), joined, points));
      }
    }
    Axis x = Axis.logarithmic("MB/s", Chart.range(series, Chart.Point::x));
    Axis y = Axis.linear("Size, % of the input", Chart.range(series, Chart.Point::y));
    String title = "Size against " + activity + " speed on " + corpus + ": best at lower right";
    outline.figure(name + "-" + corpus, new Chart(title, x, y, series));
  }

  private static Chart.Point point(Totals totals, ToDoubleFunction<Totals> speed) {
    String label = totals.codec().replaceFirst("^lzfa-(?=\\d)", "").replace('-', ' ');
    double size = 100.0 * totals.compressedBytes() / totals.bytes();
    return new Chart.Point(speed.applyAsDouble(totals), size, label);
  }

  private void rivals() {
    Table table =
        new Table("Each level against its peer", 2, "Level", "Peer", "Size", "Encode", "Decode");
    for (Pairing pairing : RIVALS) {
      Match match = matches.get(pairing);
      if (match != null) {
        table.row(pairing.ours(), pairing.peer(), match.size(), match.encode(), match.decode());
      }
    }
    if (!table.rows().isEmpty()) {
      outline.add(table);
    }
  }

  private void totalsTable() {
    Table table =
        outline.add(
            new Table("Totals", 1, "Codec", "Bytes", "Of input", "Encode MB/s", "Decode MB/s"));
    for (Totals totals : codecs) {
      table.row(
          totals.codec(),
          Figures.count(totals.compressedBytes()),
          Figures.percent(totals.compressedBytes(), totals.bytes(), 2),
          Figures.rounded(totals.encodeSpeed()),
          Figures.rounded(totals.decodeSpeed()));
    }
  }

  private void rivalsByFile() {
    Match all = matches.get(DEFAULT_RIVALS);
    if (all == null) {
      return;
    }
    String ours = DEFAULT_RIVALS.ours();
    String peer = DEFAULT_RIVALS.peer();
    List<String> header = List.of("File", "Bytes", ours, peer, "Size", "Encode", "Decode");
    Table table = outline.add(new Table(ours + " against " + peer + " by file", 1, header));
    for (int i = 0; i < files.size(); i++) {
      Match match = new Match(all.ours().file(i), all.peer().file(i));
      table.row(
          files.get(i).file(),
          Figures.count(files.get(i).bytes()),
          Figures.count(match.ours().compressedBytes()),
          Figures.count(match.peer().compressedBytes()),
          match.size(),
          match.encode(),
          match.decode());
    }
  }

  private void againstEachPeer(String title, Function<Match, String> ratio) {
    List<String> levels = codecs.stream().filter(Totals::isOurs).map(Totals::codec).toList();
    List<String> peers = codecs.stream().filter(c -> !c.isOurs()).map(Totals::codec).toList();
    if (levels.isEmpty() || peers.isEmpty()) {
      return;
    }
    Table table = outline.add(Table.matrix(title, "Level", peers).asDetail());
    for (String level : levels) {
      table.row(level);
      for (String peer : peers) {
        Match match = matches.get(new Pairing(level, peer));
        table.cell(match == null ? Figures.NONE : ratio.apply(match));
      }
    }
  }

  private void byFile(String title, Function<Totals, String> figure) {
    List<String> names = codecs.stream().map(Totals::codec).toList();
    Table table = outline.add(Table.matrix(title, "File", names).asDetail());
    for (int i = 0; i < files.size(); i++) {
      table.row(files.get(i).file());
      for (Totals totals : codecs) {
        table.cell(figure.apply(totals.file(i)));
      }
    }
  }
}

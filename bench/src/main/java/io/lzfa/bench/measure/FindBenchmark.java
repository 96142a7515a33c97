package io.lzfa.bench.measure;

import io.lzfa.LzfaOptions;
import io.lzfa.match.CanonicalFinder;
import io.lzfa.match.FinderKind;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import io.lzfa.match.SlidingAutomatonFinder;
import io.lzfa.searching.SearchSettings;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jol.info.GraphStats;

/** Has a fresh finder list the matches at every position. */
public class FindBenchmark extends Workload {
  /** The {@link Facts#deleteWork} of a finder without L-DELETE. */
  static final long NO_DELETE = -1;

  /** Positions for each call; few enough for their matches to stay in the cache. */
  private static final int BATCH = 1 << 14;

  private final Matches matches = new Matches(MatchFinder.MAX_LENGTH_CAP);
  private Codec codec = Codec.DEFAULT;
  private FinderKind kind = FinderKind.AUTOMATON;
  private byte[] text = {};
  private @Nullable Pass last;

  /** Is inspected once the clock has stopped. JMH gives counters to a benchmark method alone. */
  private record Pass(MatchFinder finder, long allocatedBytes, Facts facts) {}

  /** What JMH reports beside the time, about the last pass. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Facts {
    public long heldBytes;
    public long allocatedBytes;
    public long deleteWork;
  }

  @Setup(Level.Trial)
  public void load() throws IOException {
    codec = Codec.fromParameter(subject);
    kind = kindOf(Objects.requireNonNull(codec.finder()));
    text = read(warmUpFile);
    warmUp(() -> find(new Facts()));
    text = read(plainFile);
  }

  static FinderKind kindOf(LzfaOptions.Finder finder) {
    return finder == LzfaOptions.Finder.HASH
        ? FinderKind.HASH_CHAIN
        : FinderKind.valueOf(finder.name());
  }

  @Benchmark
  public long find(Facts facts) {
    last = null;
    long allocatedBefore = Allocation.soFar();

    MatchFinder finder = create(kind, codec.window());
    long found = listAll(finder, text, matches);
    last = new Pass(finder, Allocation.soFar() - allocatedBefore, facts);
    return found;
  }

  /** A fresh finder, set up as the default level would. */
  public static MatchFinder create(FinderKind kind, int window) {
    return SearchSettings.of(Codec.DEFAULT.level()).finder().withKind(kind).create(window);
  }

  /** Lists the matches at every position, and returns a number that depends on them. */
  public static long listAll(MatchFinder finder, byte[] text, Matches matches) {
    long found = 0;
    for (int from = 0; from < text.length; from += BATCH) {
      int to = Math.min(text.length, from + BATCH);
      matches.clear(from);
      finder.find(text, from, to, text.length, matches);
      found += matches.limit(to);
    }
    return found;
  }

  @TearDown(Level.Iteration)
  public void inspect() {
    Pass pass = Objects.requireNonNull(last);
    MatchFinder finder = pass.finder();
    Facts facts = pass.facts();
    facts.heldBytes =
        GraphStats.parseInstance(finder, text, matches).totalSize()
            - GraphStats.parseInstance(text, matches).totalSize();
    facts.allocatedBytes = pass.allocatedBytes();
    facts.deleteWork = deleteWork(finder);
  }

  private static long deleteWork(MatchFinder finder) {
    if (finder instanceof SlidingAutomatonFinder tuned) {
      return tuned.deleteWork();
    }
    return finder instanceof CanonicalFinder canonical ? canonical.deleteWork() : NO_DELETE;
  }
}

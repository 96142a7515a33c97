package io.lzfa.bench.result;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one start of the benchmark measured. The lists grow as it goes, and stay empty for the
 * sections left out. Times are in seconds for one pass, sizes in bytes.
 *
 * @param worstCases the reference text, then the worst cases
 */
public record Run(
    Context context,
    List<RoundTrip> codecs,
    List<Window> finders,
    List<Threaded> threads,
    List<RoundTrip> worstCases,
    List<Scaling> scaling,
    List<Memory> memory) {

  /** A run that has measured nothing yet. */
  public static Run start(Context context) {
    return new Run(
        context,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /**
   * When, how and where.
   *
   * @param started an ISO 8601 instant in whole seconds, so that these sort by time
   */
  public record Context(
      String started, String command, String corpus, String machine, String software) {}

  /**
   * One input through one codec and back.
   *
   * @param fileBytes the length of the file, of which the first {@code bytes} were used
   */
  public record RoundTrip(
      String codec,
      String file,
      long fileBytes,
      long bytes,
      long compressedBytes,
      double encodeSeconds,
      double decodeSeconds) {}

  /**
   * One finder alone, listing the matches at every position of a text.
   *
   * @param heldBytes the heap that it holds at the end, without the text
   * @param allocatedBytes all that it allocated on the way
   * @param deleteWork what its L-DELETE visited; null for a finder that has none
   */
  public record Search(
      String finder,
      int window,
      long bytes,
      double seconds,
      long heldBytes,
      long allocatedBytes,
      @JsonSetter(nulls = Nulls.SET) @Nullable Long deleteWork) {}

  /** A finder alone, and the default level's encoder with that finder on the same text. */
  public record Window(Search search, long compressedBytes, double encodeSeconds) {}

  /**
   * The default level on several threads.
   *
   * @param sameBytes whether it wrote what the first thread count did
   */
  public record Threaded(int threads, boolean sameBytes, RoundTrip trip) {}

  /** A finder on a worst case, and on ten times as much of it. */
  public record Scaling(String worstCase, Search small, Search tenfold) {}

  /** What the options of a level say that it needs, and what it allocates to compress 1 KiB. */
  public record Memory(String codec, long encoderBytes, long decoderBytes, long allocatedFor1K) {}
}

package io.lzfa.bench.result;

import java.util.List;

/**
 * All that one start of the benchmark measured. The lists grow as it goes.
 *
 * @param omissions sentences that say what was left out, and why
 */
public record Run(Context context, List<Sheet> sheets, List<String> omissions) {
  /**
   * When, how and where.
   *
   * @param started an ISO 8601 instant in whole seconds, so that these sort by time
   * @param java the feature release, such as 17
   */
  public record Context(
      String started, String command, String machine, int java, String software) {}
}

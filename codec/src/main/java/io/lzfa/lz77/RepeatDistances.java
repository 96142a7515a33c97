package io.lzfa.lz77;

/** The last three distances, moved to the front on use. A copy's kind is its distance's rank. */
public final class RepeatDistances {
  /** The kind of a copy whose distance is spelled out. */
  public static final int NEW = 3;

  public int first;
  public int second;
  public int third;

  public RepeatDistances(int first, int second, int third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  public void copyFrom(RepeatDistances other) {
    first = other.first;
    second = other.second;
    third = other.third;
  }

  public int kindOf(int distance) {
    return kindOf(distance, first, second, third);
  }

  /** The same for distances that are kept elsewhere. */
  public static int kindOf(int distance, int first, int second, int third) {
    int kind = distance == third ? 2 : NEW;
    kind = distance == second ? 1 : kind;
    return distance == first ? 0 : kind;
  }

  public static int oneIfNew(int kind) {
    return (kind + 1) >>> 2;
  }

  public int distanceOf(int kind) {
    return kind == 0 ? first : kind == 1 ? second : third;
  }

  /** Moves a distance of the given kind to the front. */
  public void use(int kind, int distance) {
    third = thirdAfter(kind, second, third);
    second = secondAfter(kind, first, second);
    first = distance;
  }

  public static int secondAfter(int kind, int first, int second) {
    return kind > 0 ? first : second;
  }

  public static int thirdAfter(int kind, int second, int third) {
    return kind > 1 ? second : third;
  }
}

package io.lzfa.format.lzfa.spec;

/** The last three distinct distances, latest first. A copy's kind is its distance's rank here. */
public final class RepeatDistances {
  /** The kind of a copy whose distance is spelled out. */
  public static final int NEW = 3;

  public int first;
  public int second;
  public int third;

  public RepeatDistances() {
    reset();
  }

  public void reset() {
    first = 1;
    second = 2;
    third = 4;
  }

  public void copyFrom(RepeatDistances other) {
    first = other.first;
    second = other.second;
    third = other.third;
  }

  public int kindOf(int distance) {
    return distance == first ? 0 : distance == second ? 1 : distance == third ? 2 : NEW;
  }

  public static int oneIfNew(int kind) {
    return (kind + 1) >>> 2;
  }

  public int distanceOf(int kind) {
    return kind == 0 ? first : kind == 1 ? second : third;
  }

  /** Moves a distance of the given kind to the front. */
  public void use(int kind, int distance) {
    third = kind > 1 ? second : third;
    second = kind > 0 ? first : second;
    first = distance;
  }
}

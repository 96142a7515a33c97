package io.lzfa.block;

/** The last three distinct distances, latest first. A copy's kind is its distance's rank here. */
final class Repeats {
  /** The kind of a copy whose distance is spelled out. */
  static final int NEW = 3;

  int first;
  int second;
  int third;

  Repeats() {
    reset();
  }

  void reset() {
    first = 1;
    second = 2;
    third = 4;
  }

  void copyFrom(Repeats other) {
    first = other.first;
    second = other.second;
    third = other.third;
  }

  int kindOf(int distance) {
    return distance == first ? 0 : distance == second ? 1 : distance == third ? 2 : NEW;
  }

  static int oneIfNew(int kind) {
    return (kind + 1) >>> 2;
  }

  int distanceOf(int kind) {
    return kind == 0 ? first : kind == 1 ? second : third;
  }

  /** Moves a distance of the given kind to the front. */
  void use(int kind, int distance) {
    third = kind > 1 ? second : third;
    second = kind > 0 ? first : second;
    first = distance;
  }
}

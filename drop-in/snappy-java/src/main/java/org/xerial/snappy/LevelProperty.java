package org.xerial.snappy;

import io.lzfa.snappy.SnappyOptions;

/** Snappy's API has no level, so a system property chooses it. */
final class LevelProperty {
  private static final String NAME = "lzfa.snappy.level";

  private static volatile Choice last = new Choice("", SnappyOptions.defaults());

  static {
    SnappyLoader.load();
  }

  private record Choice(String value, SnappyOptions options) {}

  private LevelProperty() {}

  /** A bad value fails each call that compresses. Hosts would swallow a failure to initialise. */
  static SnappyOptions options() {
    String value = System.getProperty(NAME, "");
    Choice choice = last;
    if (!choice.value().equals(value)) {
      choice = new Choice(value, value.isEmpty() ? SnappyOptions.defaults() : parse(value));
      last = choice;
    }
    return choice.options();
  }

  private static SnappyOptions parse(String value) {
    try {
      return SnappyOptions.level(Integer.parseInt(value.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          NAME + " must be from 1 to 9, and is \"" + value + "\"", e);
    }
  }
}

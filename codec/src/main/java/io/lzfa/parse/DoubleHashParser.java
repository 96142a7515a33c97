package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.Loops.requireNotEmpty;
import static io.lzfa.parse.HashTable.exchange;
import static io.lzfa.parse.HashTable.isInReach;

/**
 * Enters each position under a long and a short hash, and takes a short match only where neither it
 * nor the next byte has a long one. The idea is the "double fast" strategy of Collet's zstd.
 */
final class DoubleHashParser extends EagerParser {
  private static final int SHORT_BYTES = 5;

  /** Up to so many positions, distances are cheap enough for matches that are a byte shorter. */
  private static final int SHORT_TEXT = 16 << 10;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 7;

  private long shortFactor;

  DoubleHashParser(int window, HashSettings settings) {
    super(window, settings);
  }

  @Override
  void chooseHash(int positions) {
    // A page that outgrows its table makes up for the far matches that it loses with near ones.
    boolean isCrowded = positions > 1 << settings.pageBits() && positions <= settings.reach();
    boolean isShort = positions > 0 && positions <= SHORT_TEXT;
    shortFactor =
        table.factorFor(OTHER_FACTOR, isShort || isCrowded ? SHORT_BYTES - 1 : SHORT_BYTES);
  }

  @Override
  void insert(byte[] text, int at) {
    long word = getLong(text, at);
    table.enter(word * FACTOR, at);
    table.enter(word * shortFactor, at);
  }

  @Override
  int findMatches(byte[] text, int from, int last, int[] found, int firstIndex) {
    return dictionary == null
        ? findInText(text, from, last, found, firstIndex)
        : findBeside(dictionary, text, from, last, found, firstIndex);
  }

  private int findInText(byte[] text, int from, int last, int[] found, int firstIndex) {
    int[] entries = table.entries;
    requireNotEmpty(text, entries);
    requireNotEmpty(text, found);
    int base = table.base;
    int reach = table.reach;
    long shortFactor = this.shortFactor;
    int index = firstIndex;
    int repeat = lastDistance;
    int anchor = from;
    for (int at = Math.max(from, floor + repeat - 1); at < last; ) {
      long word = getLong(text, at);
      int distance = exchange(entries, word * FACTOR, at + base);
      int near = exchange(entries, word * shortFactor, at + base);
      if (startsAlike(word >>> Byte.SIZE, text, at + 1 - repeat)) {
        distance = repeat;
        at++;
      } else if (!isInReach(distance, reach)) {
        if (!isInReach(near, reach)) {
          at += 1 + ((at - anchor) >>> SKIP_SHIFT);
          continue;
        }
        distance = exchange(entries, getLong(text, at + 1) * FACTOR, at + base + 1);
        if (isInReach(distance, reach)) {
          at++;
        } else {
          distance = near;
        }
      }
      int end = matchEnd(text, at, distance, last);
      if (end - at < SHORTEST_MATCH) {
        at++;
        continue;
      }
      index = note(found, index, at, end, distance);
      if (end <= last) {
        exchange(entries, getLong(text, at + 2) * FACTOR, at + base + 2);
        word = getLong(text, end - 2);
        exchange(entries, word * FACTOR, end + base - 2);
        exchange(entries, (word >>> Byte.SIZE) * shortFactor, end + base - 1);
      }
      repeat = distance;
      anchor = end;
      at = end;
    }
    lastDistance = repeat;
    return index;
  }

  /** Much the same for a message, whose dictionary has a table of its own. */
  private int findBeside(
      HashTable shared, byte[] text, int from, int last, int[] found, int firstIndex) {
    long sharedFactor = shared.factorFor(OTHER_FACTOR, SHORT_BYTES);
    int[] entries = table.entries;
    int base = table.base;
    int ownReach = table.reach;
    int[] sharedEntries = shared.entries;
    requireNotEmpty(text, entries);
    requireNotEmpty(text, sharedEntries);
    int sharedBase = shared.base;
    int index = firstIndex;
    int anchor = from;
    for (int at = Math.max(from, lastDistance - 1); at < last; ) {
      long word = getLong(text, at);
      int far = exchange(entries, word * FACTOR, at + base);
      int near = exchange(entries, word * shortFactor, at + base);
      int sharedFar = HashTable.distance(sharedEntries, word * FACTOR, at + sharedBase);
      int sharedNear = HashTable.distance(sharedEntries, word * sharedFactor, at + sharedBase);
      int sharedReach = Math.min(at, reach);
      int distance;
      if (startsAlike(word >>> Byte.SIZE, text, at + 1 - lastDistance)) {
        distance = lastDistance;
        at++;
      } else if (isInReach(far, ownReach)) {
        distance = far;
      } else if (isInReach(sharedFar, sharedReach)) {
        distance = sharedFar;
      } else if (isInReach(near, ownReach)) {
        distance = near;
      } else if (isInReach(sharedNear, sharedReach)) {
        distance = sharedNear;
      } else {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int end = matchEnd(text, at, distance, last);
      if (end - at < SHORTEST_MATCH) {
        at++;
        continue;
      }
      index = note(found, index, at, end, distance);
      if (end <= last) {
        exchange(entries, getLong(text, at + 2) * FACTOR, at + base + 2);
        exchange(entries, getLong(text, end - 1) * shortFactor, end + base - 1);
      }
      lastDistance = distance;
      anchor = end;
      at = end;
    }
    return index;
  }
}

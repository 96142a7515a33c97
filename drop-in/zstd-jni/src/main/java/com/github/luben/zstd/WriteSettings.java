package com.github.luben.zstd;

import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** zstd's compression parameters, and the options of lzfa's that they come to. */
final class WriteSettings {
  static final int DEFAULT_LEVEL = 3;
  static final int MIN_LEVEL = -(1 << 17);
  static final int MAX_LEVEL = 22;
  static final int MIN_WINDOW_LOG = 10;
  static final int MAX_WINDOW_LOG = 31;

  /** The window of long-distance matching, and the largest that a reader takes unasked. */
  static final int LONG_WINDOW_LOG = 27;

  private static final int LARGEST_WRITTEN_WINDOW_LOG = 29;
  private static final int MOST_WORKERS = 256;

  private int level = DEFAULT_LEVEL;
  private int windowLog;
  private boolean longDistance;
  private int workers;
  private boolean checksum;
  private boolean magicless;
  private boolean statesSize = true;
  private boolean statesDictionary = true;
  private @Nullable ZstdDictCompress prepared;
  private byte @Nullable [] unparsed;
  private ZstdDictContentType unparsedType = ZstdDictContentType.AUTO;
  private @Nullable ZstdDictionary dictionary;

  /** Null after a change. Hosts repeat their settings before each call, which is no change. */
  private @Nullable ZstdOptions options;

  void level(int level) {
    changed(this.level != level);
    this.level = level;
  }

  void windowLog(int windowLog) {
    Errors.checkParameter(windowLog, MIN_WINDOW_LOG, MAX_WINDOW_LOG);
    changed(this.windowLog != windowLog);
    this.windowLog = windowLog;
  }

  void longDistance(boolean longDistance) {
    changed(this.longDistance != longDistance);
    this.longDistance = longDistance;
  }

  /** A value out of range brings back the level's own window. */
  void longWindow(int windowLog) {
    longDistance(windowLog >= MIN_WINDOW_LOG && windowLog <= LONG_WINDOW_LOG);
    windowLog(longDistance ? windowLog : 0);
  }

  void workers(int workers) {
    this.workers = Math.min(workers, MOST_WORKERS);
  }

  int workers() {
    return workers;
  }

  void checksum(boolean checksum) {
    changed(this.checksum != checksum);
    this.checksum = checksum;
  }

  void magicless(boolean magicless) {
    changed(this.magicless != magicless);
    this.magicless = magicless;
  }

  void statesSize(boolean statesSize) {
    changed(this.statesSize != statesSize);
    this.statesSize = statesSize;
  }

  void statesDictionary(boolean statesDictionary) {
    changed(this.statesDictionary != statesDictionary);
    this.statesDictionary = statesDictionary;
  }

  /** As in zstd, bad bytes are noticed when a frame starts. */
  void dictionary(byte @Nullable [] bytes, ZstdDictContentType type) {
    dropDictionary();
    unparsed = bytes == null || bytes.length == 0 ? null : bytes.clone();
    unparsedType = type;
  }

  void dictionary(@Nullable ZstdDictCompress handle) {
    if (Objects.equals(handle, prepared) && handle != null) {
      return;
    }
    if (handle != null) {
      handle.hold();
    }
    dropDictionary();
    prepared = handle;
    dictionary = handle == null ? null : handle.dictionary;
  }

  void dropDictionary() {
    if (prepared != null) {
      prepared.letGo();
    }
    prepared = null;
    unparsed = null;
    dictionary = null;
    options = null;
  }

  private void changed(boolean differs) {
    if (differs) {
      options = null;
    }
  }

  /** Returns the same object until a setting changes. */
  ZstdOptions options() {
    if (options == null) {
      options = newOptions();
    }
    return options;
  }

  private ZstdOptions newOptions() {
    if (unparsed != null) {
      dictionary = DictionaryCalls.parse(unparsed, unparsedType);
      unparsed = null;
    }
    int chosen = prepared == null ? level : prepared.level;
    ZstdOptions made =
        ZstdOptions.defaults()
            .withZstdLevel(Math.max(MIN_LEVEL, Math.min(MAX_LEVEL, chosen)))
            .withChecksum(checksum)
            .withMagicNumber(!magicless)
            .withStatedSize(statesSize)
            .withDictionaryId(statesDictionary);
    if (windowLog != 0 || longDistance) {
      made =
          made.withWindow(
              1
                  << Math.min(
                      windowLog == 0 ? LONG_WINDOW_LOG : windowLog, LARGEST_WRITTEN_WINDOW_LOG));
    }
    return dictionary == null ? made : made.withDictionary(dictionary);
  }
}

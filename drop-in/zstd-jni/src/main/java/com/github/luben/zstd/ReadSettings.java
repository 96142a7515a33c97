package com.github.luben.zstd;

import io.lzfa.Decompressor;
import io.lzfa.PushDecoder;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdFrame;
import io.lzfa.zstd.ZstdReadOptions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** zstd's decompression parameters, and the codec's readers that follow them. */
final class ReadSettings {
  /** zstd's limit is on the window, and is checked here. */
  private static final ZstdReadOptions UNLIMITED =
      ZstdReadOptions.defaults().withMemoryLimit(Long.MAX_VALUE);

  private boolean magicless;
  private int windowLogMax = WriteSettings.LONG_WINDOW_LOG;
  private @Nullable ZstdDictionary dictionary;
  private @Nullable ZstdDictDecompress prepared;

  /** The prepared dictionaries for frames to choose from, or null if only the last one counts. */
  private @Nullable Map<Long, ZstdDictDecompress> byId;

  private @Nullable Decompressor decompressor;
  private @Nullable PushDecoder decoder;

  boolean magicless() {
    return magicless;
  }

  void magicless(boolean magicless) {
    if (this.magicless != magicless) {
      giveBack();
      this.magicless = magicless;
    }
  }

  void windowLogMax(int log) {
    Errors.checkParameter(log, WriteSettings.MIN_WINDOW_LOG, WriteSettings.MAX_WINDOW_LOG);
    windowLogMax = log == 0 ? WriteSettings.LONG_WINDOW_LOG : log;
  }

  void keepsDictionaries(boolean keeps) {
    if (keeps && byId == null) {
      byId = new HashMap<>();
    } else if (!keeps && byId != null) {
      byId.values().forEach(DictionaryHandle::letGo);
      byId = null;
    }
  }

  void dictionary(byte @Nullable [] bytes, ZstdDictContentType type) {
    ZstdDictionary parsed;
    try {
      parsed = bytes == null || bytes.length == 0 ? null : DictionaryCalls.parse(bytes, type);
    } catch (ZstdException e) {
      throw Errors.of(Errors.DICTIONARY_CORRUPTED, e);
    }
    dropDictionary();
    dictionary = parsed;
  }

  void dictionary(@Nullable ZstdDictDecompress handle) {
    if (handle == null) {
      dropDictionary();
      return;
    }
    use(handle);
    if (byId != null && handle.dictionary != null) {
      handle.hold();
      ZstdDictDecompress replaced = byId.put(handle.dictionary.id(), handle);
      if (replaced != null) {
        replaced.letGo();
      }
    }
  }

  private void use(ZstdDictDecompress handle) {
    if (!handle.equals(prepared)) {
      handle.hold();
      dropDictionary();
      prepared = handle;
      dictionary = handle.dictionary;
    }
  }

  private void dropDictionary() {
    giveBack();
    if (prepared != null) {
      prepared.letGo();
    }
    prepared = null;
    dictionary = null;
  }

  /** Takes up the dictionary that a frame names, if it is among those kept. */
  void chooseDictionary(ZstdFrame header) {
    ZstdDictDecompress named =
        byId == null || header.dictionaryId() == 0 ? null : byId.get(header.dictionaryId());
    if (named != null) {
      use(named);
    }
  }

  Decompressor decompressor() {
    if (decompressor == null) {
      decompressor = io.lzfa.zstd.Zstd.decompressor(options());
    }
    return decompressor;
  }

  PushDecoder decoderFor(ZstdFrame header) {
    long window = header.isSkippable() ? 0 : header.window();
    if (window > 1L << windowLogMax) {
      throw Errors.of(
          Errors.FRAME_PARAMETER_WINDOW_TOO_LARGE,
          new IllegalArgumentException(
              "the frame's window is "
                  + window
                  + " bytes; setLongMax raises the limit of 2^"
                  + windowLogMax));
    }

    if (decoder == null) {
      decoder = io.lzfa.zstd.Zstd.decoder(options());
    }
    return decoder;
  }

  private ZstdReadOptions options() {
    ZstdReadOptions options = magicless ? UNLIMITED.withMagicless(true) : UNLIMITED;
    return dictionary == null ? options : options.withDictionary(dictionary);
  }

  private void giveBack() {
    if (decoder != null) {
      decoder.reset();
    }
    decompressor = null;
    decoder = null;
  }

  /** Gives back the readers and the dictionaries. */
  void release() {
    dropDictionary();
    keepsDictionaries(false);
  }
}

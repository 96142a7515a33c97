package io.lzfa.format.zstd.read;

import io.lzfa.WrongDictionaryException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.read.Limits;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader was given and is allowed.
 *
 * @param concatenated whether to read on after the first frame with content
 * @param magicless whether frames start at their descriptor
 * @param paddingListener hears of zeros after the last frame; null if they are refused
 */
public record ReadSettings(
    Limits limits,
    ReadDictionary dictionary,
    boolean concatenated,
    boolean magicless,
    @Nullable LongConsumer paddingListener) {
  /** What a decoder holds while nobody uses it, so that it keeps nothing of a caller's alive. */
  static final ReadSettings NONE =
      new ReadSettings(new Limits("Zstd", 0, 0), ReadDictionary.NONE, true, false, null);

  public ReadSettings withLimits(Limits other) {
    return new ReadSettings(other, dictionary, concatenated, magicless, paddingListener);
  }

  public ReadSettings withDictionary(ReadDictionary other) {
    return new ReadSettings(limits, other, concatenated, magicless, paddingListener);
  }

  public ReadSettings withConcatenated(boolean value) {
    return new ReadSettings(limits, dictionary, value, magicless, paddingListener);
  }

  public ReadSettings withMagicless(boolean value) {
    return new ReadSettings(limits, dictionary, concatenated, value, paddingListener);
  }

  public ReadSettings withPaddingListener(@Nullable LongConsumer listener) {
    return new ReadSettings(limits, dictionary, concatenated, magicless, listener);
  }

  /** These settings for the bytes of one entry of a seek table, all of which are frames. */
  ReadSettings forListedFrames() {
    return new ReadSettings(limits, dictionary, true, false, null);
  }

  /** Refuses a frame that names another dictionary than ours. */
  void admitDictionary(FrameHeader frame) throws WrongDictionaryException {
    int given = dictionary.source().id();
    if (frame.dictionaryId() != 0 && frame.dictionaryId() != given) {
      String needed = "dictionary " + Integer.toUnsignedString(frame.dictionaryId());
      String wrong = given == 0 ? "one without an id" : "id " + Integer.toUnsignedString(given);
      throw new WrongDictionaryException(
          dictionary == ReadDictionary.NONE
              ? "needs " + needed + ", but none was given"
              : "wrong dictionary (" + wrong + "): needs " + needed);
    }
  }

  /** A frame need not name its dictionary, and then the wrong one looks like damage. */
  String dictionaryHint(FrameHeader frame) {
    return frame.dictionaryId() == 0 && dictionary != ReadDictionary.NONE
        ? ", or the dictionary is not the writer's"
        : "";
  }
}

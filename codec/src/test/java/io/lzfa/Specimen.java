package io.lzfa;

/** Small files that between them have each kind of block, each filter and each frame feature. */
public enum Specimen {
  EMPTY(new byte[0], LzfaOptions.defaults()),
  STORED(Samples.random(150, 1), LzfaOptions.defaults()),
  TINY(Samples.text(400, 2), LzfaOptions.defaults()),
  TABLE_CODED(Samples.text(4100, 3), LzfaOptions.defaults()),
  TABLE_CODED_PLAIN(Samples.text(4100, 13), LzfaOptions.level(1)),
  ADAPTIVE(Samples.text(800, 4), LzfaOptions.level(9)),
  TABLE_CODED_X86(Samples.machineCode(4100, 5), LzfaOptions.defaults()),
  // Only a long block chooses a filter; the short one after the flush is adaptive and keeps it.
  ADAPTIVE_X86(Samples.machineCode(4300, 6), 4100, LzfaOptions.level(9)),
  TABLE_CODED_DELTA(Samples.samples(4100, 7), LzfaOptions.defaults()),
  ADAPTIVE_DELTA(Samples.samples(4300, 8), 4100, LzfaOptions.level(9)),
  MASKED(Lzfa.compress(Samples.random(100, 9)), LzfaOptions.defaults()),
  CHUNKS(
      Samples.concat(Samples.text(100, 10), new byte[1900], Samples.text(100, 10)),
      LzfaOptions.defaults().withChunkSize(1024)),
  FLUSHED(Samples.text(300, 11), 100, LzfaOptions.defaults()),
  DICTIONARY(Samples.text(700, 12), LzfaOptions.defaults().withDictionary(dictionary()));

  /** Options that read every specimen. */
  public static final LzfaReadOptions READ =
      LzfaReadOptions.defaults().withDictionary(dictionary());

  private final byte[] content;
  private final byte[] file;

  Specimen(byte[] content, LzfaOptions options) {
    this.content = content;
    this.file = Lzfa.compress(content, options);
  }

  Specimen(byte[] content, int flushStep, LzfaOptions options) {
    this.content = content;
    this.file = Samples.flushed(content, flushStep, options);
  }

  public static byte[] dictionary() {
    return Samples.text(500, 12);
  }

  public byte[] content() {
    return content.clone();
  }

  public byte[] file() {
    return file.clone();
  }
}

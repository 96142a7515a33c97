package io.lzfa.snappy;

import io.lzfa.format.snappy.read.SnappySettings;
import io.lzfa.read.Limits;
import io.lzfa.snappy.SnappyOptions.Framing;

/**
 * How to decompress Snappy. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value out of range.
 */
public final class SnappyReadOptions {
  private static final SnappyReadOptions DEFAULTS =
      new SnappyReadOptions(Framing.STANDARD, Limits.defaults("Snappy"), true);

  private final Framing framing;
  private final SnappySettings settings;

  private SnappyReadOptions(Framing framing, Limits limits, boolean checksumsVerified) {
    this.framing = framing;
    settings = new SnappySettings(framing.envelope(), limits, checksumsVerified);
  }

  /**
   * {@return either framing that has a signature, verified checksums, no output limit, and a memory
   * limit of 256 MiB}
   */
  public static SnappyReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another framing for streams} Only {@code HADOOP} has to be named.
   * With either of the others, a reader takes both, by their signatures.
   *
   * @param framing the one that the writer used
   */
  public SnappyReadOptions withFraming(Framing framing) {
    return new SnappyReadOptions(framing, settings.limits(), checksumsVerified());
  }

  /**
   * {@return these options with another memory limit} A stream holds one block and its content.
   * Beyond 128 KiB, it takes the memory only as the block arrives. A raw block needs none.
   *
   * @param bytes the heap that a reader may take; {@link Long#MAX_VALUE} for no limit
   */
  public SnappyReadOptions withMemoryLimit(long bytes) {
    return new SnappyReadOptions(framing, settings.limits().withMemory(bytes), checksumsVerified());
  }

  /**
   * {@return these options with an output limit} A reader fails before it decodes the block that
   * would pass it.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public SnappyReadOptions withOutputLimit(long bytes) {
    return new SnappyReadOptions(framing, settings.limits().withOutput(bytes), checksumsVerified());
  }

  /**
   * {@return these options, verifying the standard framing's checksums or not}
   *
   * @param verified false only where something else protects the data
   */
  public SnappyReadOptions withChecksumsVerified(boolean verified) {
    return new SnappyReadOptions(framing, settings.limits(), verified);
  }

  /** {@return the framing of streams} */
  public Framing framing() {
    return framing;
  }

  /** {@return the memory limit in bytes} */
  public long memoryLimit() {
    return settings.limits().memory();
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return settings.limits().output();
  }

  /** {@return whether checksums are verified} */
  public boolean checksumsVerified() {
    return settings.verifiesChecksums();
  }

  SnappySettings settings() {
    return settings;
  }
}

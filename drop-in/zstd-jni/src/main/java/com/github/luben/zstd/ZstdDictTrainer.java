package com.github.luben.zstd;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Gathers samples, and trains a dictionary on them. */
public class ZstdDictTrainer {
  private final List<byte[]> samples = new ArrayList<>();
  private final int dictSize;
  private int room;

  /** Takes samples of {@code sampleSize} bytes in all, for a dictionary of {@code dictSize}. */
  public ZstdDictTrainer(int sampleSize, int dictSize) {
    if (sampleSize < 0) {
      throw new IllegalArgumentException("The room for samples is negative: " + sampleSize);
    }
    this.room = sampleSize;
    this.dictSize = dictSize;
  }

  /** Does the same, since lzfa trains one dictionary for all levels. */
  public ZstdDictTrainer(int sampleSize, int dictSize, int level) {
    this(sampleSize, dictSize);
  }

  /** {@return whether there was room for the sample, which is then copied} */
  public synchronized boolean addSample(byte[] sample) {
    if (sample.length > room) {
      return false;
    }
    room -= sample.length;
    return samples.add(sample.clone());
  }

  /** {@return the dictionary, in a direct buffer} */
  public ByteBuffer trainSamplesDirect() throws ZstdException {
    return trainSamplesDirect(false);
  }

  /** {@return the dictionary, in a direct buffer} There is one trainer, whatever the flag. */
  public ByteBuffer trainSamplesDirect(boolean legacy) throws ZstdException {
    return ByteBuffer.allocateDirect(dictSize).put(trainSamples(legacy)).flip();
  }

  /** {@return the dictionary} */
  public byte[] trainSamples() throws ZstdException {
    return trainSamples(false);
  }

  /** {@return the dictionary} There is one trainer, whatever the flag. */
  public synchronized byte[] trainSamples(boolean legacy) throws ZstdException {
    ByteBuffer dictionary = ByteBuffer.allocate(dictSize);
    byte[] bytes = new byte[(int) Errors.checked(DictionaryCalls.train(samples, dictionary))];
    dictionary.get(0, bytes);
    return bytes;
  }
}

package io.lzfa.format.zstd.write;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.Boundary;
import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.format.zstd.spec.Xxh64;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes a dictionary in zstd's format from samples: first its content, then tables to suit it. */
public final class Trainer {
  public static final int MIN_SAMPLES = 8;
  public static final int MIN_SIZE = 512;
  public static final int MAX_SIZE = 4 << 20;

  /** A dictionary helps only the start of a long message. */
  private static final int SAMPLE_BYTES = 128 << 10;

  /** The content is taken from so much of the samples, or from twice its own size. */
  private static final int CANDIDATE_BYTES = 2 << 20;

  private static final int COUNTED_BYTES = 16 << 20;

  /** So much is compressed to see which symbols the tables should favour. */
  private static final int TRIAL_BYTES = 256 << 10;

  /** The tables must suit greedy parses as well as thorough ones. */
  private static final List<Integer> TRIAL_LEVELS = List.of(2, 6);

  /** The ids that the specification leaves free are from here to 2^31. */
  private static final int FIRST_ID = 1 << 15;

  private Trainer() {}

  /** Throws an {@link IllegalArgumentException} for a size or samples that it cannot use. */
  public static Dictionary train(List<byte[]> given, int size) {
    if (size < MIN_SIZE || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "the dictionary's size must be 512 bytes to 4 MiB, not " + size);
    }
    List<byte[]> samples =
        given.stream()
            .filter(sample -> sample.length > 0)
            .map(
                sample ->
                    sample.length > SAMPLE_BYTES ? Arrays.copyOf(sample, SAMPLE_BYTES) : sample)
            .toList();
    if (samples.size() < MIN_SAMPLES) {
      throw new IllegalArgumentException(
          "too few samples: training needs at least %s that are not empty, but got %s"
              .formatted(MIN_SAMPLES, samples.size()));
    }
    byte[] content = pickContent(samples, size);
    if (content.length < Dictionary.MIN_BYTES) {
      throw new IllegalArgumentException(
          "the " + samples.size() + " samples have too little in common to make a dictionary");
    }
    try {
      WriteDictionary preset = new WriteDictionary(Dictionary.raw(content));
      int[] counts = new int[Alphabet.SYMBOLS];
      for (int level : TRIAL_LEVELS) {
        countSymbols(preset, level, spread(samples, TRIAL_BYTES), counts);
      }
      return Dictionary.parse(assemble(content, counts, size));
    } catch (IOException | MalformedDataException e) {
      throw new IllegalStateException("training made no valid dictionary", e);
    }
  }

  private static byte[] pickContent(List<byte[]> samples, int size) {
    int candidateBytes = Math.max(CANDIDATE_BYTES, 2 * size);
    List<byte[]> counted = spread(samples, COUNTED_BYTES);
    List<byte[]> candidates = spread(counted, candidateBytes);
    FactorCounts factors = new FactorCounts(candidates, counted);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    candidates.forEach(text::writeBytes);
    return new ExcerptPicker(text.toByteArray(), factors.factors, factors.counts).pick(size);
  }

  /** Samples of about so many bytes in all, from all over the list. */
  private static List<byte[]> spread(List<byte[]> samples, int bytes) {
    double share = (double) bytes / samples.stream().mapToLong(sample -> sample.length).sum();
    List<byte[]> chosen = new ArrayList<>();
    double owed = 0;
    for (byte[] sample : samples) {
      owed += share * sample.length;
      if (owed > 0) {
        chosen.add(sample);
        owed -= sample.length;
      }
    }
    return chosen;
  }

  private static void countSymbols(
      WriteDictionary preset, int level, List<byte[]> samples, int[] counts) throws IOException {
    ZstdLevel oneBlock =
        new ZstdLevel(ZstdLevel.of(level).search(), 512 << 10, 0, Frames.MAX_BLOCK, 0, false);
    ZstdChunkWriter writer =
        new ZstdFormat(oneBlock, 2 * MAX_SIZE, preset, FrameSettings.DEFAULTS).newWriter();
    int start = preset.content().length();
    byte[] text = Arrays.copyOf(preset.content().bytes(), start + Stretch.LENGTH);
    for (byte[] sample : samples) {
      int length = Math.min(sample.length, Stretch.LENGTH);
      int end = start + length;
      System.arraycopy(sample, 0, text, start, length);
      writer.start(new Chunk(text, 0, start, preset.content(), end, 0, length, true));
      writer.take(new Stretch().set(text, start, end), (a, b, c, d) -> {});
      writer.end(text, Boundary.STREAM, (a, b, c, d) -> {});
      Arrays.setAll(counts, symbol -> counts[symbol] + writer.counts()[symbol]);
    }
  }

  /** Every symbol that a first block can have gets a code, so that the tables always serve. */
  private static byte[] assemble(byte[] content, int[] counts, int size) {
    int[] all = Arrays.stream(counts).map(count -> 4 * count + 1).toArray();
    Xxh64 hash = new Xxh64();
    hash.update(content, 0, content.length);
    BitWriter out = new BitWriter();
    out.write(Integer.toUnsignedLong(Dictionary.MAGIC), Integer.SIZE);
    out.write(FIRST_ID + (hash.digest() >>> 1) % ((1L << 31) - FIRST_ID), Integer.SIZE);
    TreeBuilder tree = new TreeBuilder(false);
    tree.build(all, HuffmanTree.SYMBOLS, new HuffmanCode());
    out.writeBytes(tree.description().bytes(), 0, tree.description().length());
    for (Field field : Dictionary.TABLE_ORDER) {
      Alphabet alphabet = Alphabet.of(field);
      int codes =
          field == Field.OFFSET
              ? 1 + Field.offsetCode(content.length + Frames.MAX_BLOCK + Field.REPEATS)
              : alphabet.size();
      int[] own = Arrays.copyOfRange(all, alphabet.start(), alphabet.end());
      Shares shares = new Shares();
      shares.fit(own, codes, Arrays.stream(own, 0, codes).sum(), field.maxLog(), true);
      shares.describe(out);
    }
    for (int rank = 0; rank < Field.REPEATS; rank++) {
      out.write(Dictionary.NONE.repeat(rank), Integer.SIZE);
    }
    int kept = Math.min(content.length, size - out.length());
    out.writeBytes(content, content.length - kept, kept);
    return Arrays.copyOf(out.bytes(), out.length());
  }
}

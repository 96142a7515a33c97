package io.lzfa.format.deflate.spec;

/**
 * What a gzip header says of the file that the content came from.
 *
 * @param name one char for each byte; empty for none
 * @param time in seconds since 1970; 0 for none
 */
public record FileLabel(String name, long time) {
  public static final FileLabel NONE = new FileLabel("", 0);
}

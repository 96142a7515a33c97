package io.lzfa.compress;

import io.lzfa.LzfaReadOptions;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Gives {@code CompressorStreamFactory} the name {@value #NAME}, in any letter case, with default
 * options. The factory finds providers on the system class path only; elsewhere, and for other
 * options, construct the streams yourself.
 */
@SuppressWarnings("exports") // Whoever uses the shim requires commons-compress too.
public final class LzfaCompressorProvider implements CompressorStreamProvider {
  /** The name of the format. */
  public static final String NAME = "lzfa";

  /** For {@link java.util.ServiceLoader}. */
  public LzfaCompressorProvider() {}

  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, InputStream in, boolean decompressUntilEof) throws CompressorException {
    requireName(name);
    return new LzfaCompressorInputStream(
        in, LzfaReadOptions.defaults().withConcatenated(decompressUntilEof));
  }

  @Override
  @SuppressWarnings("unchecked") // The stream holds out, which is a T.
  public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(
      String name, T out) throws CompressorException {
    requireName(name);
    return (CompressorOutputStream<T>) new LzfaCompressorOutputStream(out);
  }

  @Override
  public Set<String> getInputStreamCompressorNames() {
    return Set.of(NAME);
  }

  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return Set.of(NAME);
  }

  private static void requireName(String name) throws CompressorException {
    if (!NAME.equalsIgnoreCase(name)) {
      throw new CompressorException("this provider knows only " + NAME + ", not " + name);
    }
  }
}

package io.lzfa.compress;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Gives {@code CompressorStreamFactory} the name {@value #NAME}, and names such as {@code
 * lzfa-gzip} for our streams of standard formats, in any letter case and with default options. The
 * factory finds providers on the system class path only; elsewhere, and for other options,
 * construct the streams yourself.
 */
@SuppressWarnings("exports") // Whoever uses the shim requires commons-compress too.
public final class LzfaCompressorProvider implements CompressorStreamProvider {
  /** The name of lzfa's own format. */
  public static final String NAME = "lzfa";

  /** For {@link java.util.ServiceLoader}. */
  public LzfaCompressorProvider() {}

  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, InputStream in, boolean decompressUntilEof) throws CompressorException {
    ShimFormat.Reader reader = find(name).reader();
    try {
      return reader.open(in, decompressUntilEof);
    } catch (IOException e) {
      throw new CompressorException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The stream holds out, which is a T.
  public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(
      String name, T out) throws CompressorException {
    return (CompressorOutputStream<T>) find(name).writer().apply(out);
  }

  @Override
  public Set<String> getInputStreamCompressorNames() {
    return getOutputStreamCompressorNames();
  }

  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return ShimFormat.ALL.stream().map(ShimFormat::name).collect(Collectors.toUnmodifiableSet());
  }

  private static ShimFormat find(String name) throws CompressorException {
    for (ShimFormat format : ShimFormat.ALL) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new CompressorException(
        "this provider knows only %s, not %s"
            .formatted(ShimFormat.ALL.stream().map(ShimFormat::name).toList(), name));
  }
}

package io.lzfa.cli.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lzfa.LzfaException;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Source;
import io.lzfa.gzip.GzipHeader;
import io.lzfa.gzip.GzipOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * The name and the time in a gzip header, which -N stores and restores.
 *
 * @param name empty if there is none that is safe to use
 */
public record StoredName(String name, @Nullable FileTime time) {
  public static final StoredName NONE = new StoredName("", null);

  /** The longest extra field, and a long name after it. */
  private static final int HEADER_SIZE = 80 << 10;

  /** The same encoder of gzip, which also stores what the input has of the two. */
  public static Encoder inHeader(Encoder encoder, Source source) {
    Path path = source.path();
    FileStatus status = source.status();
    if (path == null || status == null || !status.isRegular()) {
      return encoder;
    }
    // As gzip does, the name's own bytes.
    String name =
        new String(String.valueOf(path.getFileName()).getBytes(Word.charset()), ISO_8859_1);
    GzipOptions options = (GzipOptions) encoder.options();
    return new Encoder(
        encoder.format(), options.withName(name).withModified(status.modified().toInstant()));
  }

  /** Of a stored path only the last part counts, so that it leads out of no folder. */
  public static StoredName of(Source source) throws IOException {
    byte[] head = source.head(HEADER_SIZE);
    GzipHeader header;
    try {
      header = GzipHeader.of(head, 0, head.length);
    } catch (LzfaException forTheReaderToReport) {
      return NONE;
    }
    String path = header.name().orElse("");
    String name = new String(path.getBytes(ISO_8859_1), Word.charset());
    if (name.indexOf('\uFFFD') >= 0) {
      name = path; // The RFC's Latin-1, then.
    }
    name = name.replaceFirst(File.separatorChar == '/' ? "(?s).*[/\\\\]" : "(?s).*[/\\\\:]", "");
    boolean usable = !name.matches("\\.\\.?") && name.equals(Messages.printable(name));
    return new StoredName(usable ? name : "", header.modified().map(FileTime::from).orElse(null));
  }
}

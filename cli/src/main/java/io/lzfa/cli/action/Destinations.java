package io.lzfa.cli.action;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.StoredName;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.FileSink;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Origin;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StandardStream;
import io.lzfa.cli.io.StreamSink;
import io.lzfa.cli.io.WriteException;
import io.lzfa.cli.request.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decides where an input's output goes, and refuses the places where it would do harm. */
final class Destinations {
  private static final String NO_TERMINAL =
      "compressed data is not written to a terminal; try 'lzfa --help'";

  private final Request request;
  private final @Nullable FileStatus dictionary;

  Destinations(Request request, @Nullable FileStatus dictionary) {
    this.request = request;
    this.dictionary = dictionary;
  }

  boolean isStandardOutput(Source source) {
    return request.mode() != Request.Mode.TEST
        && (request.output() == null
            ? source.path() == null
            : Request.STANDARD.equals(request.output()));
  }

  /** The format is that of the output, or null if it is plain. */
  Sink open(Source source, @Nullable FileFormat format, Messages messages) throws IOException {
    if (request.mode() == Request.Mode.TEST) {
      return StreamSink.nowhere();
    }
    if (request.removeSource() && dictionary != null) {
      if (dictionary.sharesDataWith(source.status())) {
        throw new Refusal("is the dictionary, which --rm would remove");
      }
    }
    Path input = source.path();
    boolean restoresName = format == null && request.storedName() && !isStandardOutput(source);
    StoredName stored = restoresName ? StoredName.of(source) : StoredName.NONE;
    Origin origin = source.origin().withModified(stored.time());
    Sink sink =
        request.output() == null && input != null
            ? openFile(derivedName(input, format, stored.name()), origin, messages)
            : openShared(origin, messages);
    Compression claimed = Compression.bySuffix(sink.name());
    if (format != null && claimed != null && FileFormat.of(claimed) != format) {
      messages.warn(sink.name(), "is named as " + claimed.kind() + ", but is " + format.kind());
    }
    return sink;
  }

  /** Opens the output that -o names, or else standard output. */
  Sink openShared(Origin origin, Messages messages) throws IOException {
    if (request.output() != null && !request.output().equals(Request.STANDARD)) {
      return openNamed(request.output(), origin, messages);
    }
    if (compresses() && StandardStream.OUTPUT.isTerminal()) {
      throw new Refusal(NO_TERMINAL);
    }
    refuseInputs("standard output", StandardStream.OUTPUT.status(), origin);
    return StreamSink.standardOutput(request.sparse());
  }

  private Path derivedName(Path input, @Nullable FileFormat format, String storedName)
      throws Refusal {
    if (format == null) {
      return storedName.isEmpty()
          ? request.suffixes().plain(input)
          : input.resolveSibling(FileNames.pathOf(storedName));
    }
    String suffix = request.suffixes().markOf(input);
    if (suffix != null && !request.force()) {
      throw new Refusal("already ends in " + suffix + "; use -d to restore it, or -f");
    }
    return request.suffixes().compressed(input, format);
  }

  /** The user chose this name, so a link is followed and a device is written, not replaced. */
  private Sink openNamed(String name, Origin origin, Messages messages) throws IOException {
    // A Path drops the slash, so what was meant as a directory would become a file.
    if (name.endsWith("/") || name.endsWith(File.separator)) {
      throw new Refusal(name + " names a directory, but -o takes a file");
    }
    Path target = StandardStream.meantBy(FileNames.pathOf(name));
    FileStatus existing = statusOf(target);
    if (existing == null || existing.isDirectory()) {
      return openFile(target, origin, messages);
    }
    if (existing.isRegular()) {
      return openFile(
          Files.isSymbolicLink(target) ? target.toRealPath() : target, origin, messages);
    }
    refuseInputs(target.toString(), existing, origin);
    if (compresses() && StandardStream.isTerminal(target)) {
      throw new Refusal(NO_TERMINAL);
    }
    if (existing.isBlockDevice() && !request.force()) {
      throw new Refusal(target + " is a block device; use -f to overwrite it");
    }
    if (request.removeSource()) {
      throw new Refusal(target + " is not a regular file, so --rm could lose the only copy");
    }
    try {
      return StreamSink.special(target);
    } catch (IOException e) {
      throw new WriteException(target.toString(), e);
    }
  }

  private Sink openFile(Path target, Origin origin, Messages messages) throws IOException {
    FileStatus existing = statusOf(target);
    refuseInputs(target.toString(), existing, origin);
    if (existing != null && existing.isDirectory()) {
      throw new Refusal(target + " is a directory");
    }
    if (!request.force() && Files.exists(target, NOFOLLOW_LINKS)) {
      throw new Refusal(target + " already exists; use -f to overwrite it");
    }
    try {
      return new FileSink(target, request.force(), request.sparse(), origin, messages);
    } catch (IOException e) {
      throw new WriteException(target.toString(), e);
    }
  }

  private static @Nullable FileStatus statusOf(Path target) throws WriteException {
    try {
      return FileStatus.of(target);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw new WriteException(target.toString(), e);
    }
  }

  private void refuseInputs(String name, @Nullable FileStatus output, Origin origin)
      throws Refusal {
    for (FileStatus input : origin.files()) {
      if (input.sharesDataWith(output)) {
        throw new Refusal(name + " is the same file as the input");
      }
    }
    if (output != null && output.sharesDataWith(dictionary)) {
      throw new Refusal(name + " is the same file as the dictionary");
    }
  }

  private boolean compresses() {
    return !request.readsCompressed();
  }
}

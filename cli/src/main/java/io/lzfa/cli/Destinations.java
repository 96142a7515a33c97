package io.lzfa.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.FileSink;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StandardStream;
import io.lzfa.cli.io.StreamSink;
import io.lzfa.cli.io.WriteException;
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
  private final Messages messages;

  Destinations(Request request, @Nullable FileStatus dictionary, Messages messages) {
    this.request = request;
    this.dictionary = dictionary;
    this.messages = messages;
  }

  boolean isStandardOutput(Source source) {
    return request.mode() != Request.Mode.TEST
        && (request.output() == null
            ? source.path() == null
            : Request.STANDARD.equals(request.output()));
  }

  Sink open(Source source) throws IOException {
    if (request.mode() == Request.Mode.TEST) {
      return StreamSink.nowhere();
    }
    if (request.removeSource() && dictionary != null) {
      if (dictionary.sharesDataWith(source.status())) {
        throw new Refusal("is the dictionary, which --rm would remove");
      }
    }
    Path input = source.path();
    if (request.output() != null && !isStandardOutput(source)) {
      return openNamed(request.output(), source);
    }
    if (request.output() == null && input != null) {
      return openFile(derivedName(input), source);
    }
    if (compresses() && StandardStream.OUTPUT.isTerminal()) {
      throw new Refusal(NO_TERMINAL);
    }
    refuseInputs("standard output", StandardStream.OUTPUT.status(), source);
    return StreamSink.standardOutput(request.sparse());
  }

  private Path derivedName(Path input) throws Refusal {
    if (!compresses()) {
      return request.names().plain(input);
    }
    String suffix = request.names().suffixOf(input);
    if (suffix != null && !request.force()) {
      throw new Refusal("already ends in " + suffix + "; use -d to restore it, or -f");
    }
    return request.names().compressed(input);
  }

  /** The user chose this name, so a link is followed and a device is written, not replaced. */
  private Sink openNamed(String name, Source source) throws IOException {
    // A Path drops the slash, so what was meant as a directory would become a file.
    if (name.endsWith("/") || name.endsWith(File.separator)) {
      throw new Refusal(name + " names a directory, but -o takes a file");
    }
    Path target = StandardStream.meantBy(FileNames.pathOf(name));
    FileStatus existing = statusOf(target);
    if (existing == null || existing.isDirectory()) {
      return openFile(target, source);
    }
    if (existing.isRegular()) {
      return openFile(Files.isSymbolicLink(target) ? target.toRealPath() : target, source);
    }
    refuseInputs(target.toString(), existing, source);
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

  private Sink openFile(Path target, Source source) throws IOException {
    FileStatus existing = statusOf(target);
    refuseInputs(target.toString(), existing, source);
    if (existing != null && existing.isDirectory()) {
      throw new Refusal(target + " is a directory");
    }
    if (!request.force() && Files.exists(target, NOFOLLOW_LINKS)) {
      throw new Refusal(target + " already exists; use -f to overwrite it");
    }
    try {
      return new FileSink(target, request.force(), request.sparse(), source, messages);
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

  private void refuseInputs(String name, @Nullable FileStatus output, Source source)
      throws Refusal {
    if (output != null && output.sharesDataWith(source.status())) {
      throw new Refusal(name + " is the same file as the input");
    }
    if (output != null && output.sharesDataWith(dictionary)) {
      throw new Refusal(name + " is the same file as the dictionary");
    }
  }

  private boolean compresses() {
    return request.mode() == Request.Mode.COMPRESS;
  }
}

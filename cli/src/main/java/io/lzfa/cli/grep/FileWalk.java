package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.io.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the inputs that the command line names, and on past those that fail. */
final class FileWalk {
  private static final String STANDARD_INPUT = "(standard input)";

  /** What is done with the inputs. */
  interface Visitor {
    /** The path is null for standard input. */
    void visit(@Nullable Path path, String name, boolean amongOthers) throws IOException;

    void failed(String name, Throwable cause);

    void warn(String name, String warning);

    /** Whether the remaining inputs no longer matter. */
    boolean isSettled();
  }

  private final List<String> files;
  private final NameFilter filter;
  private final boolean followsLinks;
  private final boolean recursive;
  private final Visitor visitor;

  /** The directories being searched, to which a link may lead back. */
  private final Set<Object> ancestors = new HashSet<>();

  FileWalk(Arguments<GrepOption> arguments, Visitor visitor) throws UsageException {
    this.visitor = visitor;
    filter = new NameFilter(arguments);
    followsLinks = arguments.has(GrepOption.FOLLOW_LINKS);
    recursive = followsLinks || arguments.has(GrepOption.RECURSIVE);
    files = arguments.operands().isEmpty() && !recursive ? List.of("-") : arguments.files();
  }

  void run() {
    if (files.isEmpty()) {
      try {
        visitDirectory(Path.of(""));
      } catch (IOException e) {
        visitor.failed(".", e);
      }
    }
    for (int i = 0; i < files.size() && !visitor.isSettled(); i++) {
      String file = files.get(i);
      try {
        visitArgument(file);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fail(file.equals("-") ? STANDARD_INPUT : file, e);
      }
    }
  }

  private void visitArgument(String file) throws IOException {
    if (file.equals("-")) {
      visitor.visit(null, STANDARD_INPUT, files.size() > 1);
      return;
    }
    Path path = FileNames.pathOf(file);
    boolean directory = Files.readAttributes(path, BasicFileAttributes.class).isDirectory();
    if (!filter.admits(file, directory)) {
      return;
    }
    if (directory && recursive) {
      visitDirectory(path);
    } else {
      visitor.visit(path, file, files.size() > 1);
    }
  }

  private void visitDirectory(Path directory) throws IOException {
    Object key = followsLinks ? directory.toRealPath() : directory;
    if (!ancestors.add(key)) {
      visitor.warn(directory.toString(), "recursive directory loop");
      return;
    }
    try {
      List<Path> entries = FileNames.entriesOf(directory);
      for (int i = 0; i < entries.size() && !visitor.isSettled(); i++) {
        try {
          visitEntry(entries.get(i));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          fail(entries.get(i).toString(), e);
        }
      }
    } finally {
      ancestors.remove(key);
    }
  }

  /** Devices, and links unless they are followed, are passed over. */
  private void visitEntry(Path entry) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    boolean followed = followsLinks && attributes.isSymbolicLink();
    boolean directory = followed ? Files.isDirectory(entry) : attributes.isDirectory();
    if (!filter.admits(String.valueOf(entry.getFileName()), directory)) {
      return;
    }
    if (directory) {
      visitDirectory(entry);
    } else if ((followed ? Files.readAttributes(entry, BasicFileAttributes.class) : attributes)
        .isRegularFile()) {
      visitor.visit(entry, entry.toString(), true);
    }
  }

  /** A failure to write is no input's fault, and ends the run. */
  private void fail(String name, Throwable cause) {
    if (cause instanceof UncheckedIOException e) {
      throw e;
    }
    visitor.failed(name, cause);
  }
}

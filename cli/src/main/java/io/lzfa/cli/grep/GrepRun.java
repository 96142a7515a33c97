package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.grep.Selection.Report;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Searches each input in turn, and goes on when one fails. */
final class GrepRun {
  private static final String STANDARD_INPUT = "(standard input)";
  private static final byte[] NO_NAME = {};

  private final Arguments<GrepOption> arguments;
  private final Selection selection;
  private final LineMatcher matcher;
  private final Contents contents;
  private final Output out;
  private final Consumer<String> messages;

  /** Set if lines are printed to a file, which would grow without end were it searched. */
  private final @Nullable Object outputKey;

  private boolean selected;
  private boolean failed;

  private interface Step {
    void run() throws IOException;
  }

  GrepRun(
      Arguments<GrepOption> arguments,
      Selection selection,
      LineMatcher matcher,
      Contents contents,
      Output out,
      Consumer<String> messages) {
    this.arguments = arguments;
    this.selection = selection;
    this.matcher = matcher;
    this.contents = contents;
    this.out = out;
    this.messages = messages;
    boolean feedsBack = selection.report() == Report.LINES && selection.maxCount() > 1;
    outputKey = feedsBack ? regularFileKey(StandardStream.OUTPUT.path()) : null;
  }

  /** Returns the exit status. */
  int run(InputStream standardInput) {
    boolean recursive = arguments.has(GrepOption.RECURSIVE);
    List<String> files = arguments.files();
    if (files.isEmpty() && recursive) {
      attempt(".", () -> searchDirectory(Path.of("")));
    } else if (files.isEmpty()) {
      files = List.of("-");
    }
    boolean several = files.size() > 1;
    for (String file : files) {
      if (file.equals("-")) {
        InputStream in = CloseShieldInputStream.wrap(standardInput);
        attempt(STANDARD_INPUT, () -> search(in, Path.of("/dev/fd/0"), STANDARD_INPUT, several));
      } else {
        attempt(file, () -> searchArgument(file, recursive, several));
      }
    }
    return isSettled() || (selected && !failed)
        ? GrepMain.SELECTED
        : failed ? GrepMain.TROUBLE : GrepMain.NOT_SELECTED;
  }

  /** With -q the first selected line decides, whatever failed before it. */
  private boolean isSettled() {
    return selected && selection.report() == Report.NOTHING;
  }

  private void attempt(String name, Step step) {
    if (isSettled()) {
      return;
    }
    try {
      step.run();
    } catch (UncheckedIOException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      failed = true;
      messages.accept(name + ": " + Failures.explain(e));
    }
  }

  private void searchArgument(String file, boolean recursive, boolean several) throws IOException {
    Path path = FileNames.pathOf(file);
    if (recursive && Files.isDirectory(path)) {
      searchDirectory(path);
    } else {
      search(Files.newInputStream(path), path, file, several);
    }
  }

  private void searchDirectory(Path directory) throws IOException {
    for (Path entry : FileNames.entriesOf(directory)) {
      attempt(entry.toString(), () -> searchEntry(entry));
    }
  }

  /** As in grep, links and devices are passed over unless they are named. */
  private void searchEntry(Path entry) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (attributes.isDirectory()) {
      searchDirectory(entry);
    } else if (attributes.isRegularFile()) {
      search(Files.newInputStream(entry), entry, entry.toString(), true);
    }
  }

  private void search(InputStream source, Path path, String name, boolean several)
      throws IOException {
    byte[] label = name.getBytes(Word.charset());
    boolean named =
        arguments.lastOf(GrepOption.NAMES, GrepOption.NO_NAMES) == GrepOption.NAMES
            || (several && !arguments.has(GrepOption.NO_NAMES));
    FileSearch search = new FileSearch(selection, matcher, out, named ? label : NO_NAME);
    try (source) {
      if (outputKey != null && outputKey.equals(regularFileKey(path))) {
        throw new IOException("input file is also the output");
      }
      try (InputStream text = contents.of(source, name)) {
        search.run(new LineReader(text, selection.binaryIsText()));
      }
    }
    // A file that failed gets no count, which would pass for the true one.
    selected |= search.selected() > 0;
    if (selection.report() == Report.COUNT) {
      if (named) {
        out.field(label, ':');
      }
      out.field(search.selected(), '\n');
    } else if (selection.report() == Report.NAME && search.selected() > 0) {
      out.field(label, '\n');
    }
    out.flush();
    if (search.hidesBinary()) {
      messages.accept(name + ": binary file matches");
    }
  }

  private static @Nullable Object regularFileKey(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.isRegularFile() ? attributes.fileKey() : null;
    } catch (IOException e) {
      return null; // Not every system has /dev/fd.
    }
  }
}

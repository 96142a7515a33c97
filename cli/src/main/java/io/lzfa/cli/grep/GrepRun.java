package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.format.Trailer;
import io.lzfa.cli.grep.Selection.Report;
import io.lzfa.cli.grep.input.Contents;
import io.lzfa.cli.grep.input.Text;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Searches each input, reports on it, and keeps what decides the exit status. */
final class GrepRun implements FileWalk.Visitor {
  private final Selection selection;
  private final LineMatcher matcher;
  private final Contents contents;
  private final Layout layout;
  private final Surroundings surroundings;
  private final @Nullable GrepOption naming;
  private final boolean silent;

  /** Set if lines are printed to a file, which would grow without end were it searched. */
  private final @Nullable Object outputKey;

  private boolean selected;
  private boolean searched;
  private boolean matched;
  private boolean sawCrLf;
  private boolean failed;

  GrepRun(
      Arguments<GrepOption> arguments,
      Selection selection,
      LineMatcher matcher,
      Contents contents,
      Layout layout,
      Surroundings surroundings) {
    this.selection = selection;
    this.matcher = matcher;
    this.contents = contents;
    this.layout = layout;
    this.surroundings = surroundings;
    naming = arguments.lastOf(GrepOption.NAMES, GrepOption.NO_NAMES);
    silent = arguments.has(GrepOption.NO_MESSAGES);
    boolean feedsBack = selection.report() == Report.LINES && selection.maxCount() > 1;
    outputKey = feedsBack ? regularFileKey(StandardStream.OUTPUT.path()) : null;
  }

  int status() {
    return isSettled() || (selected && !failed)
        ? GrepMain.SELECTED
        : failed ? GrepMain.TROUBLE : GrepMain.NOT_SELECTED;
  }

  /** Whether text was searched, and no pattern matched in any of it. */
  boolean matchedNothing() {
    return searched && !matched;
  }

  /** Whether a text without a match has its lines end as on Windows. */
  boolean sawCrLf() {
    return sawCrLf;
  }

  /** With -q the first selected line decides, whatever failed before it. */
  @Override
  public boolean isSettled() {
    return selected && selection.report() == Report.NOTHING;
  }

  @Override
  public void failed(String name, Throwable cause) {
    failed = true;
    if (!silent) {
      surroundings.say(name + ": " + Failures.explain(cause));
    }
  }

  @Override
  public void warn(String name, String warning) {
    if (!silent) {
      surroundings.say(name + ": warning: " + warning);
    }
  }

  @Override
  public void visit(@Nullable Path path, String name, boolean amongOthers) throws IOException {
    if (outputKey != null
        && outputKey.equals(regularFileKey(path == null ? StandardStream.INPUT.path() : path))) {
      throw new IOException("input file is also the output");
    }
    layout.startFile(
        name.getBytes(Word.charset()), naming == null ? amongOthers : naming == GrepOption.NAMES);
    FileSearch search;
    try (InputStream source = path == null ? surroundings.in() : Files.newInputStream(path);
        Text text = contents.open(source, name)) {
      search = new FileSearch(selection, matcher, layout, text);
      search.run();
      if (search.readAll()) {
        warnOfOddities(text, search, name);
      }
    }
    report(search, name);
  }

  private void warnOfOddities(Text text, FileSearch search, String name) {
    for (Trailer trailer : text.trailers()) {
      warn(name, trailer.describe());
    }
    if (!search.hasMatched() && selection.lines().end() == Lines.LINE_FEED) {
      sawCrLf |= text.hasCrLf();
      if (text.mayBeUtf16()) {
        warn(name, "it may be UTF-16, but has no byte-order mark and was searched as bytes");
      }
    }
  }

  /** A file that failed gets no count and is in no list, which would pass for the truth. */
  private void report(FileSearch search, String name) {
    boolean any = search.selected() > 0;
    selected |= any;
    searched |= selection.maxCount() > 0;
    matched |= search.hasMatched();
    if (selection.report() == Report.COUNT) {
      layout.count(search.selected());
    } else if (selection.report()
        == (any ? Report.NAME_IF_SELECTED : Report.NAME_UNLESS_SELECTED)) {
      layout.name();
    }
    layout.flush();
    if (search.hidesBinary()) {
      surroundings.say(name + ": binary file matches");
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

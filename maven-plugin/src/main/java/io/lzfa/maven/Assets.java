package io.lzfa.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the files to precompress. */
final class Assets {
  private static final Pattern TEXT_LIKE =
      Pattern.compile(
          "(?is).*\\.(html?|xhtml|css|[cm]?js|json|map|webmanifest|svg|xml|txt|md|csv"
              + "|wasm|ttf|otf|eot|ico)");

  /** Taking these would compress each build's outputs again in the next. */
  private static final Pattern OUTPUTS =
      Pattern.compile("(?is).*(\\.(gz|br|zst|lzfa)|" + Pattern.quote(Output.PARTIAL) + ")");

  private static final Pattern ANT_TOKEN = Pattern.compile("(?s)\\*\\*/|\\*\\*|.");

  private final List<Pattern> includes;
  private final List<Pattern> excludes;
  private final long minSize;

  Assets(List<String> includes, List<String> excludes, long minSize) {
    this.includes = items(includes).isEmpty() ? List.of(TEXT_LIKE) : patterns(includes);
    this.excludes = patterns(excludes);
    this.minSize = minSize;
  }

  /** The items of a list parameter. Maven gives null for an empty element, and keeps commas. */
  static List<String> items(List<String> parameter) {
    return parameter.stream()
        .filter(Objects::nonNull)
        .flatMap(element -> Stream.of(element.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static List<Pattern> patterns(List<String> parameter) {
    return items(parameter).stream().map(Assets::fromAnt).toList();
  }

  private static Pattern fromAnt(String pattern) {
    String slashed =
        pattern.replace('\\', '/').replaceFirst("^\\.?/", "").replaceFirst("/$", "/**");
    String regex =
        ANT_TOKEN
            .matcher(slashed)
            .results()
            .map(
                token ->
                    switch (token.group()) {
                      case "**/" -> "(.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> Pattern.quote(token.group());
                    })
            .collect(Collectors.joining());
    return Pattern.compile(regex, Pattern.DOTALL);
  }

  /** Each chosen file once, even if the folders overlap. Links to folders are not followed. */
  SortedSet<Path> below(List<Path> folders) throws IOException {
    SortedSet<Path> assets = new TreeSet<>();
    for (Path folder : folders) {
      Path root = folder.toRealPath();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = root.relativize(file).toString().replace(File.separatorChar, '/');
          if (takes(name) && Files.size(file) >= minSize) {
            assets.add(file);
          }
        }
      } catch (UncheckedIOException e) {
        throw new IOException("cannot search " + folder + ": " + e.getCause(), e);
      }
    }
    return assets;
  }

  boolean takes(String name) {
    return !OUTPUTS.matcher(name).matches()
        && includes.stream().anyMatch(pattern -> pattern.matcher(name).matches())
        && excludes.stream().noneMatch(pattern -> pattern.matcher(name).matches());
  }
}

package io.lzfa.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes compressed copies beside the web assets of the build's output. */
@Mojo(name = "precompress", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class PrecompressMojo extends AbstractMojo {
  /** Where Spring Boot, Quarkus, servlet containers and Vert.x look on the class path. */
  private static final List<String> STATIC_FOLDERS =
      List.of("static", "public", "resources", "META-INF/resources", "webroot");

  /**
   * The folders to search. By default they are static, public, resources, META-INF/resources and
   * webroot, in the build's output directory, and all that a war shows to browsers.
   */
  @Parameter(property = "lzfa.directories")
  List<File> directories = List.of();

  /** Ant-style patterns of the files to take. By default they are the text-like assets. */
  @Parameter(property = "lzfa.includes")
  List<String> includes = List.of();

  /** Ant-style patterns of files to leave alone. */
  @Parameter(property = "lzfa.excludes")
  List<String> excludes = List.of();

  /** Any of gzip, brotli and zstd. */
  @Parameter(property = "lzfa.formats", defaultValue = "gzip,brotli,zstd")
  List<String> formats = List.of();

  /** The level, from 1 (fastest) to 9 (smallest). */
  @Parameter(property = "lzfa.level", defaultValue = "9")
  int level;

  /** A file of fewer bytes is left alone. */
  @Parameter(property = "lzfa.minSize", defaultValue = "256")
  long minSize;

  /** Compresses nothing, but still removes the outputs that have become stale. */
  @Parameter(property = "lzfa.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  File outputDirectory = new File("");

  @Parameter(
      defaultValue = "${project.build.directory}/lzfa/${mojoExecution.executionId}.properties",
      readonly = true)
  File ledgerFile = new File("");

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  String version = "";

  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  @Nullable MojoExecution execution;

  @SuppressWarnings("deprecation") // Its successor would need an index of this jar's classes.
  @Component
  @Nullable LifecycleExecutor maven;

  /** Makes the goal, which Maven then configures. */
  public PrecompressMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    try {
      Ledger ledger = Ledger.read(ledgerFile.toPath());
      Precompressor precompressor = new Precompressor(encodings(), checkedLevel(), version, ledger);
      List<Path> folders = folders();
      SortedSet<Path> assets = assetsIn(folders);
      ExplodedWar war = explodedWar();
      if (war != null) {
        war.dropCopies(ledger.outputs(), outputDirectory.toPath());
        folders.add(war.folder());
        for (Path asset : assetsIn(List.of(war.folder()))) {
          if (!war.hides(asset)) {
            assets.add(asset);
          }
        }
      }
      precompressor.removeStale(assets, !skip);
      if (skip) {
        precompressor.throwFailures();
        getLog().info("Precompression is skipped");
      } else if (assets.isEmpty()) {
        precompressor.throwFailures();
        getLog()
            .warn(
                "Found no asset to precompress in "
                    + folders
                    + "; see the parameters directories, includes and minSize");
      } else {
        getLog().info(precompressor.writeMissing());
      }
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private @Nullable ExplodedWar explodedWar() throws MojoExecutionException {
    if (session == null || maven == null || execution == null || !directories.isEmpty()) {
      return null;
    }
    boolean isWar = session.getCurrentProject().getPackaging().equals("war");
    return isWar ? ExplodedWar.make(session, maven, execution) : null;
  }

  private SortedSet<Path> assetsIn(List<Path> folders) throws IOException {
    return new Assets(includes, excludes, minSize)
        .below(folders.stream().filter(Files::isDirectory).toList());
  }

  private List<Encoding> encodings() throws MojoExecutionException {
    List<Encoding> encodings = new ArrayList<>();
    for (String name : Assets.items(formats)) {
      encodings.add(
          Encoding.named(name)
              .orElseThrow(
                  () ->
                      new MojoExecutionException(
                          "formats: '" + name + "' is not one of gzip, brotli and zstd")));
    }
    if (encodings.isEmpty()) {
      throw new MojoExecutionException("formats: name at least one of gzip, brotli and zstd");
    }
    return encodings.stream().distinct().toList();
  }

  private int checkedLevel() throws MojoExecutionException {
    if (level < 1 || level > 9) {
      throw new MojoExecutionException("level: must be 1 to 9 for every format, not " + level);
    }
    return level;
  }

  private List<Path> folders() {
    Stream<Path> folders =
        directories.isEmpty()
            ? STATIC_FOLDERS.stream().map(outputDirectory.toPath()::resolve)
            : directories.stream().map(File::toPath);
    for (File directory : directories) {
      if (!directory.isDirectory()) {
        getLog().warn("directories: " + directory + " is no folder");
      }
    }
    return new ArrayList<>(folders.toList());
  }
}

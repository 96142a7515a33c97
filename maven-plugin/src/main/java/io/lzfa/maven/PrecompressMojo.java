package io.lzfa.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes compressed copies beside the web assets of the build's output. */
@Mojo(name = "precompress", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class PrecompressMojo extends AbstractMojo {
  /** Where Spring Boot, Quarkus, servlet containers and Vert.x look on the class path. */
  private static final List<String> STATIC_FOLDERS =
      List.of("static", "public", "resources", "META-INF/resources", "webroot");

  /**
   * The folders to search. By default they are static, public, resources, META-INF/resources and
   * webroot, in the build's output directory.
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

  /** Makes the goal, which Maven then configures. */
  public PrecompressMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    try {
      Precompressor precompressor =
          new Precompressor(encodings(), checkedLevel(), version, Ledger.read(ledgerFile.toPath()));
      precompressor.removeStale(new Assets(includes, excludes, minSize).below(folders()), !skip);
      if (skip) {
        precompressor.throwFailures();
        getLog().info("Precompression is skipped");
      } else {
        getLog().info(precompressor.writeMissing());
      }
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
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
    return folders.filter(Files::isDirectory).toList();
  }
}

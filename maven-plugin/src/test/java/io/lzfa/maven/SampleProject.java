package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of {@code src/test/sample}, and the Maven that builds it. */
record SampleProject(Path root) {
  static final List<String> ASSETS =
      List.of("index.html", "style.css", "app.js", "lib/jquery.min.js");

  private static final String JQUERY = "/META-INF/resources/webjars/jquery/3.7.1/jquery.min.js";

  static SampleProject copyTo(Path root) throws IOException {
    Path original = Path.of("src/test/sample");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(original.relativize(file)));
      }
    }
    SampleProject project = new SampleProject(root);
    try (InputStream in = SampleProject.class.getResourceAsStream(JQUERY)) {
      Files.copy(in, Files.createDirectory(project.source("lib")).resolve("jquery.min.js"));
    }
    return project;
  }

  /** Makes it a war project, whose assets are in {@code src/main/webapp}. */
  Path becomeWar(String settings) throws IOException {
    edit("<version>1</version>", "<version>1</version><packaging>war</packaging>");
    String plugin = "<artifactId>maven-war-plugin</artifactId>";
    edit(
        plugin,
        plugin
            + "<configuration><failOnMissingWebXml>false</failOnMissingWebXml>"
            + settings
            + "</configuration>");
    return Files.move(source(""), root.resolve("src/main/webapp"));
  }

  void edit(String inPom, String replacement) throws IOException {
    Path pom = root.resolve("pom.xml");
    Files.writeString(pom, Files.readString(pom).replace(inPom, replacement));
  }

  /** The manual's first block of code that follows this text. */
  static String example(String after) throws IOException {
    String page = Files.readString(Path.of("../docs/precompressing.md"));
    int start = page.indexOf('\n', page.indexOf("```", page.indexOf(after))) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  Path source(String asset) {
    return root.resolve("src/main/resources/static").resolve(asset);
  }

  Path built(String asset) {
    return root.resolve("target/classes/static").resolve(asset);
  }

  /** Runs Maven, checks its exit status, and returns what it printed. */
  String maven(int status, String... arguments) throws IOException, InterruptedException {
    String mvn = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", mvn).toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Douter.repository=" + Path.of(System.getProperty("local.repository")).toUri(),
                "-Dmaven.repo.local=" + System.getProperty("sample.repository"),
                "-Dlzfa.version=" + System.getProperty("lzfa.version")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("MAVEN_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1");
    return run(builder, status);
  }

  String run(ProcessBuilder builder, int status) throws IOException, InterruptedException {
    Path log = root.resolve("output.log");
    Process process = builder.directory(root.toFile()).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ends in time").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(process.exitValue()).as(output).isEqualTo(status);
    return output;
  }
}

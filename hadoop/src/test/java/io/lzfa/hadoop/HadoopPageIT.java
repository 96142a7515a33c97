package io.lzfa.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.RunJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's {@code hadoop jar} command on the local job runner, in a JVM that gets the
 * codec through {@code -libjars} alone.
 */
class HadoopPageIT {
  private static final Pattern COMMAND = Pattern.compile("(?s)```sh\\s+hadoop jar (.*?)```");

  @TempDir Path folder;

  @Test
  void theJobSplitsItsInputAndCompressesItsShuffleAndOutput() throws Exception {
    List<String> words = IntStream.range(1000, 4000).mapToObj(i -> "word" + i).toList();
    byte[] text = (String.join("\n", words) + "\n").repeat(2).getBytes(UTF_8);
    byte[] input = Lzfa.compress(text, LzfaOptions.level(1).withChunkSize(4096));
    Files.write(Files.createDirectory(folder.resolve("in")).resolve("words.lzfa"), input);
    Files.copy(Path.of("target/lzfa-hadoop.jar"), folder.resolve("lzfa-hadoop.jar"));
    writeJobJar();
    writeSite(input.length / 3 + 1);

    assertThat(hadoopJar(documentedArguments())).as("map tasks").isEqualToIgnoringNewLines("3");
    byte[] output = Lzfa.decompress(Files.readAllBytes(folder.resolve("out/part-r-00000.lzfa")));
    assertThat(new String(output, UTF_8).lines())
        .containsExactlyElementsOf(words.stream().map(word -> word + "\t2").toList());
  }

  private static List<String> documentedArguments() throws IOException {
    Matcher command = COMMAND.matcher(Files.readString(Path.of("../docs/hadoop.md")));
    assertThat(command.find()).isTrue();
    return List.of(
        command.group(1).replace("MyJob", WordCount.class.getName()).split("[\\s\\\\]+"));
  }

  private void writeJobJar() throws IOException {
    String entry = WordCount.class.getName().replace('.', '/') + ".class";
    try (InputStream code = WordCount.class.getResourceAsStream("/" + entry);
        JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(folder.resolve("job.jar")))) {
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
    }
  }

  private void writeSite(int splitSize) throws IOException {
    Configuration site = new Configuration(false);
    site.set("hadoop.tmp.dir", folder.resolve("tmp").toString());
    site.set("mapreduce.jobtracker.staging.root.dir", folder.resolve("staging").toString());
    site.setInt("mapreduce.client.completion.pollinterval", 50);
    site.setInt("mapreduce.input.fileinputformat.split.maxsize", splitSize);
    site.setBoolean("mapreduce.map.output.compress", true);
    site.set("mapreduce.map.output.compress.codec", LzfaCodec.class.getName());
    Path conf = Files.createDirectory(folder.resolve("conf"));
    try (OutputStream out = Files.newOutputStream(conf.resolve("mapred-site.xml"))) {
      site.writeXml(out);
    }
  }

  /** Starts the class that the {@code hadoop} script does, and returns what it prints. */
  private String hadoopJar(List<String> arguments) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar") && !entry.endsWith("lzfa-hadoop.jar"))
            .collect(joining(File.pathSeparator, "conf" + File.pathSeparator, ""));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath, RunJar.class.getName()));
    command.addAll(arguments);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the job ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as("%s", Files.readString(err)).isZero();
    return Files.readString(out);
  }
}

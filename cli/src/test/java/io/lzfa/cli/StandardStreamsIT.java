package io.lzfa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

/** The data has standard output to itself, whatever that is connected to. */
class StandardStreamsIT extends ShellFixture {
  /** Prints through {@code System.out} and past it, before and after the command. */
  public static final class Agent extends Thread {
    public static void premain(String arguments) throws IOException {
      System.out.println("agent starts");
      new FileOutputStream(FileDescriptor.out).write("agent writes\n".getBytes(UTF_8));
      Runtime.getRuntime().addShutdownHook(new Agent());
    }

    @Override
    public void run() {
      System.out.println("agent ends");
    }
  }

  private void writeAgent() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Agent.class.getName());
    String name = Agent.class.getName().replace('.', '/') + ".class";
    try (InputStream code = Agent.class.getResourceAsStream("/" + name);
        JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(directory.resolve("agent.jar")), manifest)) {
      jar.putNextEntry(new JarEntry(name));
      code.transferTo(jar);
    }
  }

  @Test
  void nothingThatTheJvmOrAnAgentPrintsReachesTheData() throws Exception {
    writeAgent();
    write("a", TEXT);
    Result result =
        run(
            """
            set -e
            export JAVA_TOOL_OPTIONS='-XX:+PrintGCDetails -XX:+PrintCommandLineFlags'
            lzfa -1c a > a.lzfa
            _JAVA_OPTIONS=-Xlog:gc:file=/dev/stdout::filecount=0 lzfa -do /dev/fd/1 a.lzfa | cmp - a
            export JDK_JAVA_OPTIONS=-javaagent:agent.jar
            lzfacat a.lzfa > copy
            lzfagrep -c '' a.lzfa
            """);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(read("copy")).isEqualTo(TEXT);
    assertThat(result.text()).matches("\\d+\n");
    assertThat(result.err()).contains("[gc", "MaxHeapSize", "agent writes", "agent ends");
  }

  @Test
  void outputContinuesWhereTheDescriptorStands() throws Exception {
    writeCompressed("a.lzfa", "b\n".getBytes(UTF_8));
    String script = "{ echo a; lzfacat a.lzfa; echo c; } > f; lzfacat a.lzfa >> f; cat f";
    assertThat(succeed(script).text()).isEqualTo("a\nb\nc\nb\n");
  }

  @Test
  void theUsersOwnDescriptorsAreLeftAlone() throws Exception {
    write("a", TEXT);
    succeed(
        """
        lzfa -1 -D /dev/fd/9 -c /dev/fd/8 9<a 8<a > delta
        lzfa -dc -D /dev/fd/9 delta 3<a 4<a 5<a 6<a 7<a 8<a 9<a | cmp - a
        """);
  }

  @Test
  void aClosedStandardOutputIsAnErrorAndAClosedStandardErrorIsNone() throws Exception {
    write("a", TEXT);
    fail("lzfa -1c a >&-", "standard output: Bad file descriptor");
    succeed("lzfa -1vc a 2>&- > a.lzfa");
    assertThat(restore("a.lzfa")).isEqualTo(TEXT);
  }

  @Test
  void socketsAndPipesInNonBlockingModeAreWaitedOn() throws Exception {
    assumeTool("perl -MFcntl -MSocket -e1");
    byte[] content = noise(1 << 20);
    writeCompressed("a.lzfa", content);
    // The input comes late, and the output is left to fill up before any of it is read.
    String script =
        """
        use Fcntl; use Socket;
        pipe(IN, FEED); socketpair(OUT, DRAIN, AF_UNIX, SOCK_STREAM, 0);
        unless (fork) {
          fcntl($_, F_SETFL, O_NONBLOCK) for *IN, *OUT;
          open STDIN, "<&IN"; open STDOUT, ">&OUT"; exec "lzfacat";
        }
        close IN; close OUT;
        unless (fork) { select undef, undef, undef, 0.5; print FEED `cat a.lzfa`; exit; }
        close FEED; sleep 1; print while <DRAIN>;
        """;
    assertThat(succeed("perl -e '" + script + "'").out()).isEqualTo(content);
  }
}

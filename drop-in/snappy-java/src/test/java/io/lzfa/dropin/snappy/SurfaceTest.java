package io.lzfa.dropin.snappy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Compressor;
import io.lzfa.dropin.kit.Jvm;
import io.lzfa.dropin.kit.RandomCalls;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Surface;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyFramedOutputStream;

class SurfaceTest {
  @Test
  void everyPublicAndProtectedMemberLinks() throws Exception {
    Path jar = Side.nativeJar("snappy-java");
    Set<String> missing = Surface.of(Fixtures.nativeSide(), jar);
    assertThat(missing).hasSizeGreaterThan(300);
    missing.removeAll(Surface.of(Side.dropIn(), jar));
    assertThat(missing).isEmpty();
  }

  @Test
  void everyCallWithAnAddressIsRefusedWithTheWayOut() {
    List<Method> calls =
        RandomCalls.methodsOf(Snappy.class, ".*ompress.*").stream()
            .filter(method -> method.getParameterTypes()[0] == long.class)
            .toList();
    assertThat(calls)
        .hasSize(4)
        .allSatisfy(
            call ->
                assertThatThrownBy(
                        () ->
                            call.invoke(
                                null, Collections.nCopies(call.getParameterCount(), 0L).toArray()))
                    .cause()
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContainingAll("pure Java", "direct buffers"));
  }

  static final class TwoCalls {
    public static void main(String[] arguments) throws IOException {
      new SnappyFramedOutputStream(OutputStream.nullOutputStream()).close();
      System.out.print(Snappy.uncompressString(Snappy.compress("restored")));
    }
  }

  @Test
  void theRealJarOnTheClassPathIsReportedOnce() throws Exception {
    List<Path> both =
        Stream.concat(Side.dropIn().classPath().stream(), Stream.of(Side.nativeJar("snappy-java")))
            .toList();
    assertThat(new Jvm().with("-cp", both).run(TwoCalls.class))
        .containsOnlyOnce("Exclude org.xerial.snappy:snappy-java");
  }

  @Test
  void aloneOnTheModulePathItSaysNothing() throws Exception {
    Jvm jvm =
        new Jvm()
            .with("--add-modules=org.xerial.snappy")
            .with("-p", List.of(Side.homeOf(Snappy.class), Side.homeOf(Compressor.class)))
            .with("-cp", List.of(Side.homeOf(TwoCalls.class)));
    assertThat(jvm.run(TwoCalls.class)).isEqualTo("restored");
  }
}

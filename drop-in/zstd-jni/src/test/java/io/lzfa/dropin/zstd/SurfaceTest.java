package io.lzfa.dropin.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.SequenceProducer;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.dropin.kit.RandomCalls;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Surface;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceTest {
  @ParameterizedTest
  @ValueSource(strings = {"zstd-jni", "older-zstd-jni"})
  void everyPublicAndProtectedMemberLinks(String name) throws Exception {
    Path jar = Side.nativeJar(name);
    Set<String> missing = Surface.of(Side.withNative(name), jar);
    assertThat(missing).hasSizeGreaterThan(420);
    missing.removeAll(Surface.of(Side.dropIn(), jar));
    assertThat(missing).isEmpty();
  }

  @Test
  void everyCallWithAnAddressIsRefusedWithTheWayOut() {
    List<Method> calls = RandomCalls.methodsOf(Zstd.class, ".*Unsafe|set.*|load.*|register.*");
    assertThat(calls).hasSize(29);
    for (Method call : calls) {
      Object[] arguments =
          RandomCalls.arguments(
              call, new Random(1), n -> new byte[8], type -> type == long.class ? 0L : null);
      assertThatThrownBy(() -> call.invoke(null, arguments))
          .cause()
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContainingAll("pure Java", "Use ", "com.github.luben:zstd-jni");
    }
  }

  @Test
  void aSequenceProducerIsRefusedBeforeItIsAskedForAnything() {
    SequenceProducer producer =
        (SequenceProducer)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SequenceProducer.class},
                (proxy, method, arguments) -> {
                  throw new AssertionError(method);
                });
    assertThatThrownBy(() -> new ZstdCompressCtx().registerSequenceProducer(producer))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("sequence producer");
  }
}

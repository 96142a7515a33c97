package io.lzfa.bench.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.bench.search.ReplaceBenchmark.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplaceBenchmarkTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void bothSidesFindTheSameOccurrences(Shape shape) {
    ReplaceBenchmark replacing = built(shape);
    ReplaceBenchmark rescanning = built(shape);
    for (int call = 0; call < 200; call++) {
      assertThat(replacing.replace()).isPositive().isEqualTo(rescanning.rescan());
    }
  }

  private static ReplaceBenchmark built(Shape shape) {
    ReplaceBenchmark benchmark = new ReplaceBenchmark();
    benchmark.shape = shape;
    benchmark.length = 1000;
    benchmark.build();
    return benchmark;
  }
}

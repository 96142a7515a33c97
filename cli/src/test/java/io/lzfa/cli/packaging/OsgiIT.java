package io.lzfa.cli.packaging;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.brotli.Brotli;
import io.lzfa.search.Search;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.Encoder;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.Strings;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWiring;

/** The libraries as bundles in Felix. */
class OsgiIT {
  private static final String PACKAGE = "osgi.wiring.package";

  private Framework felix;

  @BeforeEach
  void start(@TempDir Path storage) throws Exception {
    felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    storage.toString(),
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
  }

  @AfterEach
  void stop() throws Exception {
    felix.stop();
    felix.waitForStop(0);
  }

  private Bundle install(Class<?> member) throws Exception {
    Bundle bundle = felix.getBundleContext().installBundle(Jars.of(member).toUri().toString());
    bundle.start();
    return bundle;
  }

  @ParameterizedTest
  @ValueSource(classes = {Lzfa.class, Search.class})
  void resolvesAloneAndExportsWhatItsModuleDoes(Class<?> member) throws Exception {
    Bundle bundle = install(member);
    ModuleDescriptor module =
        ModuleFinder.of(Jars.of(member)).find(bundle.getSymbolicName()).orElseThrow().descriptor();
    assertThat(bundle.adapt(BundleWiring.class).getCapabilities(PACKAGE))
        .map(export -> (String) export.getAttributes().get(PACKAGE))
        .containsExactlyInAnyOrderElementsOf(
            module.exports().stream().map(ModuleDescriptor.Exports::source).toList());
  }

  @Test
  void writesBrotliWithItsWordsAndWiresToCommonsCompress() throws Exception {
    for (Class<?> member : List.of(IOUtils.class, Encoder.class, Strings.class)) {
      install(member);
    }
    Bundle compress = install(CompressorInputStream.class);
    Bundle codec = install(Lzfa.class);
    byte[] text = "the government of the international community".getBytes(US_ASCII);
    Class<?> brotli = codec.loadClass(Brotli.class.getName());
    assertThat(brotli).isNotSameAs(Brotli.class);
    assertThat(brotli.getMethod("compress", byte[].class).invoke(null, text))
        .isEqualTo(Brotli.compress(text));
    assertThat(codec.loadClass("io.lzfa.compress.LzfaCompressorInputStream").getSuperclass())
        .isSameAs(compress.loadClass(CompressorInputStream.class.getName()));
  }
}

package io.lzfa;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {
  private static final Path CLASSES = Path.of("target/classes").toAbsolutePath();

  /** Top down: a package may use only those after it. */
  private static final List<String> ORDER =
      Stream.of(
              ".compress",
              "",
              ".frame",
              ".encode",
              ".block",
              ".parse",
              ".match",
              ".index",
              ".index.core",
              ".entropy",
              ".bytes")
          .map(name -> "io.lzfa" + name)
          .toList();

  @Test
  void packagesDependOneWay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : ORDER) {
      layers = layers.layer(name).definedBy(name);
    }

    layers = layers.whereLayer(ORDER.get(0)).mayNotBeAccessedByAnyLayer();
    for (int i = 1; i < ORDER.size(); i++) {
      String[] above = ORDER.subList(0, i).toArray(String[]::new);
      layers = layers.whereLayer(ORDER.get(i)).mayOnlyBeAccessedByLayers(above);
    }
    layers
        .whereLayer("io.lzfa.entropy")
        .mayOnlyBeAccessedByLayers("io.lzfa.frame", "io.lzfa.encode", "io.lzfa.block")
        .whereLayer("io.lzfa.compress")
        .mayOnlyAccessLayers("io.lzfa")
        .ensureAllClassesAreContainedInArchitecture()
        .check(new ClassFileImporter().importPath(CLASSES));
  }

  @Test
  void theModuleWorksWithNothingBesideIt(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("Main.java"),
        """
        public class Main {
          public static void main(String[] args) throws Exception {
            byte[] restored = io.lzfa.Lzfa.decompress(io.lzfa.Lzfa.compress(new byte[5000]));
            System.out.print(io.lzfa.Lzfa.class.getModule() + " " + restored.length);
          }
        }
        """);
    assertThat(
            ChildJvm.run(folder, "-p", CLASSES.toString(), "--add-modules", "io.lzfa", "Main.java"))
        .isEqualTo("module io.lzfa 5000");
  }
}

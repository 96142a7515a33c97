package io.lzfa;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest {
  private static final Path CLASSES = Path.of("target/classes").toAbsolutePath();

  private static final JavaClasses CODE = new ClassFileImporter().importPath(CLASSES);

  /**
   * The interfaces and exceptions that all formats share. They use nothing, so all may use them.
   */
  private static final DescribedPredicate<JavaClass> CONTRACTS =
      resideInAPackage("io.lzfa").and(INTERFACES.or(belongTo(assignableTo(LzfaException.class))));

  /** Top down: a layer may use only those after it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("io.lzfa.compress"),
          List.of("io.lzfa.detect"),
          List.of("io.lzfa.gzip", "io.lzfa.zstd", "io.lzfa.brotli", "io.lzfa.snappy"),
          List.of("io.lzfa"),
          List.of("io.lzfa.format.*.."),
          List.of("io.lzfa.stream"),
          List.of("io.lzfa.threads"),
          List.of("io.lzfa.core"),
          List.of("io.lzfa.format"),
          List.of("io.lzfa.searching"),
          List.of("io.lzfa.read"),
          List.of("io.lzfa.parse"),
          List.of("io.lzfa.index"),
          List.of("io.lzfa.match.."),
          List.of("io.lzfa.index.core"),
          List.of("io.lzfa.entropy.."),
          List.of("io.lzfa.lz77", "io.lzfa.concurrent"),
          List.of("io.lzfa.bytes"));

  /** Each format's own packages, public and internal. */
  private static final List<List<String>> FORMATS =
      List.of(
          List.of("io.lzfa.format.lzfa.."),
          List.of("io.lzfa.gzip", "io.lzfa.format.deflate.."),
          List.of("io.lzfa.zstd", "io.lzfa.format.zstd.."),
          List.of("io.lzfa.brotli", "io.lzfa.format.brotli.."),
          List.of("io.lzfa.snappy", "io.lzfa.format.snappy.."));

  @Test
  void layersDependOneWay() {
    classes().should().resideInAnyPackage(flat(LAYERS.stream())).check(CODE);
    for (int i = 1; i < LAYERS.size(); i++) {
      forbid(flat(Stream.of(LAYERS.get(i))), flat(LAYERS.stream().limit(i)));
    }
    slices()
        .matching("io.lzfa.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), CONTRACTS)
        .check(CODE);
  }

  @Test
  void theContractsUseNoInnerPackage() {
    noClasses()
        .that(CONTRACTS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.lzfa.*..")
        .check(CODE);
  }

  @Test
  void noFormatUsesAnother() {
    for (List<String> format : FORMATS) {
      forbid(flat(Stream.of(format)), flat(FORMATS.stream().filter(other -> other != format)));
    }
  }

  @Test
  void readersUseNoWriterParserOrFinder() {
    forbid(
        new String[] {"..read", "..spec"},
        "..write",
        "io.lzfa.core",
        "io.lzfa.searching",
        "io.lzfa.parse",
        "io.lzfa.match..",
        "io.lzfa.index..");
  }

  @Test
  void parsersAndFindersKnowNoCoder() {
    forbid(new String[] {"io.lzfa.parse", "io.lzfa.match..", "io.lzfa.index.."}, "..entropy..");
  }

  @Test
  void theShimAndTheDetectionUseThePublicApiAlone() {
    forbid(new String[] {"io.lzfa.compress", "io.lzfa.detect"}, flat(LAYERS.stream().skip(4)));
  }

  private static void forbid(String[] users, String... used) {
    for (String name : flat(Stream.of(List.of(users), List.of(used)))) {
      assertThat(CODE.that(resideInAPackage(name))).as("the classes in %s", name).isNotEmpty();
    }
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat(resideInAnyPackage(used).and(not(CONTRACTS)))
        .check(CODE);
  }

  private static String[] flat(Stream<List<String>> groups) {
    return groups.flatMap(List::stream).toArray(String[]::new);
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

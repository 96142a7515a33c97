package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported packages to {@code api.txt}, from which no released line may ever go. */
class ApiTest {
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void theApiIsTheListedOne() throws Exception {
    List<String> api = new ArrayList<>();
    ModuleDescriptor module = ModuleFinder.of(CLASSES).find("io.lzfa").orElseThrow().descriptor();
    for (ModuleDescriptor.Exports exports : module.exports()) {
      for (Class<?> type : publicTypesIn(exports.source())) {
        api.addAll(signaturesOf(type));
      }
    }
    api.sort(null);
    Path found = Files.write(Path.of("target/api.txt"), api);

    assertThat(found).hasSameTextualContentAs(Path.of("src/test/resources/api.txt"));
  }

  private static List<Class<?>> publicTypesIn(String packageName)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    Path folder = CLASSES.resolve(packageName.replace('.', '/'));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[A-Z]*.class")) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(".class", "");
        types.add(Class.forName(packageName + "." + name));
      }
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return types;
  }

  private static List<String> signaturesOf(Class<?> type) {
    return Stream.concat(Stream.of(declarationOf(type)), membersOf(type))
        .map(line -> line.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])|public |synchronized ", ""))
        .map(line -> type.getName() + ": " + line)
        .toList();
  }

  private static String declarationOf(Class<?> type) {
    Class<?> visible = type;
    while (!Modifier.isPublic(visible.getSuperclass().getModifiers())) {
      visible = visible.getSuperclass();
    }
    return Stream.concat(
            Stream.of(visible.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .collect(
            Collectors.joining(", ", Modifier.toString(type.getModifiers()) + " class, a ", ""));
  }

  private static Stream<String> membersOf(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic())
        .map(m -> m instanceof Field f ? f.toGenericString() : ((Executable) m).toGenericString())
        .map(signature -> signature.replace(type.getName() + ".", ""));
  }
}

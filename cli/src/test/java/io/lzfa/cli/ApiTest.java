package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.search.Search;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the libraries' exported packages to the lists in {@code config/api}, from which no released
 * line may ever go. It stands here because this module uses both libraries.
 */
class ApiTest {
  @ParameterizedTest
  @ValueSource(classes = {Lzfa.class, Search.class})
  void theApiIsTheListedOne(Class<?> member) throws Exception {
    Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(location).find(member.getPackageName()).orElseThrow();
    List<String> api = new ArrayList<>();
    List<String> implied = new ArrayList<>();
    for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
      for (Class<?> type : publicTypesIn(module, exports.source())) {
        api.addAll(linesOf(type, Stream.concat(Stream.of(declarationOf(type)), membersOf(type))));
        implied.addAll(linesOf(type, inheritedBy(type)));
      }
    }
    api.sort(null);
    String list = module.descriptor().name() + ".txt";
    Path found = Files.write(Path.of("target", list), api);

    for (String release : List.of("1.0.0", "1.1.0", "1.2.0")) {
      assertThat(Stream.concat(api.stream(), implied.stream()))
          .as("what release %s offered", release)
          .containsAll(Files.readAllLines(Path.of("../config/api", release, list)));
    }
    assertThat(found).hasSameTextualContentAs(Path.of("../config/api", list));
  }

  private static List<Class<?>> publicTypesIn(ModuleReference module, String packageName)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    String classFile = packageName.replace('.', '/') + "/[A-Z][^/]*\\.class";
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(name -> name.matches(classFile)).toList()) {
        types.add(Class.forName(file.replace(".class", "").replace('/', '.')));
      }
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    types.removeIf(type -> !Modifier.isPublic(type.getNestHost().getModifiers()));
    return types;
  }

  private static List<String> linesOf(Class<?> type, Stream<String> signatures) {
    return signatures
        .map(line -> line.replaceAll("\\b([a-z]+\\.)+(?=[A-Z])|public |synchronized ", ""))
        .map(line -> type.getName() + ": " + line)
        .toList();
  }

  /** A type may gain interfaces and a superclass, and its methods and interfaces may move there. */
  private static Stream<String> inheritedBy(Class<?> type) {
    String kind = Modifier.toString(type.getModifiers()) + " class, a ";
    return Stream.<Class<?>>iterate(type.getSuperclass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(
            parent ->
                Stream.concat(
                    Stream.of(
                        kind + parent.getName(),
                        declarationOf(parent).replaceFirst("^.* class, a ", kind)),
                    parent.getName().startsWith("io.lzfa.") ? membersOf(parent) : Stream.empty()));
  }

  private static String declarationOf(Class<?> type) {
    Class<?> visible = type;
    while (visible.getSuperclass() != null
        && !Modifier.isPublic(visible.getSuperclass().getModifiers())) {
      visible = visible.getSuperclass();
    }
    return Stream.concat(
            Stream.ofNullable(visible.getGenericSuperclass()),
            Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .collect(
            Collectors.joining(", ", Modifier.toString(type.getModifiers()) + " class, a ", ""))
        .replaceFirst(" class, a $", "");
  }

  private static boolean isForOurSubclasses(Member member) {
    return member instanceof Constructor && Modifier.isProtected(member.getModifiers());
  }

  private static Stream<String> membersOf(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic() && !isForOurSubclasses(member))
        .map(m -> m instanceof Field f ? f.toGenericString() : ((Executable) m).toGenericString())
        .map(signature -> signature.replace(type.getName() + ".", ""));
  }
}

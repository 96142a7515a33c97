package io.lzfa.dropin.kit;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a program compiled against a jar can link to. */
public final class Surface {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

  private Surface() {}

  /** Lists, as a side has them, the public classes of a jar and all members that they show. */
  public static Set<String> of(Side side, Path jar) throws Exception {
    Set<String> lines = new TreeSet<>();
    for (String name : classesOf(jar)) {
      Class<?> type;
      try {
        type = side.load(name);
      } catch (ClassNotFoundException e) {
        continue; // Its lines are then missed by whoever compares.
      }
      if (Modifier.isPublic(type.getModifiers())) {
        describe(type, lines);
      }
    }
    return lines;
  }

  private static List<String> classesOf(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.contains("-"))
          .map(name -> name.replace(".class", "").replace('/', '.'))
          .toList();
    }
  }

  private static void describe(Class<?> type, Set<String> lines) throws IllegalAccessException {
    String prefix = type.getName() + ": ";
    lines.add(prefix + Modifier.toString(type.getModifiers()));
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if ((constructor.getModifiers() & VISIBLE) != 0) {
        lines.add(prefix + signature(constructor, "new"));
      }
    }
    if (type.isEnum()) {
      lines.add(prefix + Arrays.toString(type.getEnumConstants()));
    }
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (Modifier.isPublic(owner.getModifiers())) {
        lines.add(prefix + "is a " + owner.getName());
      }
      Stream.of(owner.getInterfaces())
          .forEach(face -> lines.add(prefix + "is a " + face.getName()));
      describeMembers(prefix, owner, lines);
    }
  }

  private static void describeMembers(String prefix, Class<?> owner, Set<String> lines)
      throws IllegalAccessException {
    for (Method method : owner.getDeclaredMethods()) {
      if ((method.getModifiers() & VISIBLE) != 0) {
        lines.add(
            prefix
                + signature(method, method.getReturnType().getTypeName() + " " + method.getName()));
      }
    }
    for (Field field : owner.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if ((modifiers & VISIBLE) != 0) {
        boolean constant =
            Modifier.isStatic(modifiers)
                && Modifier.isPublic(modifiers)
                && field.getType().isPrimitive();
        lines.add(
            prefix
                + Modifier.toString(modifiers)
                + " "
                + field.getType().getTypeName()
                + " "
                + field.getName()
                + (constant ? " = " + field.get(null) : ""));
      }
    }
  }

  private static String signature(Executable member, String name) {
    int linked = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    return Modifier.toString(member.getModifiers() & linked)
        + " "
        + name
        + namesOf(member.getParameterTypes())
        + " throws "
        + new TreeSet<>(namesOf(member.getExceptionTypes()));
  }

  private static List<String> namesOf(Class<?>[] types) {
    return Stream.of(types).map(Class::getTypeName).toList();
  }
}

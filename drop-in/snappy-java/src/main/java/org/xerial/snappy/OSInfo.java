package org.xerial.snappy;

import java.util.Locale;
import java.util.stream.Stream;

/** Names the system as snappy-java names the folders of its native libraries. */
public class OSInfo {
  /** An architecture. */
  public static final String X86 = "x86";

  /** An architecture. */
  public static final String X86_64 = "x86_64";

  /** An architecture. */
  public static final String IA64_32 = "ia64_32";

  /** An architecture. */
  public static final String IA64 = "ia64";

  /** An architecture. */
  public static final String PPC = "ppc";

  /** An architecture. */
  public static final String PPC64 = "ppc64";

  /** An architecture. */
  public static final String PPC64LE = "ppc64le";

  /** An architecture. */
  public static final String IBMZ = "s390";

  /** An architecture. */
  public static final String IBMZ_64 = "s390x";

  /** An architecture. */
  public static final String AARCH_64 = "aarch64";

  /** An architecture. */
  public static final String RISCV_64 = "riscv64";

  /** An architecture. */
  public static final String LOONGARCH_64 = "loongarch64";

  /** Makes an object that has no use. */
  public OSInfo() {}

  /** Prints the system with {@code --os}, the architecture with {@code --arch}, and else both. */
  public static void main(String[] args) {
    System.out.print(
        switch (args.length == 0 ? "" : args[0]) {
          case "--os" -> getOSName();
          case "--arch" -> getArchName();
          default -> getNativeLibFolderPathForCurrentOS();
        });
  }

  /** {@return the system and the architecture, with a slash between} */
  public static String getNativeLibFolderPathForCurrentOS() {
    return getOSName() + "/" + getArchName();
  }

  /** {@return the operating system's name, without its version} */
  public static String getOSName() {
    String name = System.getProperty("os.name");
    return Stream.of("Windows", "Mac", "Linux", "AIX")
        .filter(name::contains)
        .findFirst()
        .orElseGet(() -> name.replaceAll("\\W", ""));
  }

  /** {@return whether the runtime calls itself Android's} */
  public static boolean isAndroid() {
    return System.getProperty("java.runtime.name", "").toLowerCase(Locale.ROOT).contains("android");
  }

  /** {@return the processor's architecture} */
  public static String getArchName() {
    String name = System.getProperty("os.arch");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "amd64", "em64t" -> X86_64;
      case "i386", "i486", "i586", "i686" -> X86;
      case "powerpc" -> PPC;
      case "powerpc64" -> PPC64;
      default -> name.replaceAll("\\W", "");
    };
  }
}

package io.lzfa.cli.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The process's standard streams, in the order of their descriptors. The JVM and its agents print
 * to descriptor 1, so the POSIX launcher points that at standard error and passes our output on
 * another. Only this class knows which; no command may use {@code System.out}.
 */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"})
public enum StandardStream {
  INPUT,
  OUTPUT,
  ERROR;

  /** The POSIX launcher lists the descriptors that are terminals in this property. */
  private static final String TERMINALS = "lzfa.terminals";

  /** The descriptor to which the launcher has moved standard output. */
  private static final int OUTPUT_DESCRIPTOR = Integer.getInteger("lzfa.output", 1);

  private static final int MAX_LINKS = 40;

  private @Nullable FileChannel channel;

  /** Standard input, which is waited on even in non-blocking mode. Closing it does nothing. */
  public static InputStream input() {
    return Source.standardInput();
  }

  /** Standard output, unbuffered, and waited on likewise. Closing it does nothing. */
  public static OutputStream output() {
    return PatientChannel.outputTo(OUTPUT.channel());
  }

  /** Standard error, waited on likewise. */
  public static PrintStream error() {
    // Where the system has no such mode, System.err knows the console's encoding best.
    return System.getProperty(TERMINALS) == null
        ? System.err
        : new PrintStream(
            PatientChannel.outputTo(ERROR.channel()),
            false,
            Charset.forName(System.getProperty("native.encoding")));
  }

  /** Always the same, so that a descriptor which was closed is never used again. */
  synchronized FileChannel channel() {
    if (channel == null) {
      channel = openChannel();
    }
    return channel;
  }

  private FileChannel openChannel() {
    return switch (this) {
      case INPUT -> new FileInputStream(FileDescriptor.in).getChannel();
      case OUTPUT -> new FileOutputStream(outputDescriptor()).getChannel();
      case ERROR -> new FileOutputStream(FileDescriptor.err).getChannel();
    };
  }

  /**
   * Opening {@code /dev/fd/N} would lose the position, and fails for a socket. The jar's manifest
   * opens {@code java.io} for this.
   */
  private static FileDescriptor outputDescriptor() {
    if (OUTPUT_DESCRIPTOR == 1) {
      return FileDescriptor.out;
    }
    try {
      Constructor<FileDescriptor> inherited =
          FileDescriptor.class.getDeclaredConstructor(int.class);
      inherited.setAccessible(true);
      return inherited.newInstance(OUTPUT_DESCRIPTOR);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JVM cannot write to an inherited descriptor", e);
    }
  }

  /** The path that the user means: one that leads to descriptor 1 is meant for our output. */
  public static Path meantBy(Path path) {
    try {
      Path step = path.toAbsolutePath();
      for (int links = 0; OUTPUT_DESCRIPTOR != 1 && links < MAX_LINKS; links++) {
        if (step.endsWith("1") && Files.isSameFile(step.resolveSibling("."), Path.of("/dev/fd"))) {
          return OUTPUT.path();
        }
        step = step.resolveSibling(Files.readSymbolicLink(step));
      }
    } catch (IOException noLink) {
      // It leads elsewhere.
    }
    return path;
  }

  public boolean isTerminal() {
    String terminals = System.getProperty(TERMINALS);
    if (terminals != null) {
      return terminals.indexOf('0' + ordinal()) >= 0;
    }
    if (Files.exists(path())) {
      return isTerminal(path());
    }
    return isWindowsConsole();
  }

  /** Whether a path leads to a device that is named as terminals are. */
  public static boolean isTerminal(Path path) {
    try {
      String device = path.toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | InvalidPathException e) {
      return false; // A pipe has no real path.
    }
  }

  private boolean isWindowsConsole() {
    if (this == INPUT) {
      return false;
    }
    // The JVM gives a stream an encoding of its own when, and only when, it is a console.
    String property = this == OUTPUT ? "stdout.encoding" : "stderr.encoding";
    String encoding = System.getProperty(property);
    return encoding == null
        ? System.getProperty("sun." + property) != null
        : !encoding.equals(System.getProperty("native.encoding"));
  }

  /** What the stream is connected to, where the system tells. */
  public @Nullable FileStatus status() {
    try {
      return FileStatus.of(path());
    } catch (IOException e) {
      return null;
    }
  }

  /** A name for the stream, on systems that have {@code /dev/fd}. */
  public Path path() {
    return Path.of("/dev/fd/" + (this == OUTPUT ? OUTPUT_DESCRIPTOR : ordinal()));
  }
}

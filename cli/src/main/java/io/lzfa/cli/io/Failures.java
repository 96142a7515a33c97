package io.lzfa.cli.io;

import io.lzfa.LimitExceededException;
import io.lzfa.WrongDictionaryException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a failure in one line that names the cause and, where there is one, the way out. */
public final class Failures {
  private Failures() {}

  public static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return Heap.exhausted();
    }
    if (failure instanceof LimitExceededException e) {
      return e.limit() == LimitExceededException.Limit.MEMORY
          ? overMemoryLimit("decompressing", e.needed(), e.allowed())
          : overOutputLimit(e.allowed());
    }
    if (failure instanceof WrongDictionaryException) {
      return failure.getMessage() + "; name it with --dictionary";
    }
    return failure instanceof IOException e ? reason(e) : "internal error: " + failure;
  }

  public static String overMemoryLimit(String task, long needed, long limit) {
    return (task + " needs " + Sizes.format(needed) + " of memory, but the limit is ")
        + (Sizes.format(limit) + "; use --memlimit=" + Sizes.roundUp(needed));
  }

  public static String overOutputLimit(long limit) {
    return "the content is over the output limit of "
        + (Sizes.format(limit) + "; raise it with --output-limit");
  }

  /** Whether more memory might have spared this failure. */
  public static boolean isShortage(Throwable failure) {
    return failure instanceof OutOfMemoryError
        || failure instanceof Shortage
        || (failure instanceof LimitExceededException e
            && e.limit() == LimitExceededException.Limit.MEMORY);
  }

  /** The system's words, without the path that Java puts in their place. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "File exists";
    } else if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return failure.getMessage() != null ? failure.getMessage() : failure.toString();
  }

  /** Whether the reader of our output has gone, as {@code head} does. */
  public static boolean isBrokenPipe(Throwable failure) {
    if (!(failure instanceof WriteException && failure.getCause() instanceof IOException cause)) {
      return false;
    }
    String reason = reason(cause);
    // The first is how Windows says it.
    return reason.startsWith("The pipe ") || reason.equals(brokenPipeReason());
  }

  /** Java gives no error number, and the text depends on the language, so break a pipe and see. */
  private static String brokenPipeReason() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "Broken pipe";
    } catch (IOException e) {
      return reason(e);
    }
  }
}

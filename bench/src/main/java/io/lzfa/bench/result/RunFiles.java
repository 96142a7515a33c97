package io.lzfa.bench.result;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Runs as JSON files. */
public final class RunFiles {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private RunFiles() {}

  /** Replaces the file in one step, so that a run that is stopped leaves its last whole state. */
  public static void write(Run run, Path file) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    Files.write(partial, JSON.writeValueAsBytes(run));
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  public static Run read(Path file) throws IOException {
    String refusal = file + ": not the results of lzfa-bench: ";
    if (Files.isDirectory(file)) {
      throw new IOException(refusal + "it is a folder");
    }
    try {
      Run run = JSON.readValue(Files.readAllBytes(file), Run.class);
      if (run == null) {
        throw new IOException(refusal + "it holds only null");
      }
      return run;
    } catch (JsonProcessingException e) {
      throw new IOException(refusal + e.getOriginalMessage().lines().findFirst().orElse(""), e);
    }
  }
}

package io.lzfa.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArtifactCorpusTest {
  private static final String RECORD = "r".repeat(200) + "\n";
  private static final Map<String, String> JAR =
      Map.of("b/2.txt", "two", "a/1.txt", "one", "log", "short\n" + RECORD + "x".repeat(3000));

  @TempDir Path cache;
  private final List<String> fetched = new ArrayList<>();

  private Map<String, String> make(Recipe recipe, String pinned) throws IOException {
    Pin pin = new Pin(recipe.name(), pinned.length(), DigestUtils.sha256Hex(pinned));
    ArtifactCorpus corpus =
        new ArtifactCorpus(
            "tiny",
            List.of(recipe),
            List.of(pin),
            (artifact, folder) -> Files.write(folder.resolve("a.jar"), Archives.zip(JAR)));
    return Archives.texts(corpus.cached(cache, fetched::add));
  }

  @Test
  void makesItsFilesOnceAndAgainAfterDamage() throws IOException {
    Recipe recipe = Recipe.of("text", "g:a:1", "*.txt").upTo(5);
    assertThat(make(recipe, "onetw")).containsEntry("text", "onetw");
    make(recipe, "onetw");
    assertThat(fetched).containsExactly("g:a:1");

    Files.writeString(cache.resolve("tiny/text"), "onetW");
    assertThat(make(recipe, "onetw")).containsEntry("text", "onetw");
    assertThat(cache.resolve("tiny").toFile().list()).containsExactly("text");
  }

  @Test
  void keepsOnlyLinesThatHaveTheLengthOfARecord() throws IOException {
    assertThat(make(Recipe.of("log", "g:a:1", "log").as(Recipe.Form.LINES), RECORD))
        .containsEntry("log", RECORD);
  }

  @Test
  void refusesAnArtifactThatChanged() {
    assertThatIOException()
        .isThrownBy(() -> make(Recipe.of("text", "g:a:1", "a/*"), "won"))
        .withMessageContainingAll("g:a:1", "SHA-256");
    assertThatIOException()
        .isThrownBy(() -> make(Recipe.of("text", "g:a:1", "c/*"), "one"))
        .withMessageContaining("holds nothing like c/*");
    assertThat(cache.resolve("tiny")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "mixed, 1000000, 10000000, 30000000",
    "web, 2000, 1000000, 3000000",
    "records, 400000, 2000000, 3000000",
    "hosts, 1000000, 10000000, 22000000",
    "unseen, 1000000, 10000000, 29000000"
  })
  void eachFileIsPinnedAndOfTheStatedSize(String name, long least, long most, long total) {
    List<Pin> pins = Pin.list(name);
    assertThat(ArtifactCorpus.named(name).orElseThrow().recipes())
        .map(Recipe::name)
        .isEqualTo(pins.stream().map(Pin::name).toList());
    assertThat(pins).allSatisfy(pin -> assertThat(pin.size()).isBetween(least, most));
    assertThat(pins.stream().mapToLong(Pin::size).sum()).isGreaterThan(total);
  }

  @Test
  void recordsAreDealtInTurn() throws IOException {
    Records records = Records.of(CorpusFile.of("r", "a\nb\n\nc\ncut".getBytes(ISO_8859_1)));
    assertThat(records.training()).containsExactly(new byte[] {'a'}, new byte[] {'c'});
    assertThat(records.heldOut()).containsExactly(new byte[] {'b'});
  }
}

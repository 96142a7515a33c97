package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.StaticDictionary.MAX_LENGTH;
import static io.lzfa.format.brotli.spec.StaticDictionary.MIN_LENGTH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.brotli.Contents;
import io.lzfa.format.brotli.spec.StaticDictionary;
import io.lzfa.format.brotli.spec.Transform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the searches for words and for short codes to brute force. */
class SearchesTest {
  @Test
  void theIndexFindsTheNearestReferenceToEverySpan() {
    byte[] text = Contents.words(2500, new Random(1));
    WordReferences words = new WordReferences();
    WordIndex index = WordIndex.shared(true);
    for (int at = 0; at < text.length; at++) {
      if (index.mayStart(text, at, text.length)) {
        index.find(text, 0, at, text.length, 0, words);
      }
      words.endGroup();
    }
    Map<List<Integer>, Integer> found = new HashMap<>();
    for (int word = 0; word < words.size(); word++) {
      found.merge(List.of(words.start(word), words.end(word)), words.id(word), Math::min);
    }
    assertThat(found).hasSizeGreaterThan(400).isEqualTo(everyReference(text));
  }

  /** The least id for each span, of the references that keep four bytes or more of their word. */
  private static Map<List<Integer>, Integer> everyReference(byte[] bytes) {
    StaticDictionary dictionary = StaticDictionary.load();
    String text = new String(bytes, ISO_8859_1);
    Set<String> heads = new HashSet<>();
    for (int at = 0; at + MIN_LENGTH <= text.length(); at++) {
      heads.add(text.substring(at, at + MIN_LENGTH));
    }
    Map<List<Integer>, Integer> references = new HashMap<>();
    for (int length = MIN_LENGTH; length <= MAX_LENGTH; length++) {
      for (int id = 0; id < Transform.ALL.size() * StaticDictionary.count(length); id++) {
        Transform transform = Transform.ALL.get(id / StaticDictionary.count(length));
        byte[] word = dictionary.word(length, id % StaticDictionary.count(length));
        byte[] changed = Transform.change(transform.change(), word);
        if (changed.length < MIN_LENGTH
            || (transform.change() != Transform.IDENTITY && Arrays.equals(changed, word))
            || !heads.contains(new String(changed, 0, MIN_LENGTH, ISO_8859_1))) {
          continue;
        }
        String cited = transform.prefix() + new String(changed, ISO_8859_1) + transform.suffix();
        for (int at = text.indexOf(cited); at >= 0; at = text.indexOf(cited, at + 1)) {
          references.merge(List.of(at, at + cited.length()), id, Math::min);
        }
      }
    }
    return references;
  }

  @Test
  void theNeighboursAreThoseAtWhichTwoBytesRepeat() {
    Random random = new Random(1);
    byte[] symbols = {0, 1, -128, -1};
    byte[] text = new byte[40];
    for (int round = 0; round < 5000; round++) {
      for (int at = 0; at < text.length; at++) {
        text[at] = symbols[random.nextInt(1 + round % symbols.length)];
      }
      int position = random.nextInt(text.length - 1);
      int farthest = random.nextInt(position + 1);
      int distance = 1 + random.nextInt(farthest + 5);
      Set<Integer> expected = new HashSet<>();
      for (int near = Math.max(1, distance - 3); near <= Math.min(farthest, distance + 3); near++) {
        int source = position - near;
        if (Arrays.equals(text, position, position + 2, text, source, source + 2)) {
          expected.add(near);
        }
      }
      Set<Integer> found = new HashSet<>();
      long set = Neighbours.matching(text, position, distance, farthest);
      for (; set != 0; set &= set - 1) {
        found.add(distance + Neighbours.offset(set));
      }
      assertThat(found).isEqualTo(expected);
    }
  }
}

package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;
import static java.lang.Math.min;

/** The model of adaptive blocks, and how it decodes their bodies. */
final class AdaptiveBody {
  private final Text text;
  private final Mixer mixer = new Mixer();
  private ArithmeticCode code;

  // H, L, D and K.
  private int head;
  private int lengthSlot;
  private int distanceSlot;
  private int kinds;

  AdaptiveBody(Text text) {
    this.text = text;
  }

  void decode(byte[] body) {
    code = new ArithmeticCode(body);
    int run = 0;
    while (text.missing() > 0) {
      if (isCopy(run)) {
        int kind = kind(run);
        int length = length(kind);
        text.copy(kind, length, kind == Text.NEW ? distance() : 0);
        run = 0;
      } else {
        text.literal(literal(min(run, 1)));
        run++;
      }
    }
    code.end();
  }

  private boolean isCopy(int run) {
    int a = 32 * head + min(run, 31);
    int b = text.back(1) + 256 * phase();
    int c = text.back(1) + 65536 * text.predicted();
    int d = 32 * shape() + min(run, 31);
    return mixer.read(code, 1, min(run, 3), a, b, c, d) == 1;
  }

  private int literal(int later) {
    int a = text.back(1);
    int b = text.back(1) + 256 * text.back(2);
    int c = text.predicted() + 256 * later;
    int d = text.back(2) + 256 * phase();
    int high = mixer.read(code, 4, 4 + later, a, b, c, d);
    int set = (high == text.predicted() / 16 ? 8 : 6) + later;
    return 16 * high + lowHalf(set, high, a, b, c, d);
  }

  private int kind(int run) {
    int runSlot = Scale.RUN.slotOf(run);
    int a = 8 * kinds + min(run, 7);
    int c = 256 * head + 4 * runSlot + phase();
    int d = 8 * shape() + min(run, 7);
    int kind = mixer.read(code, 2, 10 + min(run, 1), a, text.back(1), c, d);
    kinds = (4 * kinds + kind) % 256;
    head = 4 * runSlot + kind;
    return kind;
  }

  private int length(int kind) {
    int a = head + 256 * phase();
    int b = shape();
    int c = 4 * text.back(1) + kind;
    int slot = mixer.read(code, 4, kind == Text.NEW ? 13 : 12, a, b, c, kinds);
    if (slot == 15) {
      int high = mixer.read(code, 3, 14, a, b, c, kind);
      slot += 16 * high + lowHalf(15, high, a, b, c, kind);
    }
    require(slot < Scale.LENGTH.slots, "the length slot exists");
    lengthSlot = slot;
    return 1 + Scale.LENGTH.number(slot, code::raw);
  }

  private int distance() {
    int a = lengthSlot;
    int b = distanceSlot;
    int c = 4 * text.back(1) + min(lengthSlot, 3);
    int high = mixer.read(code, 3, 16, a, b, c, 8 * head + min(lengthSlot, 7));
    distanceSlot = 16 * high + lowHalf(17, high, a, b, c, 0);
    require(distanceSlot < 96, "some window has the distance slot");
    int upper = Scale.DISTANCE.number(distanceSlot, code::raw);
    return 1 + 16 * upper + distanceLowBits(upper);
  }

  private int distanceLowBits(int upper) {
    int c = 16 * min(lengthSlot, 31) + min(upper, 15);
    int d = 16 * (text.position() % 16) + min(upper, 15);
    return mixer.read(code, 4, upper < 255 ? 18 : 19, min(upper, 255), distanceSlot, c, d);
  }

  private int lowHalf(int set, int high, int a, int b, int c, int d) {
    int known = 65536 * high;
    return mixer.read(code, 4, set, a + known, b + known, c + known, d + known);
  }

  /** Q. */
  private int phase() {
    return text.position() % 4;
  }

  /** S. */
  private int shape() {
    return 256 * lengthSlot + head % 4;
  }
}

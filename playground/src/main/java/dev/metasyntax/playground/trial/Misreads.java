package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.compile.BoundSpec;
import dev.metasyntax.playground.compile.BoundSpec.Field;
import dev.metasyntax.playground.compile.BoundSpec.Token;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.trial.Signs.Sign;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is likely a misread in lines that matched, each kind once for each slot. */
public final class Misreads {
  /**
   * A likely misread.
   *
   * @param place the first line that shows it; empty if it is about all lines
   * @param lines how many show it
   */
  public record Hint(String place, long lines, String finding, String cure) {
    /** Returns it in two lines, for a terminal. */
    public String printed() {
      String more = lines > 1 ? " and " + Shown.number(lines - 1) + " more" : "";
      return "hint: " + (place.isEmpty() ? "" : place + more + ": ") + finding + "\n  " + cure;
    }
  }

  /** Names a line, which is asked only of the few that show something new. */
  public interface Place {
    /** Returns a text such as {@code line 3}. */
    String name();
  }

  private static final String UNFILLED_CURE =
      "Try a line that has it. If one does, an earlier slot takes its text: put a keyword between them.";

  private static final class Tally {
    private final String place;
    private final Sign sign;
    private long lines;
    private long lastLine = -1;

    Tally(String place, Sign sign) {
      this.place = place;
      this.sign = sign;
    }
  }

  private record Key(BoundSpec form, int field, Signs.Kind kind) {}

  private record Seen(Signs signs, BitSet filled) {}

  private final LoadedParser program;
  private final Map<BoundSpec, Seen> forms = new LinkedHashMap<>();
  private final Map<Key, Tally> tallies = new LinkedHashMap<>();
  private long examined;

  /** Starts with no lines. */
  public Misreads(LoadedParser program) {
    this.program = program;
  }

  /** Looks at a line that has matched. */
  public void examine(String line, LoadedParser.Match match, Place place) {
    Seen seen = forms.computeIfAbsent(match.form(), this::start);
    List<Token> tokens = match.tokens();
    examined++;
    for (int i = 0; i < tokens.size(); i++) {
      int field = tokens.get(i).field().index();
      seen.filled.set(field);
      Sign sign = seen.signs.at(line, tokens, i);
      if (sign != null) {
        Tally tally =
            tallies.computeIfAbsent(
                new Key(match.form(), field, sign.kind()), first -> new Tally(place.name(), sign));
        tally.lines += tally.lastLine == examined ? 0 : 1;
        tally.lastLine = examined;
      }
    }
  }

  private Seen start(BoundSpec form) {

    return new Seen(new Signs(form, program.shapes().hasSecrets()), new BitSet());
  }

  /** Returns the hints for all lines so far. */
  public List<Hint> hints() {
    List<Hint> hints = new ArrayList<>();
    for (Tally tally : tallies.values()) {
      hints.add(
          new Hint(tally.place, tally.lines, tally.sign.finding().get(), tally.sign.cure().get()));
    }
    forms.forEach(
        (form, seen) -> {
          List<String> empty =
              form.fields().stream()
                  .filter(field -> field.slot() != null && !seen.filled.get(field.index()))
                  .map(Misreads::label)
                  .distinct()
                  .toList();
          if (!empty.isEmpty()) {
            String finding = "no line fills " + String.join(", ", empty);
            hints.add(new Hint("", 0, finding, UNFILLED_CURE));
          }
        });
    return hints;
  }

  static String label(Field field) {
    return "<" + field.path() + ">";
  }
}

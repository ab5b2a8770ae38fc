package dev.metasyntax.scan.options;

import dev.metasyntax.Message;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the error for an option that a spec does not have, with the one that was likely meant. */
final class UnknownOption {
  /** Past this, more text changes neither the echo nor the hint. */
  private static final int LONGEST_NAME = 100;

  private UnknownOption() {}

  /**
   * Tells the trace, if there is one, and fails.
   *
   * @param letter where in a cluster the unknown letter stands; negative for a whole word
   */
  static int note(String s, int at, int end, int letter, String[] names, Cursor scan) {
    if (scan.trace == null) {
      return Faults.NO_MATCH;
    }
    String word = s.substring(at, Math.min(end, at + LONGEST_NAME)).split("[=:\\s]", 2)[0];
    int wordEnd = at + word.length();
    if (wordEnd < end
        && scan.isSpace(s.charAt(wordEnd))
        && (Arrays.asList(names).contains(word) || letter == wordEnd)) {
      return noteJoined(s, at, wordEnd, scan);
    }
    List<String> builtIns = scan.args == null ? List.of() : scan.args.builtIns;
    List<String> near = new ArrayList<>(builtIns);
    for (String name : names) {
      // Any two short options are one letter apart, which is no clue.
      if ((name.length() > 2 || name.equalsIgnoreCase(word)) && !scan.trace.hides(name)) {
        near.add(name);
      }
    }
    Message what = Explanation.quoted(word);
    String nearest = nearest(word.replace("—", "--"), near);
    boolean asOneDashWord = nearest != null && nearest.length() > 2 && nearest.charAt(1) != '-';
    if (letter >= 0 && word.length() > 2 && !asOneDashWord) {
      String unknown = "-" + Character.toString(s.codePointAt(letter));
      nearest = nearest("-" + word, near);
      // What follows an unknown letter may be its value, and that may be a password.
      String cluster = nearest != null ? word : s.substring(at, letter) + unknown.substring(1);
      what =
          cluster.equals(unknown)
              ? Explanation.quoted(unknown)
              : Message.of("option.in-cluster", Echo.word(unknown), Echo.word(cluster));
    }
    if (builtIns.contains(word)) {
      // A built-in option ends up here if it has a value, or does not come first.
      scan.trace.problem(at, Message.of("option.not-alone", word));
    } else if (nearest != null) {
      scan.trace.problem(at, Message.of("option.mistyped", what, Echo.word(nearest)));
    } else {
      scan.trace.problem(at, Message.of("option.unknown", what));
    }
    return Faults.NO_MATCH;
  }

  /** Notes that one argument holds an option, a space and more, as {@code "--timeout 5"} does. */
  static int noteJoined(String s, int at, int space, Cursor scan) {
    if (scan.trace != null) {
      // What follows may be a password, so it is not shown.
      scan.trace.problem(space, Message.of("option.joined", Echo.word(s.substring(at, space))));
    }
    return Faults.NO_MATCH;
  }

  private static @Nullable String nearest(String typed, List<String> names) {
    return names.contains(typed) ? typed : Nearest.of(typed, names);
  }
}

package dev.metasyntax.scan;

import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.scan.data.Redaction;
import dev.metasyntax.scan.help.CommandName;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the text of a {@code secret} out of a parser's errors. In a line that does not match,
 * nobody can tell which word was meant for which slot, so every word is hidden that is not the
 * spec's own: {@code login --user bob --password x1} is shown as {@code login --user *** --password
 * **}.
 */
public final class Secrets {
  private final int[] commands;
  private final List<String> words;

  /**
   * Describes a parser that has a secret.
   *
   * @param commands the indexes of the commands that have one, ascending; none for a single spec
   * @param words its keywords and the spellings of its options
   */
  public Secrets(int[] commands, String... words) {
    this.commands = commands;
    this.words = List.of(words);
  }

  /** Returns the same for a view, given the indexes of the commands that it keeps. */
  Secrets among(int[] kept) {
    int[] own = new int[kept.length];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (Arrays.binarySearch(commands, kept[i]) >= 0) {
        own[count++] = i;
      }
    }
    return new Secrets(Arrays.copyOf(own, count), words.toArray(new String[0]));
  }

  /**
   * Returns whether a line may hold a secret of a parser. It does not if it names a command without
   * one better than it names any command that has one.
   */
  public static boolean mayBeIn(Parser<?> parser, CharSequence line) {
    Secrets any = anyOf(parser);
    return any != null && (line.length() > parser.maxLength() || any.isNamedBy(parser, line));
  }

  /** The work is done by instances, so that a shrinker drops it from a program without secrets. */
  private static @Nullable Secrets anyOf(Parser<?> parser) {
    for (ScanningParser<?> part : Parts.of(parser)) {
      Secrets own = part.secrets();
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  private boolean isNamedBy(Parser<?> parser, CharSequence line) {
    List<String> typed = List.of(line.toString().split("\\s+", -1));
    int secret = 0;
    int open = 0;
    for (ScanningParser<?> part : Parts.of(parser)) {
      Secrets own = part.secrets();
      CommandParser<?> set = part instanceof CommandParser<?> commands ? commands : null;
      for (int i = 0; i < (set == null ? 1 : set.count()); i++) {
        boolean isSecret =
            own != null && (set == null || Arrays.binarySearch(own.commands, i) >= 0);
        for (CommandName name : set == null ? Parts.names(part) : set.names(i)) {
          if (isSecret && (name.length() == 0 || part.has(ScanningParser.PARTIAL))) {
            return true;
          }
          secret = isSecret ? Math.max(secret, name.occursIn(typed)) : secret;
          open = isSecret ? open : Math.max(open, name.occursIn(typed));
        }
      }
    }
    return open <= secret;
  }

  /** Returns an error that shows nothing of a line, if that may hold a secret. */
  public static ParseError conceal(Parser<?> parser, ParseError error, CharSequence line) {
    Secrets any = anyOf(parser);
    return any != null && mayBeIn(parser, line) ? any.hidden(parser, error, line) : error;
  }

  private ParseError hidden(Parser<?> parser, ParseError error, CharSequence line) {
    Set<String> known = new HashSet<>();
    for (ScanningParser<?> part : Parts.of(parser)) {
      Secrets own = part.secrets();
      known.addAll(own == null ? List.of() : own.words);
    }
    int end = (int) Math.min(line.length(), error.offset() + 1000L);
    return ParseError.of(
        masked(line.subSequence(0, end).toString(), known),
        error.offset(),
        error.expected(),
        Redaction.of(error.reason()));
  }

  /** Keeps the length of each word, so that the error's offset still points at it. */
  private static String masked(String line, Set<String> known) {
    StringBuilder out = new StringBuilder(line.length());
    for (int start = 0; start < line.length(); start = out.length()) {
      int end = start;
      while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
        end++;
      }
      String word = line.substring(start, end);
      String name =
          word.startsWith("-") && word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
      int shown = !known.contains(name) ? 0 : Math.min(word.length(), name.length() + 1);
      out.append(word, 0, shown).append("*".repeat(word.length() - shown));
      out.append(line, end, Math.min(end + 1, line.length()));
    }
    return out.toString();
  }
}

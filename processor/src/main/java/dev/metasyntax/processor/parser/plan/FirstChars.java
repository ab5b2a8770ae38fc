package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.scan.text.Chars;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the chars that a program can start with. Too many only cost time; too few misread. */
public final class FirstChars {
  private FirstChars() {}

  /** Returns those that are printable ASCII, or null if it may be any of them. */
  public static @Nullable String of(MatchProgram program) {
    IntPredicate starts =
        Follower.first(program.start()).stream()
            .map(first -> of(first.instruction()))
            .reduce(c -> false, IntPredicate::or);
    StringBuilder chars = new StringBuilder();
    for (char c = '!'; c <= '~'; c++) {
      if (starts.test(c)) {
        chars.append(c);
      }
    }
    return chars.length() > '~' - '!' ? null : chars.toString();
  }

  private static IntPredicate of(Instruction instruction) {
    if (instruction instanceof Instruction.Keyword keyword) {
      return keyword.text == null ? FirstChars::any : initials(List.of(keyword.text));
    }
    if (!(instruction instanceof Instruction.Token read)) {
      return FirstChars::any;
    }
    if (read.token.reader() instanceof Reader.Literals literals) {
      return initials(literals.words());
    }
    return read.token.reader() instanceof Reader.BuiltIn builtIn ? of(builtIn) : FirstChars::any;
  }

  private static IntPredicate of(Reader.BuiltIn reader) {
    TextShape shape = reader.shape();
    IntPredicate members = shape == null || shape.mayBeEmpty() ? null : shape.holds();
    return switch (reader.type()) {
      case LETTERS, WORD, CHARS -> members == null ? FirstChars::any : members;
      case DIGITS -> reader.hasArguments() ? FirstChars::any : Character::isDigit;
      case INTEGER, BIGINT, NUMBER ->
          reader.hasArguments()
              ? FirstChars::any
              : c -> Character.isDigit(c) || "+-.".indexOf(c) >= 0;
      case STRING ->
          c -> reader.hasArguments() ? !Character.isLetterOrDigit(c) : c == '"' || c == '\'';
      default -> FirstChars::any;
    };
  }

  private static boolean any(int unused) {
    return true;
  }

  private static IntPredicate initials(List<String> words) {
    return c ->
        words.stream()
            .anyMatch(word -> word.isEmpty() || Chars.fold(word.charAt(0)) == Chars.fold((char) c));
  }
}

package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Result;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.help.TypedWords;
import dev.metasyntax.scan.value.Echo;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the typo in {@code ini app.java}, where one command is {@code init} and another opens with
 * a slot. The parser has taken the word for that slot, and so blames something else.
 */
final class MistypedCommand {
  private MistypedCommand() {}

  /** Returns the mistake, or null unless a command's name makes more sense of the arguments. */
  static @Nullable Mistake find(
      Program<?> program, Manual.Topic topic, Invocation call, ParseError error) {
    int depth = topic.words().size();
    for (Manual.Command open : topic.commands()) {
      int index = open.name().length() == depth ? indexOfWord(open.page(), call.args(), depth) : -1;
      String meant = index < 0 ? null : meant(topic, call.args().get(index));
      if (meant != null && readsBetter(program, call.args(), index, meant, error)) {
        Mistake mistake =
            new Mistake(
                Message.of(
                    "command.mistyped", Echo.word(call.args().get(index)), Echo.word(meant)));
        Message origin = call.originOf(index);
        return origin == null ? mistake : mistake.in(origin);
      }
    }
    return null;
  }

  /** Returns which argument is the word with some number, not counting options; or -1. */
  private static int indexOfWord(Page page, List<String> args, int number) {
    TypedWords typed = new TypedWords(page, args);
    for (int i = 0, left = number; i < args.size(); i++) {
      if (!typed.isValue(i) && !args.get(i).startsWith("-") && left-- == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the next word of a command that is one edit from a typed word. */
  private static @Nullable String meant(Manual.Topic topic, String typed) {
    int depth = topic.words().size();
    for (Manual.Command command : topic.commands()) {
      if (command.name().length() > depth) {
        for (String name : command.name().words().get(depth)) {
          if (!name.equals(typed)
              && isNear(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))) {
            return name;
          }
        }
      }
    }
    return null;
  }

  /** Returns whether two words differ in at most one char, or in the order of two neighbours. */
  private static boolean isNear(String a, String b) {
    int start = 0;
    while (start < a.length() && start < b.length() && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int endA = a.length();
    int endB = b.length();
    while (endA > start && endB > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    boolean swapped =
        endA == start + 2
            && endB == endA
            && a.charAt(start) == b.charAt(start + 1)
            && a.charAt(start + 1) == b.charAt(start);
    // Any two words of one char are one edit apart, which is no clue.
    return b.length() > 1 && (swapped || Math.max(endA, endB) - start <= 1);
  }

  private static boolean readsBetter(
      Program<?> program, List<String> args, int index, String meant, ParseError error) {
    int start = index == 0 ? 0 : String.join(" ", args.subList(0, index)).length() + 1;
    int dashes = args.indexOf("--");
    if (error.offset() < start || (dashes >= 0 && dashes < index)) {
      return false;
    }
    String[] corrected = args.toArray(new String[0]);
    corrected[index] = meant;
    int growth = meant.length() - args.get(index).length();
    // An unknown option is wrong whatever the word means, so the command must get past it.
    int goal = error.offset() + (error.code().startsWith("option.") ? 1 : 0);
    return error.offset() < start + args.get(index).length()
        || !(program.tryParse(corrected) instanceof Result.Failure<?> failure)
        || Missing.isCause(failure.error())
        || failure.error().offset() - growth >= goal;
  }
}

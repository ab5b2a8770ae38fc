package dev.metasyntax.scan.cli;

import dev.metasyntax.ParseError;
import dev.metasyntax.Result;
import dev.metasyntax.Suggestion;
import dev.metasyntax.scan.Parts;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Manual.Command;
import dev.metasyntax.scan.help.Manual.Topic;
import dev.metasyntax.scan.help.TypedWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which options a parser has, and where among some arguments it reads any. */
final class Inquiry {
  /** An option that no spec has. */
  private static final String PROBE = "--metasyntax-probe";

  private final Program<?> program;
  private @Nullable Manual manual;

  Inquiry(Program<?> program) {
    this.program = program;
  }

  /** Returns the parser's documentation, or null if it is written by hand. */
  @Nullable Manual manual() {
    if (manual == null) {
      manual = Parts.manual(program.parser);
    }
    return manual;
  }

  Topic topic(List<String> args) {
    Manual known = manual();
    return known == null ? new Topic(List.of(), List.of()) : known.topic(args);
  }

  /** Returns whether the spec, or the command that the arguments name, has an option itself. */
  boolean defines(String option, List<String> args) {
    Manual known = manual();
    if (known == null) {
      return offers(option, args);
    }
    Topic topic = known.topic(args);
    int depth = topic.words().size();
    for (Command command : topic.commands()) {
      Entry own = command.page().option(option);
      boolean named =
          !known.isSet()
              || command.name().length() == depth
              || (depth > 0 && topic.commands().size() == 1);
      if (own != null
          && (named || own.is(Entry.Trait.SHARED) || command.page().wordsBefore(option) <= depth)) {
        return true;
      }
    }
    // A spec may also have it as a keyword, as in (--version | run <file>).
    return offers(option, args) && isKeyword(option, topic);
  }

  private static boolean isKeyword(String word, Topic topic) {
    for (Command command : topic.commands()) {
      if (command.page().option(word) == null) {
        return true;
      }
    }
    return false;
  }

  private boolean offers(String option, List<String> args) {
    // An option that has been given is not offered again.
    int at = args.contains(option) ? args.indexOf(option) : args.size();
    // Where another option's value is due, none is offered; so look ahead of that one too.
    return offersAt(option, args, at)
        || (at > 0 && args.get(at - 1).startsWith("-") && offersAt(option, args, at - 1));
  }

  private boolean offersAt(String option, List<String> args, int at) {
    for (Suggestion suggestion :
        program.parser.complete(with(args.subList(0, at), option)).suggestions()) {
      if (suggestion.text().equals(option) || suggestion.text().startsWith(option + "=")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the argument after some others is taken as it is, even if it is {@code --help}:
   * by a {@code rest...}, or as the value of an option under {@code getopt}.
   */
  boolean passesOnAfter(List<String> before) {
    Topic topic = topic(before);
    boolean value = false;
    boolean remainder = false;
    boolean begun = false;
    for (Command command : topic.commands()) {
      TypedWords typed = new TypedWords(command.page(), before);
      boolean passes = command.page().hasRemainder();
      value |= typed.isValue(before.size());
      remainder |= passes;
      begun |= passes && typed.words().size() > command.name().length();
    }
    if (!value && !remainder) {
      return false;
    }
    ParseError error = probe(before);
    if (error == null || Missing.isCause(error)) {
      return true;
    }
    // Beside an earlier mistake, only the words tell whether the remainder has begun.
    return !isRefused(error, before) && (error.offset() >= lengthOf(before) || (begun && !value));
  }

  /** Returns the error for some arguments and then an option that no spec has. */
  @Nullable ParseError probe(List<String> before) {
    return program.tryParse(with(before, PROBE)) instanceof Result.Failure<?> failure
        ? failure.error()
        : null;
  }

  /** Returns whether the error of a {@link #probe} says that its option is unknown. */
  static boolean isRefused(@Nullable ParseError error, List<String> before) {
    return error != null
        && error.offset() == lengthOf(before)
        && (error.code().equals("option.unknown") || error.code().equals("option.mistyped"));
  }

  static int lengthOf(List<String> args) {
    return args.isEmpty() ? 0 : String.join(" ", args).length() + 1;
  }

  private static String[] with(List<String> args, String last) {
    List<String> all = new ArrayList<>(args);
    all.add(last);
    return all.toArray(new String[0]);
  }
}

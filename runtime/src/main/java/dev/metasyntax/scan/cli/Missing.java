package dev.metasyntax.scan.cli;

import static dev.metasyntax.scan.cli.UsageElements.branches;
import static dev.metasyntax.scan.cli.UsageElements.names;
import static dev.metasyntax.scan.cli.UsageElements.optionsOf;
import static dev.metasyntax.scan.cli.UsageElements.within;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.help.TypedWords;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names every argument that a command still needs, where a parser names only the first. */
final class Missing {
  private Missing() {}

  /** Returns whether an error says that something was left out. */
  static boolean isCause(ParseError error) {
    return error.code().startsWith("option.missing") || ranOut(error);
  }

  static boolean ranOut(ParseError error) {
    return (error.code().equals("input.unexpected") || error.code().equals("input.unrelated"))
        && error.arguments().contains(Message.of("token.nothing"));
  }

  /** Returns the slots and keywords of which one could have come where the arguments ran out. */
  static List<String> next(ParseError error) {
    Set<String> next = new LinkedHashSet<>();
    for (String expected : error.expected()) {
      if (expected.startsWith("<") || expected.startsWith("'") || expected.startsWith("-")) {
        next.add(Diagnosis.label(expected));
      }
    }
    return new ArrayList<>(next);
  }

  /** Returns the message for a try that failed because something was left out. */
  static Message of(Trial trial, Fallbacks fallbacks, List<String> args) {
    ParseError error = trial.error();
    Page page = trial.page();
    List<String> elements = page.elements(page.usage());
    List<String> next = ranOut(error) ? next(error) : List.of();
    int reached = next.isEmpty() ? elements.size() : reached(elements, next);
    // Options stand anywhere, so after one that is cut short, only the count of words tells.
    boolean inOption = !next.isEmpty() && isOptionValue(next.get(0), page);
    int words = inOption ? new TypedWords(page, args).words().size() : 0;
    List<Object> missing = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      String element = elements.get(i);
      List<Entry> options = optionsOf(element, page);
      words -= options.isEmpty() && !element.startsWith("[") ? 1 : 0;
      if (i == reached
          && (options.isEmpty() || element.startsWith("[") || isPastStart(element, next, page))) {
        List<String> own = within(element, next);
        boolean whole = element.startsWith("<") && own.size() > 1;
        missing.add(whole ? element : anyOf(own));
      } else if (i != reached && hasAny(options, trial, fallbacks)) {
        missing.addAll(companions(element, trial, fallbacks));
      } else if (!element.startsWith("[")
          && (!options.isEmpty() || (inOption ? words < 0 : i > reached))) {
        Entry demanded = ranOut(error) ? null : demandedByKeyword(element, error, page);
        missing.add(
            demanded == null ? shown(element, options) : shown(demanded.name(), List.of(demanded)));
      }
    }
    for (Entry entry : page.entries()) {
      if (entry.is(Trait.SHARED)
          && entry.is(Trait.REQUIRED)
          && !hasAny(List.of(entry), trial, fallbacks)) {
        missing.add(shown(entry.name(), List.of(entry)));
      }
    }
    if (ranOut(error) && reached == elements.size()) {
      missing.add(0, next.isEmpty() ? error.arguments().get(0) : anyOf(next));
    } else if (!ranOut(error) && !mentions(missing, error.arguments().get(0))) {
      // It is needed only in one branch of a choice.
      missing.add(0, Message.of("list.any", error.arguments().get(0)));
    }
    return Message.of("cli.missing", missing);
  }

  private static boolean isOptionValue(String label, Page page) {
    for (Entry entry : page.entries()) {
      if (!entry.names().isEmpty() && entry.value().contains(label)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the arguments ran out after the first element of one of a group's branches. */
  private static boolean isPastStart(String group, List<String> next, Page page) {
    for (List<String> branch : branches(group, page)) {
      if (branch.isEmpty() || !within(branch.get(0), next).isEmpty()) {
        return false;
      }
    }
    return group.startsWith("(");
  }

  /** Returns the option that an error asks for, if a typed word such as {@code add} needs it. */
  private static @Nullable Entry demandedByKeyword(String group, ParseError error, Page page) {
    for (List<String> branch : branches(group, page)) {
      boolean opensWithWord =
          !branch.isEmpty()
              && !branch.get(0).startsWith("[")
              && optionsOf(branch.get(0), page).isEmpty();
      for (Entry option :
          opensWithWord ? optionsOf(String.join(" ", branch), page) : List.<Entry>of()) {
        if (error.arguments().get(0).equals(option.name())
            || error.arguments().get(0).equals(List.of(option.name()))) {
          return option;
        }
      }
    }
    return null;
  }

  /** Returns what a begun group such as {@code [--user <user> --pass <pass>]} still needs. */
  private static List<String> companions(String group, Trial trial, Fallbacks fallbacks) {
    List<String> needed = new ArrayList<>();
    for (List<String> branch : branches(group, trial.page())) {
      if (!hasAny(optionsOf(String.join(" ", branch), trial.page()), trial, fallbacks)) {
        continue;
      }
      for (String element : branch) {
        List<Entry> options = optionsOf(element, trial.page());
        if (!element.startsWith("[") && !options.isEmpty() && !hasAny(options, trial, fallbacks)) {
          needed.add(shown(element, options));
        }
      }
    }
    return needed;
  }

  /** Returns the last element that the arguments got to; a required one before an optional one. */
  private static int reached(List<String> elements, List<String> next) {
    int reached = elements.size();
    for (int i = 0; i < elements.size(); i++) {
      boolean optional = elements.get(i).startsWith("[");
      if (!within(elements.get(i), next).isEmpty()
          && !(optional && reached < i && !elements.get(reached).startsWith("["))) {
        reached = i;
      }
    }
    return reached;
  }

  private static boolean hasAny(List<Entry> options, Trial trial, Fallbacks fallbacks) {
    for (Entry option : options) {
      if (trial.has(option) || fallbacks.has(option)) {
        return true;
      }
    }
    return false;
  }

  private static String shown(String element, List<Entry> options) {
    if (element.startsWith("-") && options.size() == 1) {
      return (options.get(0).name() + " " + options.get(0).value()).strip();
    }
    return element.matches("[^<(\\[]*") ? "'" + element + "'" : element;
  }

  private static Object anyOf(List<String> alternatives) {
    return alternatives.size() == 1
        ? alternatives.get(0)
        : "(" + String.join(" | ", alternatives).replace("'", "") + ")";
  }

  private static boolean mentions(List<Object> missing, Object what) {
    String first = (what instanceof List<?> list ? list.get(0) : what).toString();
    for (Object element : missing) {
      for (String name : names(first)) {
        if (!name.isEmpty() && names(element.toString()).contains(name)) {
          return true;
        }
      }
    }
    return false;
  }
}

package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Page;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
  static Message of(Trial trial, Fallbacks fallbacks) {
    ParseError error = trial.error();
    Page page = trial.page();
    List<String> elements = page.elements(page.usage());
    List<String> next = ranOut(error) ? next(error) : List.of();
    int reached = next.isEmpty() ? elements.size() : reached(elements, next);
    List<Object> missing = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      String element = elements.get(i);
      List<Entry> options = optionsOf(element, page);
      if (i == reached && (options.isEmpty() || element.startsWith("["))) {
        List<String> own = within(element, next);
        boolean whole = element.startsWith("<") && own.size() > 1;
        missing.add(whole ? element : anyOf(own));
      } else if (!element.startsWith("[")
          && (options.isEmpty()
              ? i > reached
              : i == reached || !hasAny(options, trial, fallbacks))) {
        missing.add(shown(element, options));
      } else if (element.startsWith("[") && hasAny(options, trial, fallbacks)) {
        missing.addAll(companions(element, trial, fallbacks));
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

  /** Returns what a begun group such as {@code [--user <user> --pass <pass>]} still needs. */
  private static List<String> companions(String group, Trial trial, Fallbacks fallbacks) {
    List<String> inside = trial.page().elements(group.substring(1, group.lastIndexOf(']')));
    List<String> needed = new ArrayList<>();
    for (String element : inside.contains("|") ? List.<String>of() : inside) {
      List<Entry> options = optionsOf(element, trial.page());
      if (!element.startsWith("[") && !options.isEmpty() && !hasAny(options, trial, fallbacks)) {
        needed.add(shown(element, options));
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

  private static List<String> within(String element, List<String> next) {
    List<String> names = names(element);
    List<String> within = new ArrayList<>();
    for (String expected : next) {
      String inner = expected.substring(1, expected.length() - 1);
      if (expected.startsWith("<")
          ? element.matches(".*[<\\[]\\Q" + inner + "\\E[^\\w-].*")
          : names.contains(expected.startsWith("-") ? expected : inner) || element.equals(inner)) {
        within.add(expected);
      }
    }
    return within;
  }

  /** Returns the keywords and the names of options in an element of a usage line. */
  private static List<String> names(String element) {
    return List.of(
        element.replace("[no-]", "").replaceAll("<[^<>]*>", " ").split("[\\[\\]()|/= ]+", -1));
  }

  private static List<Entry> optionsOf(String element, Page page) {
    List<Entry> options = new ArrayList<>();
    for (String name : names(element)) {
      Entry option = page.option(name);
      if (option != null && !options.contains(option)) {
        options.add(option);
      }
    }
    return options;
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

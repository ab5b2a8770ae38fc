package dev.metasyntax.scan.cli;

import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Page;
import java.util.ArrayList;
import java.util.List;

/** Looks into one element of a usage line, such as {@code (--key <key> | --anonymous)}. */
final class UsageElements {
  private UsageElements() {}

  /** Returns the elements of each branch of a group; any other element has no branches. */
  static List<List<String>> branches(String group, Page page) {
    List<List<String>> branches = new ArrayList<>();
    int end =
        group.startsWith("[")
            ? group.lastIndexOf(']')
            : group.startsWith("(") ? group.lastIndexOf(')') : -1;
    for (String element : end < 0 ? List.<String>of() : page.elements(group.substring(1, end))) {
      if (branches.isEmpty() || element.equals("|")) {
        branches.add(new ArrayList<>());
      }
      if (!element.equals("|")) {
        branches.get(branches.size() - 1).add(element);
      }
    }
    return branches;
  }

  /** Returns those of some expected slots and words that an element holds. */
  static List<String> within(String element, List<String> next) {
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
  static List<String> names(String element) {
    return List.of(
        element.replace("[no-]", "").replaceAll("<[^<>]*>", " ").split("[\\[\\]()|/= ]+", -1));
  }

  static List<Entry> optionsOf(String element, Page page) {
    List<Entry> options = new ArrayList<>();
    for (String name : names(element)) {
      Entry option = page.option(name);
      if (option != null && !options.contains(option)) {
        options.add(option);
      }
    }
    return options;
  }
}

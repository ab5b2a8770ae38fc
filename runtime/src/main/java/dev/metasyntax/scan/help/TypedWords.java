package dev.metasyntax.scan.help;

import dev.metasyntax.scan.help.Entry.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells options and their values from other arguments by a page alone, so also in a list that does
 * not match.
 */
public final class TypedWords {
  private final Page page;
  private final List<String> args;

  /** For each argument, the option whose value it is or holds. */
  private final @Nullable Entry[] options;

  /** For each argument, where that value starts. */
  private final int[] starts;

  private final List<String> words = new ArrayList<>();

  /** Sorts some arguments. */
  public TypedWords(Page page, List<String> args) {
    this.page = page;
    this.args = args;
    this.options = new Entry[args.size() + 1];
    this.starts = new int[args.size() + 1];
    boolean ended = false;
    for (int i = 0; i < args.size(); i++) {
      String arg = args.get(i);
      if (options[i] != null) {
        continue;
      }
      if (ended || !arg.startsWith("-") || arg.length() == 1) {
        words.add(arg);
      } else if (arg.equals("--")) {
        ended = true;
      } else {
        read(i, arg);
      }
    }
  }

  private void read(int index, String arg) {
    int end = arg.indexOf('=') < 0 ? arg.length() : arg.indexOf('=');
    Entry option = find(arg.substring(0, end));
    if (option == null && !arg.startsWith("--")) {
      end = 1;
      do {
        option = find("-" + arg.charAt(end++));
      } while (option != null && option.value().isEmpty() && end < arg.length());
    }
    if (option == null || option.value().isEmpty()) {
      return;
    }
    if (end < arg.length()) {
      options[index] = option;
      starts[index] = arg.charAt(end) == '=' ? end + 1 : end;
    } else if (!option.is(Trait.ATTACHED)) {
      options[index + 1] = option;
    }
  }

  /** Before the first word, a shared option has the better right to a spelling. */
  private @Nullable Entry find(String name) {
    for (Entry entry : page.entries()) {
      if (words.isEmpty() && entry.isGeneral() && entry.names().contains(name)) {
        return entry;
      }
    }
    Entry whole = page.option(name);
    return whole != null || !name.startsWith("--") ? whole : abbreviated(name);
  }

  /** Only {@code getopt} accepts a prefix, but what follows one is a value in any case. */
  private @Nullable Entry abbreviated(String prefix) {
    for (Entry entry : page.entries()) {
      for (String name : entry.names()) {
        if (name.startsWith(prefix)) {
          return entry;
        }
      }
    }
    return null;
  }

  /** Returns the arguments that are neither options nor their values. */
  public List<String> words() {
    return words;
  }

  /** Returns whether an argument, or the one to come, is the value of the option before it. */
  public boolean isValue(int index) {
    return options[index] != null && starts[index] == 0;
  }

  /** Returns the last value of the option with some spelling. */
  public @Nullable String valueOf(String name) {
    for (int i = args.size() - 1; i >= 0; i--) {
      Entry option = options[i];
      if (option != null && option.names().contains(name)) {
        return args.get(i).substring(starts[i]);
      }
    }
    return null;
  }
}

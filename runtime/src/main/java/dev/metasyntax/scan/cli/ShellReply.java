package dev.metasyntax.scan.cli;

import dev.metasyntax.Completions;
import dev.metasyntax.Suggestion;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Manual;
import java.io.File;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Answers a completion script: a line {@code files} if the shell should add the names of files, or
 * else {@code words}; then a line for each suggestion, with a tab before its description.
 */
final class ShellReply {
  private static final int MOST_FILES = 1000;

  private final Program<?> program;
  private final Inquiry inquiry;
  private final BuiltIns builtIns;

  ShellReply(Program<?> program, Inquiry inquiry, BuiltIns builtIns) {
    this.program = program;
    this.inquiry = inquiry;
    this.builtIns = builtIns;
  }

  /** Takes the script's option and the typed words. */
  String to(List<String> call, Appendable out) {
    Quoting quoting = Quoting.of(call.get(0));
    List<String> args = new ArrayList<>();
    for (String word : call.size() == 1 ? List.of("") : call.subList(1, call.size())) {
      args.add(quoting.unquote(word));
    }
    // What a suggester prints would be taken for part of the reply.
    PrintStream standard = System.out;
    boolean diverted = out.equals(standard);
    if (diverted) {
      System.setOut(System.err);
    }
    try {
      return quoting.encode(reply(complete(args), args.get(args.size() - 1), quoting));
    } finally {
      if (diverted) {
        System.setOut(standard);
      }
    }
  }

  private Completions complete(List<String> args) {
    List<String> before = args.subList(0, args.size() - 1);
    String word = args.get(args.size() - 1);
    List<Suggestion> found = new ArrayList<>();
    if (before.equals(List.of(BuiltIns.COMPLETION))
        && !inquiry.defines(BuiltIns.COMPLETION, List.of())) {
      for (String shell : CompletionScript.SHELLS) {
        offer(shell, "", word, found);
      }
      return Completions.of(found, false);
    } else if (program.readsFiles
        && word.startsWith("@")
        && new OptionPlaces(inquiry).isOneAfter(before)) {
      return Completions.withFiles(found, 1);
    }
    Completions own = program.parser.complete(args.toArray(new String[0]));
    found.addAll(own.suggestions());
    if (found.isEmpty() && builtIns.isHelpCommand(before)) {
      return commands(args.subList(1, args.size()));
    } else if (word.startsWith("-") && !before.contains("--") && !inquiry.passesOnAfter(before)) {
      for (Entry option : builtIns.options(before, before.isEmpty())) {
        offer(option.name(), option.doc(), word, found);
      }
    }
    return own.files()
        ? Completions.withFiles(found, own.fileStart())
        : Completions.of(found, false);
  }

  /** Completes the words after {@code help}. */
  private Completions commands(List<String> args) {
    int depth = args.size() - 1;
    List<Suggestion> found = new ArrayList<>();
    Manual.Topic topic = inquiry.topic(args.subList(0, depth));
    for (Suggestion word : program.parser.complete(args.toArray(new String[0])).suggestions()) {
      for (Manual.Command command : topic.commands()) {
        if (command.name().length() > depth
            && command.name().words().get(depth).contains(word.text())
            && !found.contains(word)) {
          found.add(word);
        }
      }
    }
    return Completions.of(found, false);
  }

  private static void offer(String text, String about, String typed, List<Suggestion> found) {
    if (text.startsWith(typed)) {
      found.add(new Suggestion(text, about));
    }
  }

  private static String reply(Completions completions, String word, Quoting quoting) {
    List<Suggestion> all = new ArrayList<>(completions.suggestions());
    int start = Math.min(word.length(), completions.fileStart());
    // The scripts find a file's name at the start of a word and after --name=, and nowhere else.
    boolean known = start == 0 || (word.startsWith("--") && word.indexOf('=') == start - 1);
    boolean leftToShell = completions.files() && known && quoting.listsFiles();
    if (completions.files() && !leftToShell) {
      addFiles(word, start, all);
    }
    StringBuilder reply = new StringBuilder(leftToShell ? "files\n" : "words\n");
    for (Suggestion suggestion : all) {
      // A word with a control character would break the reply's lines, or be obeyed by a terminal.
      String text = suggestion.text();
      if (!text.isEmpty() && text.equals(withoutControls(text))) {
        reply.append(quoting.quote(text)).append('\t');
        reply.append(withoutControls(suggestion.description())).append('\n');
      }
    }
    return reply.toString();
  }

  /** Adds the files whose names start as a word does from some index on. */
  private static void addFiles(String word, int start, List<Suggestion> found) {
    int nameStart = Math.max(start, word.lastIndexOf('/') + 1);
    String path = word.substring(start, nameStart);
    File folder = new File(path.isEmpty() ? "." : start == 0 ? Quoting.expandHome(path) : path);
    String[] names = folder.list();
    if (names == null) {
      return;
    }
    Arrays.sort(names);
    String typed = word.substring(nameStart);
    for (int i = 0; i < names.length && found.size() < MOST_FILES; i++) {
      String name = names[i];
      if (name.startsWith(typed) && !(typed.isEmpty() && name.startsWith("."))) {
        String slash = new File(folder, name).isDirectory() ? "/" : "";
        // A leading dash would make an option of it.
        String lead = word.isEmpty() && name.startsWith("-") ? "./" : word.substring(0, nameStart);
        found.add(new Suggestion(lead + name + slash, ""));
      }
    }
  }

  private static String withoutControls(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }
}

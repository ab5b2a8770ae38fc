package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.HelpText;
import dev.metasyntax.scan.help.ManPage;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Manual.Topic;
import dev.metasyntax.scan.help.Style;
import dev.metasyntax.scan.value.Echo;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the options that every program has, unless its spec has them too. */
final class BuiltIns {
  static final String HELP = "--help";
  static final String COMPLETION = "--completion";
  private static final String VERSION = "--version";

  private final Program<?> program;
  private final Inquiry inquiry;
  private final Appendable out;

  BuiltIns(Program<?> program, Inquiry inquiry, Appendable out) {
    this.program = program;
    this.inquiry = inquiry;
    this.out = out;
  }

  /** Returns what to print, or null if the arguments are for the parser. */
  @Nullable String answer(List<String> args) throws Mistake {
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      String arg = args.get(i);
      if ((arg.equals(HELP) || arg.equals("-h")) && !inquiry.defines(arg, args)) {
        if (inquiry.passesOnAfter(args.subList(0, i))) {
          continue;
        }
        List<String> others = new ArrayList<>(args);
        others.remove(i);
        return help(others);
      }
    }
    String first = args.isEmpty() ? "" : args.get(0);
    if (first.equals(VERSION) && program.version != null && !inquiry.defines(VERSION, args)) {
      return program.name + " " + program.version + "\n";
    }
    Manual manual = first.equals(HELP + "=man") ? inquiry.manual() : null;
    if (manual != null && !inquiry.defines(HELP, List.of())) {
      return manPage(manual);
    }
    boolean joined = first.startsWith(COMPLETION + "=");
    if ((joined || first.equals(COMPLETION)) && !inquiry.defines(COMPLETION, List.of())) {
      return script(
          joined ? first.substring(COMPLETION.length() + 1) : args.size() > 1 ? args.get(1) : "");
    }
    return null;
  }

  /** Returns whether some arguments, which no spec accepts, are {@code help <command>}. */
  boolean isHelpCommand(List<String> args) {
    Manual manual = inquiry.manual();
    return manual != null && manual.isSet() && !args.isEmpty() && args.get(0).equals("help");
  }

  String help(List<String> args) {
    int width = program.width > 0 ? program.width : Screen.width(out);
    Style style = new Style(width, Screen.wantsColour(out), program.translation, program.prefix);
    HelpText text = new HelpText(program.name, style);
    Manual manual = inquiry.manual();
    if (manual == null) {
      String own = program.parser.help(program.name, args.toArray(new String[0]));
      return own.stripTrailing() + "\n\n" + text.options(options(args, args.isEmpty()));
    }
    Topic topic = manual.topic(args);
    List<Entry> options = options(args, !manual.isSet() || topic.words().isEmpty());
    boolean pointer = !inquiry.defines(HELP, List.of());
    if (program.readsFiles) {
      options.add(entry(List.of(), "@<file>", "help.argument-file"));
    }
    return text.page(manual, topic, options, pointer);
  }

  /** A build that must give the same bytes each time sets {@code SOURCE_DATE_EPOCH}. */
  private String manPage(Manual manual) {
    String fixed = Objects.toString(System.getenv("SOURCE_DATE_EPOCH"), "");
    Instant now =
        fixed.matches("\\d{1,11}") ? Instant.ofEpochSecond(Long.parseLong(fixed)) : Instant.now();
    return ManPage.of(
        manual,
        program.name,
        program.version == null ? program.name : program.name + " " + program.version,
        LocalDate.ofInstant(now, ZoneOffset.UTC).toString(),
        new Style(0, false, program.translation, program.prefix),
        options(List.of(), true));
  }

  /**
   * Lists the built-in options that the spec leaves free.
   *
   * @param first whether to list those too that work only as the first argument
   */
  List<Entry> options(List<String> args, boolean first) {
    List<Entry> options = new ArrayList<>();
    List<String> help = new ArrayList<>();
    for (String name : List.of("-h", HELP)) {
      if (!inquiry.defines(name, args)) {
        help.add(name);
      }
    }
    if (!help.isEmpty()) {
      options.add(entry(help, "", "help.help"));
    }
    if (first && program.version != null && !inquiry.defines(VERSION, List.of())) {
      options.add(entry(List.of(VERSION), "", "help.version"));
    }
    if (first
        && CompletionScript.accepts(program.name)
        && !inquiry.defines(COMPLETION, List.of())) {
      options.add(entry(List.of(COMPLETION), "<shell>", "help.completion"));
    }
    return options;
  }

  private Entry entry(List<String> names, String value, String code) {
    String doc =
        new Style(0, false, program.translation, null)
            .text(Message.of(code, CompletionScript.SHELLS));
    return new Entry(names, value, doc, "", List.of(), Map.of(), List.of(), Set.of());
  }

  private String script(String name) throws Mistake {
    String shell = name.equals("nushell") ? "nu" : name.equals("pwsh") ? "powershell" : name;
    List<String> shells = CompletionScript.SHELLS;
    if (shell.isEmpty()) {
      throw new Mistake(Message.of("cli.no-shell", shells));
    } else if (!shells.contains(shell)) {
      throw new Mistake(Message.of("cli.unknown-shell", shells, Echo.word(shell)));
    } else if (!CompletionScript.accepts(program.name)) {
      throw new Mistake(Message.of("cli.no-script", Echo.word(program.name)));
    }
    return CompletionScript.of(shell, program.name);
  }
}

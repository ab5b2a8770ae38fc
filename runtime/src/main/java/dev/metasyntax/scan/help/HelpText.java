package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Manual.Command;
import dev.metasyntax.scan.help.Manual.Topic;
import dev.metasyntax.scan.help.Sheet.Row;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Composes the help of a program, a group of commands or one command. */
public final class HelpText {
  /** With more commands than this, a table has one line for each group of them. */
  private static final int MOST_LISTED = 20;

  /** With more options than this for all commands, only the first page lists them. */
  private static final int MOST_GENERAL = 10;

  private final String program;
  private final Style style;
  private final Sheet sheet;

  /** The rows under each heading. That of a nested spec is its doc. */
  private final Map<String, List<Row>> sections = new LinkedHashMap<>();

  /** Starts a page; the program's name is empty for a chat or a console. */
  public HelpText(String program, Style style) {
    this(program, style, new Sheet(style));
  }

  HelpText(String program, Style style, Sheet sheet) {
    this.program = program;
    this.style = style;
    this.sheet = sheet;
  }

  /** Returns the help that a parser gives by itself. */
  public static String of(Manual manual, String program, String[] args) {
    HelpText text = new HelpText(program, Style.PLAIN);
    Topic topic = manual.topic(List.of(args));
    return program.isEmpty() && manual.isSet() && topic.words().isEmpty()
        ? text.everything(manual, topic)
        : text.page(manual, topic, List.of(), false);
  }

  /**
   * Returns the page of a topic.
   *
   * @param builtIns the options that the program adds
   * @param pointer whether a table of commands says how to learn more
   */
  public String page(Manual manual, Topic topic, List<Entry> builtIns, boolean pointer) {
    write(manual, topic, builtIns, pointer, false);
    return sheet.toString();
  }

  /** Writes a topic as a part of a longer text, whose start has the options of all commands. */
  void section(Manual manual, Topic topic) {
    write(manual, topic, List.of(), false, true);
  }

  private void write(
      Manual manual, Topic topic, List<Entry> builtIns, boolean pointer, boolean part) {
    int depth = topic.words().size();
    List<Page> pages = new ArrayList<>();
    List<Command> listed = new ArrayList<>();
    for (Command command : topic.commands()) {
      boolean alone = !manual.isSet() || (depth > 0 && topic.commands().size() == 1);
      if (alone || command.name().length() == depth) {
        pages.add(command.page());
      } else {
        listed.add(command);
      }
    }
    boolean overview = !listed.isEmpty() || pages.isEmpty();
    String group = (program + " " + String.join(" ", topic.words())).strip();
    List<List<String>> usages = new ArrayList<>();
    for (Page page : pages) {
      usages.add(usage(page));
    }
    if (overview) {
      boolean shares = !general(listed).isEmpty();
      usages.add(List.of(group, shares ? "[options]" : "", "<command>"));
    }
    String title = text("help.usage");
    sheet.usage(title, usages, Echo.columns(title) + 1);
    sheet.paragraphs(depth == 0 && manual.isSet() ? manual.description() : "", 0, true);
    // A group that is a command too has one description for both.
    Set<String> descriptions = new LinkedHashSet<>();
    if (overview && !listed.isEmpty() && depth > 0) {
      descriptions.add(listed.get(0).page().aboutGroup(depth));
    }
    for (Page page : pages) {
      descriptions.add(page.isHidden() ? "" : page.description());
    }
    for (String description : descriptions) {
      sheet.paragraphs(description, 0, true);
    }
    List<Row> commands = table(listed, depth);
    if (!commands.isEmpty()) {
      sheet.heading(text("help.commands"));
      sheet.rows(commands, 2, sheet.column(commands, 2));
    }
    List<Entry> everywhere =
        depth == 0 || program.isEmpty() ? List.of() : general(manual.commands());
    everywhere = part || everywhere.size() > MOST_GENERAL ? everywhere : List.of();
    entries(pages, topic, builtIns, manual.isSet() && !pages.isEmpty(), everywhere);
    if (!part && !everywhere.isEmpty()) {
      sheet.paragraphs(
          style.text(Message.of("help.more-options", everywhere.size(), program)), 0, true);
    }
    if (pointer && !commands.isEmpty()) {
      sheet.paragraphs(style.text(Message.of("help.more", group)), 0, true);
    }
  }

  /** Returns some options under their heading, for a parser that words its own help. */
  public String options(List<Entry> builtIns) {
    entries(List.of(), new Topic(List.of(), List.of()), builtIns, true, List.of());
    return sheet.toString();
  }

  private List<String> usage(Page page) {
    List<String> elements = UsageLine.synopsis(page.syntax());
    if (!program.isEmpty()) {
      elements.add(0, program);
    }
    return elements;
  }

  /**
   * Returns the options that some commands have beside their own: those of their interfaces, and
   * those of the groups that all of them are in.
   */
  private static List<Entry> general(List<Command> commands) {
    Map<Entry, Integer> counts = new LinkedHashMap<>();
    for (Command command : commands) {
      for (Entry entry : new LinkedHashSet<>(command.page().entries())) {
        if (entry.isGeneral() && !entry.isHidden()) {
          counts.put(entry, counts.getOrDefault(entry, 0) + 1);
        }
      }
    }
    List<Entry> general = new ArrayList<>();
    for (Map.Entry<Entry, Integer> count : counts.entrySet()) {
      if (count.getKey().is(Trait.SHARED) || count.getValue() == commands.size()) {
        general.add(count.getKey());
      }
    }
    return general;
  }

  /**
   * Writes the sections of slots and options, with their texts in one column.
   *
   * @param apart whether the general options have a heading of their own
   * @param elsewhere the general options that are left to another page
   */
  private void entries(
      List<Page> pages, Topic topic, List<Entry> builtIns, boolean apart, List<Entry> elsewhere) {
    List<Entry> general = general(topic.commands());
    general.removeAll(elsewhere);
    boolean indented = hasLetter(builtIns) || hasLetter(general);
    for (Page page : pages) {
      indented |= hasLetter(page.entries());
    }
    sections.put(text("help.arguments"), new ArrayList<>());
    sections.put(text("help.options"), new ArrayList<>());
    for (Page page : pages) {
      for (Entry entry : page.entries()) {
        if (!entry.isGeneral()) {
          String usual = text(entry.names().isEmpty() ? "help.arguments" : "help.options");
          add(headingOf(entry, usual), page, entry, indented);
        }
      }
    }
    String usual = text(apart ? "help.general-options" : "help.options");
    for (Entry entry : general) {
      Page page = topic.commands().get(0).page();
      boolean alone = pages.size() == 1 && topic.commands().size() == 1;
      Entry shown = alone ? unshadowed(entry, page) : entry;
      add(headingOf(entry, usual), EntryRows.of(shown, variable(page, entry), indented, style));
    }
    for (Entry entry : builtIns) {
      add(usual, EntryRows.of(entry, "", indented, style));
    }
    List<Row> all = new ArrayList<>();
    for (List<Row> rows : sections.values()) {
      all.addAll(rows);
    }
    for (Map.Entry<String, List<Row>> section : sections.entrySet()) {
      if (!section.getValue().isEmpty()) {
        String[] lines = section.getKey().split("\n", 2);
        sheet.heading(lines[0]);
        sheet.paragraphs(lines.length > 1 ? lines[1] : "", 2, false);
        sheet.rows(section.getValue(), 2, sheet.column(all, 2));
      }
    }
  }

  /** Turns the first sentence of a nested spec's doc into a heading. The others follow it. */
  private static String headingOf(Entry entry, String usual) {
    String summary = Page.summary(entry.heading());
    String more = entry.heading().strip().substring(summary.length()).strip();
    return summary.isEmpty() ? usual : summary.replaceFirst("[.:]?$", ":") + "\n" + more;
  }

  /** Drops the spellings of a shared option that a command has taken, unless none would be left. */
  private static Entry unshadowed(Entry shared, Page page) {
    List<String> free = new ArrayList<>();
    for (String name : shared.names()) {
      if (shared.equals(page.option(name))) {
        free.add(name);
      }
    }
    return free.isEmpty() ? shared : shared.with(free, shared.valueName());
  }

  private String variable(Page page, Entry entry) {
    String prefix = style.prefix();
    String key = page.keyOf(entry);
    return prefix == null || key.isEmpty() ? "" : Page.variable(prefix, key);
  }

  private static boolean hasLetter(List<Entry> entries) {
    for (Entry entry : entries) {
      if (!entry.isHidden() && !entry.names().isEmpty() && entry.names().get(0).length() == 2) {
        return true;
      }
    }
    return false;
  }

  private void add(String section, Page page, Entry entry, boolean indented) {
    Row row = EntryRows.of(entry, variable(page, entry), indented, style);
    if (!entry.isHidden() && !(entry.names().isEmpty() && row.isBare())) {
      add(section, row);
    }
  }

  private void add(String section, Row row) {
    List<Row> rows = sections.getOrDefault(section, new ArrayList<>());
    if (!rows.contains(row)) {
      rows.add(row);
    }
    sections.put(section, rows);
  }

  /** Returns a row for each command, without the words that all of them start with. */
  private List<Row> table(List<Command> commands, int depth) {
    Map<String, List<Command>> byLabel = new LinkedHashMap<>();
    boolean folds = commands.size() > MOST_LISTED;
    for (Command command : commands) {
      String label = command.name().text(depth, folds ? depth + 1 : command.name().length());
      List<Command> alike = byLabel.getOrDefault(label, new ArrayList<>());
      alike.add(command);
      byLabel.put(label, alike);
    }
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, List<Command>> group : byLabel.entrySet()) {
      String summary = "";
      List<String> below = new ArrayList<>();
      for (Command command : group.getValue()) {
        boolean ends = !folds || command.name().length() == depth + 1;
        summary =
            summary.isEmpty() && !ends
                ? Page.summary(command.page().aboutGroup(depth + 1))
                : summary;
        if (summary.isEmpty() && (ends || group.getValue().size() == 1)) {
          summary = Page.summary(command.page().description());
        }
        String next = ends ? "" : command.name().words().get(depth + 1).get(0);
        if (!next.isEmpty() && !below.contains(next)) {
          below.add(next);
        }
      }
      String names = style.text(Message.of("help.subcommands", below));
      List<String> notes =
          below.isEmpty() ? List.of() : List.of(summary.isEmpty() ? names : "(" + names + ")");
      rows.add(new Row(group.getKey(), summary, notes, List.of()));
    }
    return rows;
  }

  /** Lists every command in full, where there is no program to ask for one command's page. */
  private String everything(Manual manual, Topic all) {
    String title = text("help.usage");
    sheet.usage(title, List.of(List.of("<command>")), Echo.columns(title) + 1);
    sheet.paragraphs(manual.description(), 0, true);
    sheet.heading(text("help.commands"));
    List<Entry> everywhere = general(all.commands());
    Set<Page> pages = new LinkedHashSet<>();
    for (Command command : all.commands()) {
      pages.add(command.page());
    }
    for (Page page : pages) {
      sheet.usage("", List.of(usage(page)), 2);
      sheet.paragraphs(page.description(), 6, false);
      for (Entry entry : page.entries()) {
        if (!everywhere.contains(entry)) {
          add("", page, entry, false);
        }
      }
      List<Row> rows = sections.getOrDefault("", List.of());
      sheet.rows(rows, 6, sheet.column(rows, 6));
      sections.clear();
    }
    entries(List.of(), all, List.of(), true, List.of());
    return sheet.toString();
  }

  private String text(String code) {
    return style.text(Message.of(code));
  }
}

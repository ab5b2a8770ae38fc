package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Manual.Command;
import dev.metasyntax.scan.help.Manual.Topic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes all the pages of a program's help as one man page, in roff. */
public final class ManPage extends Sheet {
  /** Leaves room for the escape that a line may need at its start. */
  private static final int LONGEST_LINE = 76;

  private final StringBuilder out = new StringBuilder();

  /** The macro of a heading: the first page has sections, and the others are one each. */
  private String headingMacro = ".SH";

  /** The heading of a description that is yet to come. */
  private String pending = "";

  /** Whether a paragraph has just been opened, after which another opening would be a fault. */
  private boolean fresh;

  private final Style style;

  private ManPage(Style style) {
    super(style);
    this.style = style;
  }

  /**
   * Returns the page.
   *
   * @param source the program's name and version, for the foot
   * @param builtIns the options that the program adds
   */
  public static String of(
      Manual manual,
      String program,
      String source,
      String date,
      Style style,
      List<Entry> builtIns) {
    ManPage page = new ManPage(style);
    String title = program.toUpperCase(Locale.ROOT);
    page.macro(".TH " + quoted(title) + " 1 " + date + " " + quoted(source));
    page.heading(page.named("man.name"));
    String summary = manual.syntax().summary();
    page.text(List.of(roff(program), summary.isEmpty() ? "" : "\\- " + roff(summary)));
    page.heading(page.named("man.synopsis"));
    page.pending = page.named("man.description");
    new HelpText(program, style, page).page(manual, manual.topic(List.of()), builtIns, false);
    page.pending = "";
    for (List<String> words : topics(manual)) {
      Topic topic = manual.topic(words);
      page.headingMacro = ".SH";
      page.heading(program + " " + String.join(" ", words));
      page.headingMacro = ".SS";
      new HelpText(program, style, page).section(manual, topic);
    }
    return page.out.toString();
  }

  /** Returns the words of each command, and of each group that has something to say. */
  private static Set<List<String>> topics(Manual manual) {
    Set<List<String>> topics = new LinkedHashSet<>();
    for (Command command : manual.isSet() ? manual.commands() : List.<Command>of()) {
      int length = command.page().isHidden() ? 0 : command.name().length();
      for (int depth = 1; depth <= length; depth++) {
        if (depth == length || !command.page().aboutGroup(depth).isEmpty()) {
          topics.add(command.name().spellings(depth).get(0));
        }
      }
    }
    return topics;
  }

  private String named(String code) {
    return style.text(Message.of(code));
  }

  @Override
  void heading(String text) {
    String name = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
    pending = "";
    macro(
        headingMacro
            + " "
            + quoted(headingMacro.equals(".SH") ? name.toUpperCase(Locale.ROOT) : name));
  }

  @Override
  void usage(String title, List<List<String>> lines, int start) {
    for (List<String> pieces : lines) {
      paragraph(".PP");
      List<String> words = new ArrayList<>();
      for (String piece : pieces) {
        words.add(words.isEmpty() ? "\\fB" + roff(piece) + "\\fR" : roff(piece));
      }
      text(words);
    }
  }

  @Override
  void paragraphs(String doc, int indent, boolean airy) {
    if (!doc.isEmpty() && !pending.isEmpty()) {
      heading(pending);
    }
    write(doc, ".PP");
  }

  /** Writes a doc, with a macro between its paragraphs. */
  private void write(String doc, String opening) {
    boolean preformatted = false;
    for (String line : doc.lines().toList()) {
      if (preformatted && !line.startsWith(" ")) {
        out.append(".fi\n");
      }
      if (!(preformatted && line.startsWith(" "))) {
        paragraph(opening);
        out.append(line.startsWith(" ") ? ".nf\n" : "");
      }
      preformatted = line.startsWith(" ");
      if (preformatted) {
        out.append("\\&").append(roff(line.stripTrailing())).append('\n');
        fresh = false;
      } else {
        text(List.of(roff(line)));
      }
    }
    out.append(preformatted ? ".fi\n" : "");
  }

  @Override
  void rows(List<Row> rows, int indent, int column) {
    for (Row row : rows) {
      macro(".TP");
      // A label must be one line, whatever its length; a backslash at the end joins the next.
      String label = "\\fB" + roff(row.label().strip()) + "\\fR";
      out.append(label.length() > LONGEST_LINE ? label.replace(" ", " \\\n") : label).append('\n');
      String[] paragraphs = row.text().split("\n", 2);
      text(List.of(roff(paragraphs[0]), roff(String.join(" ", row.notes()))));
      write(paragraphs.length > 1 ? paragraphs[1] : "", ".IP");
      if (!row.inner().isEmpty()) {
        macro(".RS");
        rows(row.inner(), indent, column);
        out.append(".RE\n");
      }
      fresh = false;
    }
  }

  private void macro(String line) {
    out.append(line).append('\n');
    fresh = true;
  }

  private void paragraph(String macro) {
    if (!fresh) {
      macro(macro);
    }
  }

  /** Writes escaped text in short lines, of which none can be taken for a request. */
  private void text(List<String> pieces) {
    int used = 0;
    for (String word : String.join(" ", pieces).split(" ", -1)) {
      if (!word.isEmpty()) {
        boolean opens = used == 0 || used + 1 + word.length() > LONGEST_LINE;
        out.append(used == 0 ? "" : opens ? "\n" : " ");
        out.append(opens && word.startsWith(".") ? "\\&" : "").append(word);
        used = (opens ? 0 : used + 1) + word.length();
        fresh = false;
      }
    }
    out.append(used == 0 ? "" : "\n");
  }

  private static String quoted(String text) {
    return '"' + roff(text) + '"';
  }

  /** Returns text in ASCII, with every char that means something to roff as its name. */
  private static String roff(String text) {
    StringBuilder roff = new StringBuilder();
    for (int c : escaped(text).codePoints().toArray()) {
      switch (c) {
        case '\\' -> roff.append("\\e");
        case '-' -> roff.append("\\-");
        case '"' -> roff.append("\\(dq");
        case '\'' -> roff.append("\\(aq");
        case '`' -> roff.append("\\(ga");
        case '^' -> roff.append("\\(ha");
        case '~' -> roff.append("\\(ti");
        default -> roff.append(c < 0x7F ? (char) c : String.format(Locale.ROOT, "\\[u%04X]", c));
      }
    }
    return roff.toString();
  }
}

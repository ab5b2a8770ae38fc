package dev.metasyntax.processor.project;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Java blocks of a page of the manual.
 *
 * <ul>
 *   <li>A {@code text} block right after a Java block with a {@code main} is what that prints.
 *   <li>If it starts with {@code error:} or {@code warning:}, perhaps after {@code Name.java:3:},
 *       and there is no {@code main}, it is what the compiler says of that Java block.
 *   <li>The comment {@code <!-- tested by path/of/Test.java -->} leaves the blocks below it, up to
 *       the next heading of the second level, to that test; above the first such heading, all.
 * </ul>
 *
 * @param otherTests the paths that such comments name, from the project's root
 */
record ManualPage(List<Example> examples, List<String> otherTests) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^( *)```java *\n(.*?)^\\1```$(?:\\s*^\\1```text *\n(.*?)^\\1```$)?");
  private static final Pattern TESTED_BY = Pattern.compile("<!-- tested by (\\S+) -->");
  private static final Pattern TOP_TYPE =
      Pattern.compile("(?m)^(public )?(?:[\\w-]+ )*?(?:class|interface|record|enum) (\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)^(?:\\w+\\.java:\\d+: )?(?=(error|warning): )");

  /**
   * One Java block.
   *
   * @param line that of its opening fence
   * @param shown the text block after it, or null
   */
  record Example(int line, String code, String shown) {
    boolean hasPackage() {
      return PACKAGE.matcher(code).find();
    }

    String fileName() {
      return TOP_TYPE
          .matcher(code)
          .results()
          .filter(type -> type.group(1) != null)
          .map(type -> type.group(2))
          .findFirst()
          .orElse(TOP_TYPE.matcher(code).find() || !hasPackage() ? "Line" + line : "package-info");
    }

    /** Returns the top-level type that holds {@code main}, or null. */
    String mainClass() {
      int main = code.indexOf("static void main(");
      List<MatchResult> before =
          TOP_TYPE.matcher(code).results().filter(type -> type.start() < main).toList();
      Matcher home = PACKAGE.matcher(code);
      String prefix = home.find() ? home.group(1) + "." : "";
      return before.isEmpty() ? null : prefix + before.get(before.size() - 1).group(2);
    }

    boolean showsDiagnostics() {
      return shown != null && mainClass() == null && DIAGNOSTIC.matcher(shown).lookingAt();
    }

    /** Returns the messages that are shown, less their file names and line numbers. */
    String diagnostics() {
      return unindented(DIAGNOSTIC.matcher(shown).replaceAll(""));
    }
  }

  static ManualPage of(String markdown) {
    String text = markdown.replace("\r\n", "\n");
    List<MatchResult> comments = TESTED_BY.matcher(text).results().toList();
    List<Example> examples = new ArrayList<>();
    List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
    if (blocks.size() != text.split("```java *\n", -1).length - 1) {
      throw new AssertionError("a Java block is not closed");
    }
    for (MatchResult block : blocks) {
      if (comments.stream().noneMatch(comment -> covers(text, comment.start(), block.start()))) {
        int line = (int) text.substring(0, block.start()).lines().count() + 1;
        String margin = "(?m)^" + block.group(1);
        String shown = block.group(3) == null ? null : block.group(3).replaceAll(margin, "");
        examples.add(new Example(line, block.group(2).replaceAll(margin, ""), shown));
      }
    }
    return new ManualPage(examples, comments.stream().map(comment -> comment.group(1)).toList());
  }

  private static boolean covers(String text, int comment, int block) {
    int heading = text.lastIndexOf("\n## ", block);
    return comment < block && (heading < comment || comment < text.indexOf("\n## "));
  }

  /** Removes the margin that the later lines of a compiler's messages share. */
  static String unindented(String messages) {
    int margin =
        messages
            .lines()
            .filter(line -> line.startsWith(" "))
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return messages.replaceAll("(?m)^ {" + margin + "}", "");
  }
}

package dev.metasyntax.playground.compile;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A spec on an interface. The spec and the attributes become string literals, and nothing else.
 *
 * @param name the interface's name, a Java identifier
 * @param members accessors such as {@code String user();}
 * @param imports the names of the types that those use
 */
public record Declaration(
    String spec, Attributes attributes, String name, List<String> members, List<String> imports) {
  /** The name of the interface unless the user gives one. */
  public static final String USUAL_NAME = "Entry";

  private static final int WIDTH = 80;

  /** Declares a spec with no members. */
  public Declaration(String spec, Attributes attributes) {
    this(spec, attributes, USUAL_NAME, List.of(), List.of());
  }

  /** Returns the source of a file. */
  public String source() {
    List<String> used = new ArrayList<>(imports);
    String annotations = specAnnotation(annotation(Metasyntax.class, used));
    if (!attributes.rules().isEmpty()) {
      annotations +=
          "\n" + annotation(TypedAs.class, used) + "(" + JavaText.literal(attributes.rules()) + ")";
    }
    String head =
        used.stream().sorted().map(type -> "import " + type + ";\n").collect(Collectors.joining());
    String body = members.isEmpty() ? "" : "\n  " + String.join("\n  ", members) + "\n";
    return (head + "\n" + annotations + "\ninterface " + name + " {" + body + "}").stripLeading();
  }

  private String annotation(Class<?> type, List<String> used) {
    if (type.getSimpleName().equals(name)) {
      return "@" + type.getName();
    }
    used.add(type.getName());
    return "@" + type.getSimpleName();
  }

  private String specAnnotation(String annotation) {
    List<String> others = attributes.assignments();
    String key = others.isEmpty() ? "" : "value = ";
    String line = annotation + "(" + key + JavaText.literal(spec) + joined(others, ", ") + ")";
    if (line.length() <= WIDTH) {
      return line;
    }
    String value = String.join("\n        + ", JavaText.literals(spec, WIDTH - 14));
    return annotation + "(\n    " + key + value + joined(others, ",\n    ") + ")";
  }

  private static String joined(List<String> texts, String before) {
    return texts.stream().map(text -> before + text).collect(Collectors.joining());
  }
}

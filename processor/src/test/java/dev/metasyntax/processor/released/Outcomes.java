package dev.metasyntax.processor.released;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.released.FrozenCases.Case;
import dev.metasyntax.processor.released.FrozenCases.Input;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Compiles cases with the processor on the class path, and says in short what they yield. */
final class Outcomes {
  static final String REFUSED = "no";

  private Outcomes() {}

  /** Compiles cases, the first of which stands on line 1. */
  static Build compile(List<Case> cases) {
    return Build.of(
        cases.stream()
                .map(each -> "@Uses(Words.class) " + each.source() + "\n")
                .collect(Collectors.joining())
            + FrozenWords.DEFINITIONS);
  }

  static List<String> of(Build build, Case each) {
    Parser<Object> parser = build.parser(each.name());
    return each.inputs().stream().map(input -> of(parser, input)).toList();
  }

  private static String of(Parser<Object> parser, Input input) {
    try {
      Result<Object> result =
          input.line() != null
              ? parser.tryParse(input.line())
              : parser.tryParse(input.args().toArray(String[]::new));
      boolean matches = result instanceof Result.Success<?>;
      if (input.line() != null && parser.test(input.line()) != matches) {
        return "test and tryParse disagree";
      }
      return matches ? show(result.orElseThrow()) : REFUSED;
    } catch (RuntimeException e) {
      return "threw " + e.getClass().getSimpleName();
    }
  }

  /** Shows an absent value as {@code _}, and names only the records of commands and unions. */
  private static String show(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Outcomes::show).orElse("_");
    } else if (value instanceof String text) {
      return FrozenCases.quoted(text);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Outcomes::show).collect(Collectors.joining(" ", "[", "]"));
    } else if (value instanceof Record && value.getClass().getPackageName().equals("test")) {
      return showRecord(value);
    }
    return String.valueOf(value).replace("\t", "\\t");
  }

  private static String showRecord(Object record) {
    Class<?> type = record.getClass();
    String name = type.isMemberClass() ? type.getSimpleName() : "";
    StringJoiner text = new StringJoiner(" ", name + "(", ")");
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        text.add(show(accessor.invoke(record)));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + record, e);
    }
    return text.toString();
  }
}

package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The arguments that a built-in type takes.
 *
 * @param example the type with its arguments, for a cure
 * @param names holds {@link #FIRST} if an argument may come first and have no name
 */
record Parameters(String example, List<String> names, Meaning meaning) {
  static final String FIRST = "";

  /** Returns what stands among the names for an argument without one, by its place. */
  static String unnamed(int index) {
    return index == 0 ? FIRST : "#" + index;
  }

  /** Makes the type that some arguments ask for. */
  interface Meaning {
    TypeDefinition of(Given given) throws BadArgument;
  }

  /** The arguments of one use of a type, by name. */
  record Given(Form form, String example, Map<String, TypeArgument> byName) {
    @Nullable TypeArgument get(String name) {
      return byName.get(name);
    }

    @Nullable TypeArgument text(String name) throws BadArgument {
      TypeArgument argument = get(name);
      if (argument != null && !argument.isQuoted()) {
        throw new BadArgument(argument.valueSpan(), TypeFault.ARGUMENT_NOT_TEXT.message(example));
      }
      return argument;
    }

    boolean flag(String name, boolean usual) throws BadArgument {
      TypeArgument argument = get(name);
      if (argument != null && !argument.written().matches("true|false")) {
        throw new BadArgument(argument.valueSpan(), TypeFault.ARGUMENT_NOT_BOOLEAN.message(name));
      }
      return argument == null ? usual : argument.text().equals("true");
    }

    /** Returns the first argument, which must be there. */
    int count(int most) throws BadArgument {
      return number(get(FIRST), 1, most);
    }

    int number(@Nullable TypeArgument argument, int least, int most) throws BadArgument {
      int count = argument != null && argument.written().matches("\\d{1,9}") ? parse(argument) : -1;
      if (count < least || count > most) {
        throw new BadArgument(
            argument == null ? form.span() : argument.span(),
            TypeFault.ARGUMENT_NOT_COUNT.message(name(form), most, example));
      }
      return count;
    }

    private static int parse(TypeArgument number) {
      return Integer.parseInt(number.text());
    }
  }

  TypeDefinition apply(Form form) throws BadArgument {
    Map<String, TypeArgument> byName = new HashMap<>();
    for (TypeArgument argument : form.arguments()) {
      boolean unnamed = argument.name().isEmpty();
      String name = unnamed ? unnamed(byName.size()) : argument.name();
      if (unnamed
          && (!names.contains(name)
              || (!byName.isEmpty() && !byName.containsKey(unnamed(byName.size() - 1))))) {
        String cure = names.equals(List.of(FIRST)) ? "takes one argument" : "needs a name here";
        throw new BadArgument(
            argument.span(), TypeFault.ARGUMENT_WITHOUT_NAME.message(name(form), cure, example));
      } else if (!names.contains(name)) {
        String hint = Nearest.hint(name, names.stream().filter(n -> n.matches("\\w+")).toList());
        throw new BadArgument(
            argument.span(),
            TypeFault.UNKNOWN_ARGUMENT.message(
                name(form), Echo.quote(name), hint.isEmpty() ? "; write " + example : hint));
      } else if (byName.put(name, argument) != null) {
        throw new BadArgument(argument.span(), TypeFault.ARGUMENT_TWICE.message(name));
      }
    }
    return meaning.of(new Given(form, example, byName));
  }

  private static String name(Form form) {
    return form.text().strip();
  }
}

package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.Operand.Input.END;
import static dev.metasyntax.processor.common.model.Operand.Input.LIMIT;
import static dev.metasyntax.processor.common.model.Operand.Input.START;
import static dev.metasyntax.processor.common.model.Operand.Input.TEXT;
import static dev.metasyntax.processor.common.model.Operand.Input.VALUE;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.Numerals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code integer} and {@code number} are with a grouping, a decimal sign or infinities. */
final class NumberArguments {
  /** People type a plain space, and programs write one that does not break. */
  private static final String SPACES = " \u00A0\u202F\u2009";

  private static final String APOSTROPHES = "'\u2019";

  private final char point;
  private final String separators;
  private final boolean finite;

  private NumberArguments(char point, String separators, boolean finite) {
    this.point = point;
    this.separators = separators;
    this.finite = finite;
  }

  static TypeDefinition integer(Parameters.Given given) throws BadArgument {
    // An integer has no point, so any sign may group it.
    NumberArguments spelling = new NumberArguments('\0', separators(given), true);
    return TypeDefinition.of(
        Message.of("type.integer-like", spelling.example(1_234_567)),
        spelling.codecs(NumberTypes.INTEGER, "scanInteger"));
  }

  static TypeDefinition number(Parameters.Given given) throws BadArgument {
    TypeArgument decimal = sign(given, "decimal");
    char point = decimal == null ? '.' : decimal.text().charAt(0);
    String separators = separators(given);
    if (decimal != null && SPACES.indexOf(point) >= 0) {
      throw new BadArgument(decimal.valueSpan(), TypeFault.BAD_NUMBER_SIGN.message("decimal"));
    } else if (separators.indexOf(point) >= 0) {
      throw new BadArgument(given.form().span(), TypeFault.GROUPING_IS_DECIMAL.message(point));
    }
    NumberArguments spelling = new NumberArguments(point, separators, given.flag("finite", true));
    return TypeDefinition.of(
        point == '.' && separators.isEmpty()
            ? Message.of("type.number")
            : Message.of("type.number-like", spelling.example(1234.5)),
        spelling.codecs(NumberTypes.NUMBER, "scanNumber"));
  }

  private static String separators(Parameters.Given given) throws BadArgument {
    TypeArgument grouping = sign(given, "grouping");
    if (grouping == null) {
      return "";
    }
    String sign = grouping.text();
    String alike = SPACES.contains(sign) ? SPACES : APOSTROPHES.contains(sign) ? APOSTROPHES : "";
    return sign + alike.replace(sign, "");
  }

  private static @Nullable TypeArgument sign(Parameters.Given given, String name)
      throws BadArgument {
    TypeArgument sign = given.text(name);
    if (sign != null
        && (sign.text().length() != 1 || sign.text().matches("[\\p{L}\\p{N}\\p{Cc}+-]"))) {
      throw new BadArgument(sign.valueSpan(), TypeFault.BAD_NUMBER_SIGN.message(name));
    }
    return sign;
  }

  private String example(Number value) {
    return Numerals.of(point, separators, finite).write(value);
  }

  /** Returns a codec for each Java type of the plain type that can hold these numbers. */
  private List<Codec> codecs(TypeDefinition plain, String scan) {
    Operand numerals =
        new Operand.Shared(
            "numerals",
            Numerals.class,
            Call.of(
                Numerals.class,
                "of",
                new Operand.Fixed(point),
                new Operand.Fixed(separators),
                new Operand.Fixed(finite)));
    return plain.codecs().stream()
        .filter(codec -> finite || codec.javaClass().isPrimitive())
        .map(codec -> codec(codec, numerals, scan))
        .toList();
  }

  private static Codec codec(Codec plain, Operand numerals, String scan) {
    Class<?> type = plain.javaClass();
    String name = Spelling.capitalize(type.getSimpleName());
    Call convert =
        type.isPrimitive()
            ? Call.of(
                NumberTypes.boxed(type),
                "parse" + name,
                Call.on(numerals, "plain", TEXT, START, END))
            : Call.on(numerals, "to" + name, TEXT, START, END);
    Operand size = NumberTypes.size(type);
    return Codec.of(
            type,
            Call.on(numerals, scan, TEXT, START, LIMIT, Codec.NO_COMMA_FOLLOWS, size),
            convert)
        .with(Codec.Job.WRITE, Call.on(numerals, "write", VALUE))
        .styled(plain.style())
        .wide(plain.width());
  }
}

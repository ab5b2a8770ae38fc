package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.Operand.Input.LIMIT;
import static dev.metasyntax.processor.common.model.Operand.Input.START;
import static dev.metasyntax.processor.common.model.Operand.Input.TEXT;
import static dev.metasyntax.processor.common.model.Operand.Input.TOKEN;
import static dev.metasyntax.processor.common.model.Operand.Input.VALUE;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import dev.metasyntax.processor.common.model.Codec.Style;
import dev.metasyntax.scan.ByteSizes;
import dev.metasyntax.scan.Digits;
import dev.metasyntax.scan.Numbers;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The built-in types for numbers. */
final class NumberTypes {
  private static final int MOST_DIGITS = 1000;
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private static final Operand ANY_SIZE = new Operand.Named(Digits.class, "ANY_SIZE");

  private static final Codec BIG_INTEGER =
      number(BigInteger.class, "scanBigInteger", "toBigInteger", UNBOUNDED);

  static final TypeDefinition NUMBER =
      TypeDefinition.of(
              "type.number",
              number(double.class, "scanDouble", "toDouble", Double.MAX_EXPONENT)
                  .styled(Style.NUMBER)
                  .picked()
                  .packed(
                      new Codec.Packing(
                          long.class,
                          Call.scan(Numbers.class, "readDouble"),
                          Call.of(Numbers.class, "endOf", TOKEN, START),
                          Call.of(Numbers.class, "doubleOf", TEXT, TOKEN))),
              number(float.class, "scanFloat", "toFloat", Float.MAX_EXPONENT)
                  .styled(Style.NUMBER)
                  .picked(),
              number(BigDecimal.class, "scanBigDecimal", "toBigDecimal", UNBOUNDED).picked())
          .with(Trait.NUMERIC)
          .taking(
              "number(decimal=',', grouping='.')",
              NumberArguments::number,
              "decimal",
              "grouping",
              "finite");

  static final TypeDefinition INTEGER =
      TypeDefinition.of(
              "type.integer",
              number(long.class, "scanLong", "toLong", Long.SIZE).picked(),
              number(int.class, "scanInt", "toInt", Integer.SIZE).picked(),
              number(short.class, "scanShort", "toShort", Short.SIZE).picked(),
              number(byte.class, "scanByte", "toByte", Byte.SIZE).picked(),
              BIG_INTEGER.picked())
          .with(Trait.NUMERIC)
          .taking("integer(grouping=',')", NumberArguments::integer, "grouping");

  static final TypeDefinition BIGINT =
      TypeDefinition.of("type.integer", BIG_INTEGER).with(Trait.NUMERIC);

  static final TypeDefinition DIGITS =
      TypeDefinition.of(
              Message.of("type.digits"),
              integers(
                  size -> Call.scan(Digits.class, "scan", size),
                  Numbers.class,
                  "to",
                  Call.of(String.class, "valueOf", VALUE)))
          .with(Trait.YIELDS_TO_MEMBER)
          .taking("digits(4)", given -> digits(given.count(MOST_DIGITS)), Parameters.FIRST);

  static final TypeDefinition HEX =
      TypeDefinition.of(
              Message.of("type.hex"),
              integers(
                  size -> Call.scan(Digits.class, "scanHex", size),
                  Digits.class,
                  "hexTo",
                  Call.of(Digits.class, "writeHex", VALUE)))
          .with(Trait.YIELDS_TO_MEMBER);

  static final TypeDefinition BYTE_SIZE =
      TypeDefinition.of(
              "type.byte-size",
              Codec.of(
                      long.class,
                      Call.scan(ByteSizes.class, "scan", LIMIT),
                      Call.convert(ByteSizes.class, "toBytes"))
                  .writtenBy(ByteSizes.class, "write"))
          .with(Trait.CONVERGES, Trait.SPACED_UNIT, Trait.YIELDS_TO_MEMBER);

  private NumberTypes() {}

  private static TypeDefinition digits(int count) {
    Operand width = new Operand.Fixed(count);
    return TypeDefinition.of(
        count == 1
            ? Message.of("type.one-digit")
            : Message.of("type.so-many-digits", String.valueOf(count)),
        integers(
            size -> Call.scan(Digits.class, "scanExactly", width, size),
            Numbers.class,
            "to",
            Call.of(Digits.class, "write", VALUE, width)));
  }

  /**
   * Returns a codec for each Java type of {@code integer}, and one for text.
   *
   * @param scan gives the scan for a size in bits
   * @param prefix what the names of the converters have before that of their type
   */
  private static List<Codec> integers(
      Function<Operand, Call> scan, Class<?> owner, String prefix, Call write) {
    List<Codec> codecs = new ArrayList<>();
    for (Codec integer : INTEGER.codecs()) {
      Class<?> type = integer.javaClass();
      Operand size = size(type);
      String convert = prefix + Spelling.capitalize(type.getSimpleName());
      codecs.add(
          Codec.of(type, scan.apply(size), Call.convert(owner, convert))
              .with(Codec.Job.WRITE, write));
    }
    // Text has no range, so that it can hold a checksum or a card's number.
    codecs.add(Codec.typed(scan.apply(ANY_SIZE)));
    return List.copyOf(codecs);
  }

  /** Returns how many bits a Java type of numbers has. */
  static Operand size(Class<?> type) {
    return type.isPrimitive() ? new Operand.Named(boxed(type), "SIZE") : ANY_SIZE;
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  private static Codec number(Class<?> javaClass, String scan, String convert, int bits) {
    return Codec.of(javaClass, Numbers.class, scan, convert).wide(bits);
  }
}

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
          .with(Trait.NUMERIC, Trait.BYTEWISE)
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
          .with(Trait.NUMERIC, Trait.BYTEWISE)
          .taking("integer(grouping=',')", NumberArguments::integer, "grouping");

  static final TypeDefinition BIGINT =
      TypeDefinition.of("type.integer", BIG_INTEGER).with(Trait.NUMERIC, Trait.BYTEWISE);

  static final TypeDefinition DIGITS =
      TypeDefinition.of(
              Message.of("type.digits"),
              integers(
                      size -> Call.scan(Digits.class, "scan", size),
                      Numbers.class,
                      "to",
                      Call.of(String.class, "valueOf", VALUE))
                  .stream()
                  .map(NumberTypes::packedDigits)
                  .toList())
          .with(Trait.YIELDS_TO_MEMBER, Trait.BYTEWISE)
          .taking(
              "digits(4)",
              given -> digits(Width.of(given, 0, 1, Width.ANY)),
              TextArguments.widthAnd());

  static final TypeDefinition HEX =
      TypeDefinition.of(
              Message.of("type.hex"),
              integers(
                  size -> Call.scan(Digits.class, "scanHex", size),
                  Digits.class,
                  "hexTo",
                  Call.of(Digits.class, "writeHex", VALUE)))
          .with(Trait.YIELDS_TO_MEMBER, Trait.BYTEWISE)
          .taking(
              "hex(6)", given -> hex(Width.of(given, 0, 1, Width.ANY)), TextArguments.widthAnd());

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

  private static Codec packedDigits(Codec codec) {
    Class<?> type = codec.javaClass();
    return type != long.class && type != int.class
        ? codec
        : codec.packed(
            new Codec.Packing(
                long.class,
                Call.scan(Digits.class, "read", size(type)),
                Call.of(Numbers.class, "endOf", TOKEN, START),
                Call.of(Digits.class, type.getName() + "Of", TEXT, TOKEN)));
  }

  private static TypeDefinition digits(Width width) {
    Operand least = new Operand.Fixed(width.min());
    boolean exact = width.min() == width.max();
    Message digits = Message.of("type.digits");
    return TypeDefinition.of(
        !exact
            ? width.describe(digits, digits)
            : width.min() == 1
                ? Message.of("type.one-digit")
                : Message.of("type.so-many-digits", String.valueOf(width.min())),
        integers(
            size ->
                exact
                    ? Call.scan(Digits.class, "scanExactly", least, size)
                    : Call.scan(Digits.class, "scanBetween", width.operands()).and(size),
            Numbers.class,
            "to",
            Call.of(Digits.class, "write", VALUE, least)));
  }

  private static TypeDefinition hex(Width width) {
    return TypeDefinition.of(
        width.describe(Message.of("type.hex"), Message.of("width.of-hex")),
        integers(
            size -> Call.scan(Digits.class, "scanHexBetween", width.operands()).and(size),
            Digits.class,
            "hexTo",
            Call.of(Digits.class, "writeHex", VALUE, new Operand.Fixed(width.min()))));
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

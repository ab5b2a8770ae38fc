package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.syntax.Form;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The built-in slot types, each with its name in specs and its definition. */
public enum BuiltInType {
  TEXT("text", TextTypes.TEXT),
  STRING("string", TextTypes.STRING),
  ANY("any", TextTypes.ANY),
  REST("rest", TextTypes.REST),
  LETTERS("letters", TextTypes.LETTERS),
  WORD("word", TextTypes.WORD),
  CHAR("char", TextTypes.CHAR),
  CHARS("chars", TextTypes.CHARS),
  REGEX("regex", TextTypes.REGEX),
  PATH("path", TextTypes.PATH),
  SUBPATH("subpath", TextTypes.SUBPATH),
  NUMBER("number", NumberTypes.NUMBER),
  INTEGER("integer", NumberTypes.INTEGER),
  BIGINT("bigint", NumberTypes.BIGINT),
  DIGITS("digits", NumberTypes.DIGITS),
  HEX("hex", NumberTypes.HEX),
  BYTE_SIZE("byteSize", NumberTypes.BYTE_SIZE),
  DATE("date", TimeTypes.DATE),
  EPOCH_SECONDS("epochSeconds", TimeTypes.EPOCH_SECONDS),
  EPOCH_MILLIS("epochMillis", TimeTypes.EPOCH_MILLIS),
  DURATION("duration", TimeTypes.DURATION),
  UUID("uuid", AddressTypes.UUID),
  URL("url", AddressTypes.URL),
  LOCALE("locale", AddressTypes.LOCALE),
  IP("ip", AddressTypes.IP),
  IPV4("ipv4", AddressTypes.IPV4),
  IPV6("ipv6", AddressTypes.IPV6),
  EMAIL("email", AddressTypes.EMAIL),
  HOSTNAME("hostname", AddressTypes.HOSTNAME),
  DOMAIN("domain", AddressTypes.DOMAIN),
  MAC_ADDRESS("macAddress", AddressTypes.MAC_ADDRESS),
  PORT("port", AddressTypes.PORT),
  PORT_RANGE("portRange", AddressTypes.PORT_RANGE),
  CIDR("cidr", AddressTypes.CIDR),
  SOCKET_ADDRESS("socketAddress", AddressTypes.SOCKET_ADDRESS);

  /** What the rest of the processor needs to know about a type's tokens. */
  public enum Trait {
    /** It has no form of its own, so it ends at a space or at a keyword that follows. */
    FORMLESS,
    /** Reads from many starts can end in one place, as those of a long word do. */
    CONVERGES,
    /** A constant is the token's content as it stands, and needs no quotes or delimiters. */
    VERBATIM,
    /** It takes every plain word, so no later alternative gets one. */
    ANY_WORD,
    /** It takes any text in quotes. */
    QUOTED_TEXT,
    /** It takes every integer within its {@link Codec#width}. */
    NUMERIC,
    /** A unit may follow its number after a space. */
    SPACED_UNIT,
    /** It reads UTF-8 with a char for each byte as it reads the text; see {@code Utf8Line}. */
    BYTEWISE,
    /** It came after 1.0.0, so a member of the same name hides it. */
    YIELDS_TO_MEMBER
  }

  private static final Map<TypeName, Reader.BuiltIn> PICKED = picked();

  private final String specName;

  @SuppressWarnings("ImmutableEnumChecker") // A record of unmodifiable collections.
  private final TypeDefinition definition;

  BuiltInType(String specName, TypeDefinition definition) {
    this.specName = specName;
    this.definition = definition;
  }

  /** Returns the type that a spec calls by a name. */
  public static Optional<BuiltInType> named(String name) {
    return Arrays.stream(values()).filter(type -> type.specName.equals(name)).findFirst();
  }

  private static Map<TypeName, Reader.BuiltIn> picked() {
    return Arrays.stream(values())
        .flatMap(type -> type.readers().stream())
        .filter(reader -> reader.codec().pick() != Codec.Pick.NEVER)
        .collect(Collectors.toMap(reader -> reader.codec().javaType().box(), reader -> reader));
  }

  /** Returns the one reader that a Java type picks where a spec names no type. */
  public static Optional<Reader.BuiltIn> pickedBy(TypeName javaType) {
    return Optional.ofNullable(PICKED.get(javaType.box()));
  }

  /** Returns the name that specs write. */
  public String specName() {
    return specName;
  }

  /** Returns whether this type has a trait. */
  public boolean has(Trait trait) {
    return definition.traits().contains(trait);
  }

  /** Returns a reader for each Java type that can hold this type, the default first. */
  public List<Reader.BuiltIn> readers() {
    return readers(definition);
  }

  /**
   * Returns the readers of this type with the arguments of a form, if it {@link #takesArguments}.
   */
  public List<Reader.BuiltIn> readers(Form form) throws BadArgument {
    Parameters parameters = definition.parameters();
    boolean plain = form.arguments().isEmpty() && !definition.codecs().isEmpty();
    return readers(parameters == null || plain ? definition : parameters.apply(form));
  }

  private List<Reader.BuiltIn> readers(TypeDefinition defined) {
    return defined.codecs().stream()
        .map(
            codec ->
                new Reader.BuiltIn(
                    this,
                    codec,
                    Objects.requireNonNullElse(codec.description(), defined.description())))
        .toList();
  }

  /** Returns whether arguments may follow this type's name. */
  public boolean takesArguments() {
    return definition.parameters() != null;
  }

  /** Returns the reader for one of this type's Java types. */
  public Reader.BuiltIn as(Class<?> javaClass) {
    return readers().stream()
        .filter(reader -> reader.codec().javaClass() == javaClass)
        .findAny()
        .orElseThrow();
  }

  /** Returns whether a codec scans as the type does without arguments. */
  boolean scansPlainly(Codec codec) {
    Call scan = codec.call(Codec.Job.SCAN);
    return definition.codecs().stream().anyMatch(own -> own.call(Codec.Job.SCAN).equals(scan));
  }
}

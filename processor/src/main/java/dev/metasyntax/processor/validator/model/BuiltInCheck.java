package dev.metasyntax.processor.validator.model;

import dev.metasyntax.scan.Formats;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Duplicates;
import dev.metasyntax.scan.value.Now;
import dev.metasyntax.scan.value.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of built-in checks: names, message code, the runtime's method, argument and traits. */
public enum BuiltInCheck {
  DEFINED("defined", "rule.defined", Checks.class, "isDefined", Takes.NOTHING, Trait.PRESENCE),
  UNDEFINED(
      "undefined undef",
      "rule.undefined",
      Checks.class,
      "isUndefined",
      Takes.NOTHING,
      Trait.PRESENCE),
  NIL("nil null", "rule.nil", Checks.class, "isNil", Takes.NOTHING, Trait.PRESENCE),
  REQUIRED_IF("requiredIf", "rule.required-if", Checks.class, "isThereIf", Takes.SIBLING),
  REQUIRED("required", "rule.required", Formats.class, "hasValue", Takes.NOTHING),
  EMPTY("empty", "rule.empty", Checks.class, "isEmpty", Takes.NOTHING),
  STRING("string", "rule.string", Checks.class, "isString", Takes.NOTHING),
  BOOLEAN("boolean bool", "rule.boolean", Checks.class, "isBoolean", Takes.NOTHING),
  TRUE("true", "rule.true", Checks.class, "isTrue", Takes.NOTHING),
  FALSE("false", "rule.false", Checks.class, "isFalse", Takes.NOTHING),
  NUMBER("number", "rule.number", Checks.class, "isNumber", Takes.NOTHING),
  INTEGER("integer int", "rule.integer", Checks.class, "isInteger", Takes.NOTHING),
  DECIMAL("decimal", "rule.decimal", Checks.class, "isDecimal", Takes.NOTHING),
  NAN("nan", "rule.nan", Checks.class, "isNan", Takes.NOTHING),
  INFINITE("infinite", "rule.infinite", Checks.class, "isInfinite", Takes.NOTHING),
  EVEN("even", "rule.even", Checks.class, "isEven", Takes.NOTHING),
  ODD("odd", "rule.odd", Checks.class, "isOdd", Takes.NOTHING),
  BIGINT("bigint", "rule.bigint", Checks.class, "isBigint", Takes.NOTHING, Trait.NUMBER_CLASS),
  ARRAY("array", "rule.array", Checks.class, "isArray", Takes.NOTHING),
  EMPTY_ARRAY("array.empty", "rule.empty-array", Checks.class, "isEmptyArray", Takes.NOTHING),
  ARRAYLIKE("arraylike", "rule.arraylike", Checks.class, "isArraylike", Takes.NOTHING),
  ARGS("args arguments", "rule.args", Checks.class, "isArgs", Takes.NOTHING),
  EMPTY_ARGS(
      "args.empty arguments.empty", "rule.empty-args", Checks.class, "isEmptyArgs", Takes.NOTHING),
  OBJECT("object", "rule.object", Checks.class, "isObject", Takes.NOTHING),
  DATE("date", "rule.date", Checks.class, "isDate", Takes.NOTHING),
  REGEXP("regexp", "rule.regexp", Checks.class, "isRegexp", Takes.NOTHING),
  ERROR("error", "rule.error", Checks.class, "isError", Takes.NOTHING),
  FUNCTION("function fn", "rule.function", Checks.class, "isFunction", Takes.NOTHING),
  SYMBOL("symbol", "rule.symbol", Checks.class, "isSymbol", Takes.NOTHING),
  UNIQUE("unique", "rule.unique", Duplicates.class, "isUnique", Takes.NOTHING),
  PAST("past", "rule.past", Now.class, "isPast", Takes.NOTHING, Trait.CLOCK),
  FUTURE("future", "rule.future", Now.class, "isFuture", Takes.NOTHING, Trait.CLOCK),
  BASE64("base64", "rule.base64", Formats.class, "isBase64", Takes.NOTHING, Trait.FORMAT),
  HEX("hex", "rule.hex", Formats.class, "isHex", Takes.NOTHING, Trait.FORMAT),
  BLANK("blank", "rule.blank", Formats.class, "isBlank", Takes.NOTHING, Trait.FORMAT),
  EMAIL("email", "rule.email", Formats.class, "isEmail", Takes.NOTHING, Trait.FORMAT),
  URL("url", "rule.url", Formats.class, "isUrl", Takes.NOTHING, Trait.FORMAT),
  UUID("uuid", "rule.uuid", Formats.class, "isUuid", Takes.NOTHING, Trait.FORMAT),
  HOSTNAME("hostname", "rule.hostname", Formats.class, "isHostname", Takes.NOTHING, Trait.FORMAT),
  DOMAIN("domain", "rule.domain", Formats.class, "isDomain", Takes.NOTHING, Trait.FORMAT),
  IP("ip", "rule.ip", Formats.class, "isIp", Takes.NOTHING, Trait.FORMAT),
  IPV4("ipv4", "rule.ipv4", Formats.class, "isIpv4", Takes.NOTHING, Trait.FORMAT),
  IPV6("ipv6", "rule.ipv6", Formats.class, "isIpv6", Takes.NOTHING, Trait.FORMAT),
  CIDR("cidr", "rule.cidr", Formats.class, "isCidr", Takes.NOTHING, Trait.FORMAT),
  LOCALE("locale", "rule.locale", Formats.class, "isLocale", Takes.NOTHING, Trait.FORMAT),
  URL_OF("", "rule.url-scheme", Formats.class, "isUrlOf", Takes.SCHEMES, Trait.FORMAT),
  URI("", "rule.url", Formats.class, "isUri", Takes.NOTHING, Trait.FORMAT, Trait.ON_URI),
  URI_OF(
      "", "rule.url-scheme", Formats.class, "isUrlOf", Takes.SCHEMES, Trait.FORMAT, Trait.ON_URI),
  MATCHES(
      "matches",
      "rule.matches",
      Formats.class,
      "matches",
      Takes.PATTERN,
      Trait.FORMAT,
      Trait.MAY_OVERFLOW),
  EQUAL("equal", "rule.equal", Data.class, "equal", Takes.VALUE),
  DIVISIBLE_BY("divisibleBy", "rule.divisible-by", Checks.class, "isDivisibleBy", Takes.NUMBER),
  HOSTED("hosted", "rule.hosted", Checks.class, "isHosted", Takes.MAP),
  ONE_OF("oneOf", "rule.one-of", Checks.class, "isOneOf", Takes.LIST),
  MAXIMUM("maximum", "rule.maximum", Checks.class, "isMaximum", Takes.LIST),
  MINIMUM("minimum", "rule.minimum", Checks.class, "isMinimum", Takes.LIST),
  GT("gt", "rule.gt", Order.class, "of", Takes.ORDERED),
  GE("ge", "rule.ge", Order.class, "of", Takes.ORDERED),
  LT("lt", "rule.lt", Order.class, "of", Takes.ORDERED),
  LE("le", "rule.le", Order.class, "of", Takes.ORDERED);

  /** What a check takes as its argument. */
  public enum Takes {
    NOTHING,
    /** Any value. */
    VALUE,
    NUMBER,
    /** A number, a date or a duration. The runtime's method returns the order of the two. */
    ORDERED,
    MAP,
    PATTERN,
    /** A list, or its items. */
    LIST,
    /** The schemes of a URL. */
    SCHEMES,
    SIBLING
  }

  /** What the rest of the processor needs to know about a check. */
  public enum Trait {
    /** It tells an absent key from a null, which a typed value cannot. */
    PRESENCE,
    /** It looks at what a string holds, and fails for other values. */
    FORMAT,
    /** It also reads a {@code URI}, and stands in for {@code url} on a member of that type. */
    ON_URI,
    /** It tells equal numbers apart by their class. */
    NUMBER_CLASS,
    /** Its answer changes with time. */
    CLOCK,
    /** A long text can overflow the stack. */
    MAY_OVERFLOW
  }

  private final String names;
  private final String code;
  private final Class<?> owner;
  private final String method;
  private final Takes takes;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable set of constants.
  private final Set<Trait> traits;

  BuiltInCheck(
      String names, String code, Class<?> owner, String method, Takes takes, Trait... traits) {
    this.names = names;
    this.code = code;
    this.owner = owner;
    this.method = method;
    this.takes = takes;
    this.traits = Set.of(traits);
  }

  /** Returns the check that a rule calls by a name. */
  public static Optional<BuiltInCheck> named(String name) {
    return Arrays.stream(values()).filter(check -> check.names().contains(name)).findFirst();
  }

  /** Returns the names that rules write; a variant of {@code url} has none of its own. */
  public List<String> names() {
    return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
  }

  /** Returns the code of its message, whose one argument is the check's. */
  public String code() {
    return code;
  }

  /** Returns the code for its negation, if that is common enough to have one. */
  @Nullable String negatedCode() {
    return switch (this) {
      case UNDEFINED -> "rule.defined";
      case NIL -> "rule.not-nil";
      case EMPTY -> "rule.not-empty";
      case BLANK -> "rule.not-blank";
      case MATCHES -> "rule.not-matches";
      case EQUAL -> "rule.not-equal";
      default -> null;
    };
  }

  /** Returns the runtime's class. */
  public Class<?> owner() {
    return owner;
  }

  /** Returns the runtime's method. */
  public String method() {
    return method;
  }

  /** Returns what it takes as its argument. */
  public Takes takes() {
    return takes;
  }

  /** Returns whether it has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns how it compares a value with its argument, if that is what it does. */
  public @Nullable Relation relation() {
    return switch (this) {
      case EQUAL -> Relation.EQUAL;
      case GT -> Relation.GREATER;
      case GE -> Relation.AT_LEAST;
      case LT -> Relation.LOWER;
      case LE -> Relation.AT_MOST;
      default -> null;
    };
  }

  /** Runs the check now, as the runtime would. */
  public boolean holds(@Nullable Object value, @Nullable Object argument) {
    if (takes == Takes.ORDERED) {
      return Objects.requireNonNull(relation()).holds(Order.of(value, argument));
    }
    try {
      if (takes == Takes.NOTHING) {
        return (Boolean) owner.getMethod(method, Object.class).invoke(null, value);
      }
      Class<?> second = takes == Takes.PATTERN ? Pattern.class : Object.class;
      return (Boolean) owner.getMethod(method, Object.class, second).invoke(null, value, argument);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof StackOverflowError) {
        return false;
      }
      throw new LinkageError("cannot call the runtime's " + method, e);
    }
  }
}

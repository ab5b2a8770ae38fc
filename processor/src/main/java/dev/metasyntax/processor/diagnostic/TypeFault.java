package dev.metasyntax.processor.diagnostic;

/** Faults in types: their arguments, date layouts, custom types and aliases. */
public enum TypeFault implements CatalogueEntry {
  ALIAS_NAMES_ALIAS("this alias names the alias '${other}', which it may not"),
  ALIAS_OF_ALIAS(
      "the alias '${name}' names the alias '${other}'; an alias may not name an alias, so write its types out"),
  ARGUMENT_NOT_BOOLEAN("write ${name}=true or ${name}=false, with no quotes"),
  ARGUMENT_NOT_COUNT("'${type}' needs a count from 1 to ${most}, as in ${example}"),
  ARGUMENT_NOT_TEXT("expected text in quotes, as in ${example}"),
  ARGUMENT_TWICE("'${name}' is given twice; keep one"),
  ARGUMENT_WITHOUT_NAME("'${type}' ${fault}, as in ${example}"),
  BACKWARD_CLASS_RANGE("the range ${range} runs backwards; for a dash itself, put it last"),
  BACKWARD_WIDTH("the width is at least ${min} and at most ${max}; put the smaller number first"),
  BAD_BASE("a base is one built-in type, such as text or digits(4)${hint}"),
  BAD_CLASS("a class lists characters and ranges, as in chars('a-z0-9_-'), and has no &&"),
  BAD_NUMBER_SIGN("${name}= takes one sign, such as ',' or '.'"),
  BAD_QUOTE("quote= takes one mark, as in quote='\"'"),
  BAD_REGEX("the pattern is no valid regex: ${cause}"),
  BAD_TYPE_NAME("${name} cannot name a type; use letters, digits, '_' and '-'"),
  BAD_YEAR("write four digits, as in year=2026, or year='recent'"),
  CLASS_IN_BRACKETS(
      "a class has no brackets round it; write chars('${inside}'), or \\[ for a bracket itself"),
  CONVERTER_NOT_VISIBLE(
      "the type '${name}' needs ${method}, which this package cannot reach; make the method, its class and its result public"),
  CONVERTER_OF_BASE(
      "a converter takes the value of its base and returns its own; ${base} gives ${types}"),
  CONVERTER_SIGNATURE("a converter takes one String and returns the value"),
  DEFINED_TWICE(
      "the ${kind} ${name} has two different definitions, in ${one} and in ${other}; rename one"),
  EMPTY_NULL_WORD("a slot that may be empty is optional; put it in [ ]"),
  FORMATTER_SIGNATURE(
      "the formatter must be a method 'static String ${name}(${type})' of ${owner}${hint}"),
  GROUPING_IS_DECIMAL(
      "'${sign}' cannot both group digits and start the fraction; for 1.234,5 write number(decimal=',', grouping='.')"),
  LAYOUT_HALF_DAY(
      "'${letters}' in a layout is the hour of a 12-hour clock; write HH, or add a for AM or PM"),
  LAYOUT_LACKS_FIELD("a layout with '${letters}' needs ${what}"),
  LAYOUT_LACKS_YEAR(
      "the layout has a day and no year; add yyyy to it, or year=2026 or year='recent' after it"),
  LAYOUT_LETTER_COUNT("a layout has no '${letters}'; write ${cure}"),
  LAYOUT_LIKELY_MISTAKE("'${letters}' in a layout is ${means}; for ${meant}, write ${cure}"),
  LAYOUT_LONE_PADDING("'p' pads the field after it in a layout, as in ppd"),
  LAYOUT_OF_STRFTIME(
      "a layout has the letters of DateTimeFormatter, not those of strftime; write 'yyyy-MM-dd HH:mm:ss' for '%Y-%m-%d %H:%M:%S'"),
  LAYOUT_OUTER_SPACE("a layout cannot start or end with a space; put it outside the slot"),
  LAYOUT_RESERVED_CHAR("'${char}' is reserved in a layout; to match it, write \\'${char}\\'"),
  LAYOUT_TOO_LONG("a layout has at most ${most} characters"),
  LAYOUT_UNCLOSED_BRACKET("a '[' of the layout is not closed; add a ']'"),
  LAYOUT_UNCLOSED_QUOTE("unclosed quote in the layout; close it with \\'"),
  LAYOUT_UNKNOWN_LETTER("a layout cannot have '${letters}': ${cure}"),
  LAYOUT_WITHOUT_FIELD("the layout has no field; write one such as 'yyyy-MM-dd HH:mm'"),
  METHOD_IS_GENERIC("${role} can have no type parameters; use their bounds or wildcards"),
  METHOD_NOT_STATIC("${role} must be static and not private"),
  METHOD_THROWS("${role} can throw no checked exception; throw IllegalArgumentException"),
  NO_ENUM_CONSTANT("the enum ${type} has no constant for ${word}; its constants are ${constants}"),
  OWN_TYPE_TAKES_NO_ARGUMENTS(
      "your type '${name}' hides the built-in one, and takes no arguments; leave them out"),
  PATTERN_OR_BASE("a custom type has either a pattern or a base, as in base = \"text\""),
  SEVERAL_NULL_WORDS("'null' takes one word; for several, write null('-')|null('n/a')"),
  TYPE_TAKES_NO_ARGUMENTS("the type '${name}' takes no arguments; leave them out"),
  UNKNOWN_ARGUMENT("'${type}' has no argument ${name}${hint}"),
  UNKNOWN_ARGUMENT_VALUE("${name}= cannot be ${value}; write one of ${known}"),
  UNKNOWN_CLASS_ESCAPE(
      "a class has no ${escape}; it knows \\d \\s \\w \\t \\n \\r, \\xHH, and \\p{L} with a category or a script"),
  UNKNOWN_MEMBER("there is no member '${name}'${hint}"),
  UNKNOWN_TYPE("unknown type '${name}'${inAlias}${hint}"),
  UNKNOWN_UNIT("${unit} is no unit; write ns, us, ms, s, m, h, d, w or y, or 'required'"),
  UNKNOWN_ZONE("there is no time zone ${zone}${hint}"),
  USES_NO_CLASS("@Uses takes classes and interfaces, not ${type}"),
  YEAR_FOR_ISO_DATE(
      "an ISO date has its year; year= is for a layout, as in date('MMM d', year=2026)"),
  YEAR_NOT_NEEDED("year= is for a layout that has a day and no year; leave it out"),
  ZONE_WITHOUT_DATE(
      "a time with no date is no instant; add a date to the layout, or leave zone= out"),
  ;

  private final String template;

  TypeFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

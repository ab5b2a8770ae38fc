package dev.metasyntax.processor.diagnostic;

/** Faults in how a parser's spec is written: brackets, counts, repeats and groups. */
public enum SyntaxFault implements CatalogueEntry {
  ANY_ORDER_BESIDE_CHOICE(
      "'|' cannot stand beside '||'; put the choice in brackets of its own, as in ((a | b) || c)"),
  ANY_ORDER_EMPTY_PART(
      "this part of a '||' can match nothing; make its first keyword required, and put the whole part in one [ ]"),
  ANY_ORDER_IN_OPTIONAL(
      "'||' cannot stand directly in [ ]; write (['a'] || ['b']) if each part may be left out, or [(a || b)] if all come or none"),
  ANY_ORDER_NEEDS_KEYWORD(
      "each part of a '||' opens with a keyword or a literal, which tells it from the others; put one first, or move this part out"),
  ANY_ORDER_OF_OPTION("an option comes in any order already; move it out of the '||'"),
  ANY_ORDER_SAME_KEYWORD(
      "two parts of a '||' open with ${quoted}; make them one, as in ${word} (<first> | <second>), or rename one"),
  ANY_ORDER_TOO_LARGE("a '||' has at most ${most} parts; join some in a choice that repeats"),
  ANY_ORDER_WITHOUT_GROUP(
      "unexpected '||': put parts that come in any order in parentheses, as in (a || b); to match it, quote it"),
  ARGUMENTS_AFTER_ARRAY("arguments come before the (), as in digits(4)()"),
  ARGUMENTS_AS_TEXT(
      "this is matched as text, since '${word}' is no type that takes arguments${hint}"),
  ARRAY_OF_ARRAY("arrays and repeats never nest; keep one () or ..."),
  ARRAY_TWICE("arrays never nest; write one ()"),
  BAD_ARGUMENT(
      "an argument is a number, text in quotes, true or false, as in digits(4) or date('HH:mm')"),
  BAD_COUNT(
      "this is no count; write {3}, {1,3}, {2,}, or {n} with the name of the integer slot before it"),
  BAD_MAX_LENGTH("maxLength must be at least 1"),
  BAD_NAMED_GROUP("a group with a name has a colon and parentheses; write it as ${example}"),
  BAD_PLACEHOLDER("a placeholder cannot start with whitespace; put a space before $ in the spec"),
  BAD_SEPARATOR(
      "a separator stands in quotes after the dots or the count, as in <parts:any... by '/'>"),
  CLOSING_SPACE_DROPPED(
      "the space that closes this group is dropped, so what follows must be typed with none; put it after the bracket, or quote it as ' '"),
  COUNT_OF_ZERO("a count of 0 takes nothing; remove the slot"),
  COUNT_OUTSIDE_SLOT(
      "this is matched as text; for a count, put it inside the slot, as in <rgb:integer{3}>, and for text, quote it"),
  COUNT_REVERSED("the smaller number of a count comes first, as in {1,3}"),
  COUNT_SLOT_MISSING(
      "no slot named '${name}' stands just before this count; write <${name}:integer> there, or give a number"),
  COUNT_SLOT_UNFIT(
      "'${name}' cannot be a count; it must be one required slot of the type integer or digits"),
  COUNT_TOO_LARGE("a count is at most ${most}; for no limit, write {1,} or ..."),
  DEFAULT_FOR_NAMED_GROUP("a named group has no default; give its slots one, or put it in [ ]"),
  DOTS_AFTER_NAMED_GROUP("to repeat a named group, put the dots inside it, as in ${example}"),
  DOTS_AFTER_SLOT(
      "to repeat a slot, put the dots inside it, as in <text...>; to repeat several, group them, as in ${example}; to match dots, quote them"),
  DOTS_AS_TEXT(
      "these dots are matched as text; to repeat, write [keys:text...] or [<pairs:(<k:text> <v:text>)...>], and for the text, quote them"),
  EMPTY_ALTERNATIVE("an alternative is empty; put what may be left out in [ ]"),
  EMPTY_DEFAULT("expected a default after '='; write '' for empty text"),
  EMPTY_LITERAL("a literal cannot be empty; make the element optional"),
  EMPTY_SPEC("the spec is empty; write one such as \"add <number>\""),
  ESCAPE_AS_TEXT(
      "${escape} in a spec matches a backslash and a letter, never ${meant}; for that, write '${escape}' with one backslash in the Java source, and for the text, double the backslash in quotes"),
  EXPECTED_TYPE("expected a type, a member or a 'literal' here, found ${found}"),
  GROUP_DROPPED(
      "a group cannot be dropped whole; leave its name off, and name each of its slots _"),
  NAMED_GROUP_AS_TEXT("this is matched as text; ${cure}"),
  NAMED_REPEAT_AS_TEXT("this would be matched as text; ${cure}"),
  NOT_SPEC_SYNTAX("a spec has its own way to say ${written}; write ${cure}"),
  OPTION_AFTER_WORD(
      "${option} is read as an option, which needs a space before it; for an ending that may be left out, write ['${option}']"),
  PATTERN_AS_TEXT(
      "${written} is no pattern in a spec, and its signs are matched as text; write ${cure}, or for the text, quote it"),
  REPEAT_NEEDS_NAME("${fault}; write ${cure}"),
  REPEAT_OF_ARRAY("arrays and repeats never nest; keep either () or ..."),
  REPEAT_OF_NOTHING(
      "this can match nothing, so it cannot repeat; make one of its elements required, and put the whole repeat in [ ]"),
  SPEC_TOO_DEEP("a spec nests at most ${most} deep"),
  TOO_MANY_SLOTS("a spec has at most ${most} slots, and this one has ${count}"),
  TOO_MANY_WORDS(
      "a spec has at most ${most} keywords, types and literals; split it into @Commands, or use an enum"),
  TYPES_NOT_JOINED("unexpected ${found}; join types with '|'"),
  UNCLOSED_ARGUMENTS("expected ',' or ')' after an argument, found ${found}; put text in quotes"),
  UNCLOSED_GROUP("expected '${bracket}' to close the group, found ${found}"),
  UNCLOSED_NAMED_GROUP(
      "expected '>' to close the named group, found ${found}; all of it stands in one pair of parentheses, as in ${example}"),
  UNCLOSED_QUOTE("unclosed quote; close it with ${quote}"),
  UNCLOSED_SLOT("expected '${bracket}' to close the slot, found ${found}"),
  UNEXPECTED_CHAR("unexpected '${char}': ${cure}; to match it, quote it"),
  UNEXPECTED_IN_SLOT(
      "unexpected ${found} in a slot; write ${example}, join types with '|', and quote words that stand for themselves"),
  ;

  private final String template;

  SyntaxFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

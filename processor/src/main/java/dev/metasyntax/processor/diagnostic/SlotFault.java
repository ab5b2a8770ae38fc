package dev.metasyntax.processor.diagnostic;

/** Faults in how slots fit their members, their neighbours and nested specs. */
public enum SlotFault implements CatalogueEntry {
  ALWAYS_ABSENT("this slot is always absent; add a type, as in null('-')|integer"),
  BAD_BRACKETS("brackets is an opening and a closing character, as in brackets = \"()\""),
  BAD_DEFAULT("the default ${text} is not ${expected}${cause}"),
  BAD_MAX_DEPTH("maxDepth is 1 or more"),
  BAD_SLOT_NAME("'${name}' cannot name a record component in Java; rename it, say to '${cure}'"),
  BRANCH_WITHOUT_RECORD("${type} permits no record for this branch; add one named ${name}"),
  COLLECTION_AS_ONE_TOKEN(
      "'${member}' is a collection; declare it as a List and write <${member}...> or <${member}()>"),
  DEFAULT_FOR_NESTED(
      "a value with a spec of its own, or a Map, has no default; make it optional, and supply one where it is read"),
  DEFAULT_NEVER_USED("a required slot never uses its default; put it in [ ]"),
  DEFAULT_TOO_LONG("a default has at most ${most} elements"),
  EMPTY_ELEMENTS(
      "this can match nothing, so it repeats only with a separator; add one, as in ... by ',', or drop min=0"),
  FORBIDDEN_COMPONENT_NAME("a record cannot have a component named '${name}'; rename it"),
  GRAMMAR_MISPLACED(
      "@Grammar belongs on a sealed interface without type parameters or a spec of its own; put the specs on its records"),
  GROUP_CANNOT_BUILD(
      "a group cannot build ${type}; the record must be visible here and have no type parameters"),
  GROUP_TYPE_MISSING("'${member}' has a type that does not exist; this group yields ${type}"),
  LEFT_RECURSION(
      "${subtype} can open with ${type}, which would call itself for ever; put a keyword first, or make it an operator of a @Grammar: a required slot on the left, and a precedence"),
  MAP_AS_ONE_TOKEN(
      "'${member}' is a Map; for key=value words write <${member}...> or <${member}()>, or give it a group, as in <${member}:(<key> <value>)...>"),
  MAP_GROUP_SLOTS(
      "'${member}' is a Map, so its group has two slots, a key and a value, and this one has ${count}; declare it as a List of records, or put the value's slots in a named group"),
  MAP_NEEDS_PAIRS(
      "'${member}' is a Map, which takes a repeated group of two slots, as in <${member}:(<key> <value>)...>"),
  MAP_VALUE_TYPE_MISSING(
      "'${member}' is a Map of a type that does not exist; declare a record of your own for its values"),
  MEMBER_CANNOT_BE_ABSENT(
      "'${member}' is declared ${type}${why}; declare it as ${usual}${orNullable}${orDefault}"),
  MEMBER_CANNOT_HOLD(
      "'${member}' is declared ${type}, which cannot hold ${what}; declare it as ${cure}${zoneCure}"),
  MEMBER_CANNOT_HOLD_GROUP(
      "'${member}' is declared ${type}, which cannot hold a group; declare it as a record with a component for each slot${orSealed}, or remove it to have one generated"),
  MEMBER_CANNOT_HOLD_NESTED(
      "'${member}' is declared ${type}, which cannot hold a ${nested}; declare it as one"),
  MEMBER_HOLDS_ONE_VALUE("'${member}' is declared ${type}${cure}"),
  MEMBER_NAMED_LIKE_TYPE(
      "'${name}' here is the member, whose Java type picks how it is read; for the built-in type '${name}', rename the member, and otherwise write <${name}>"),
  MEMBER_TYPE_NOT_VISIBLE(
      "generated code cannot see the type of '${member}', ${type}; it must not be private, and from another package it must be public"),
  MEMBER_WITHOUT_SLOT("'${member}' has no slot${hint}"),
  METHOD_HIDES_COMPONENT(
      "the method '${name}' has the name of a component, but cannot return its value; rename one"),
  METHOD_IS_NO_MEMBER(
      "a record cannot implement '${method}': a member takes no parameters or type parameters and returns a value; give it a default body, or annotate the interface with @Commands"),
  MIXED_ASSOCIATIVITY(
      "${one} and ${other} both have the precedence ${precedence}, but not the same associativity; give them one associativity, or two precedences"),
  NESTED_DROPPED("a nested spec cannot be dropped; give the slot a name"),
  NESTED_IN_UNION(
      "a nested spec cannot be one type of a union; write a named choice, as in <${slot}:(<${type}> | <other:text>)>"),
  NESTED_NOT_VISIBLE("generated code cannot see ${type}; make it public"),
  NESTED_SPEC_FAULTY("the spec of ${type} cannot stand here: ${fault}"),
  NESTED_TOO_LARGE("with the specs nested in it, a spec has at most ${most} slots and groups"),
  NODE_OF_NOTHING(
      "in ${subtype}, a node can match nothing, and would be read for ever; make one of its elements required"),
  NO_TYPE_FOR_MEMBER(
      "no type is known for '${member}', a ${type}; give that type a static parse(String) or a @Metasyntax spec, define a @CustomType that yields it and name it, as in <${member}:myType>, or declare it as String"),
  NULL_AFTER_TEXT(
      "the word for an absent value is read as text first; put it in front, as in <null|text>"),
  OPERATOR_NEEDS_PRECEDENCE(
      "${subtype} opens or ends with ${type}, and so is an operator; add precedence = 1, or more to bind tighter"),
  OPTIONS_IN_TREE(
      "${type} has options, and a type that holds itself has none; move them to the spec that holds it"),
  PRECEDENCE_OF_NO_OPERATOR(
      "${type} is no operator; remove precedence and associativity, or make it a subtype of a @Grammar that it opens or ends with"),
  REST_ARGUMENTS_NOT_LAST(
      "'rest...' takes all the arguments that remain, so it must be last, and in no repeat; use 'text...'"),
  REST_AS_ARRAY(
      "'rest' takes all that remains, so it cannot be an array; use 'text', or 'rest...' for the remaining arguments"),
  REST_COUNTED(
      "'rest' takes all that remains, so it cannot be counted or repeat in a union; use 'text', or 'rest...' alone"),
  REST_NOT_LAST(
      "'rest' takes all that remains, so it must be last or stand before a keyword; for words that other slots follow, write <name:(<words:any...>)> and declare name as a String"),
  SLOT_NAMED_TWICE("two slots are named '${name}'; rename one"),
  SLOT_TYPE_MISSING("'${member}' has a type that does not exist; this slot yields ${type}"),
  SLOT_WITHOUT_COMPONENT(
      "the record has no component for the slot '${slot}'; add one, or name the slot _ to drop its value"),
  SPEC_HOLDS_ITSELF(
      "every spec of ${type} holds the type itself, so it could never end; make that slot optional, or add a subtype without it"),
  SUBTYPE_HIDDEN(
      "${earlier} comes first and takes any word, so it also reads what is meant as ${later}; put ${later} before it"),
  SUBTYPE_NO_RECORD("each subtype of a @Grammar is a record; make ${type} one"),
  SUBTYPE_WITHOUT_SPEC(
      "${subtype} has no spec, so not every ${type} can be written; give it a @Metasyntax"),
  TOO_MANY_STOPS(
      "at most ${most} different keywords can end one slot; put one fixed keyword or a space after it"),
  UNFILLABLE_SLOT("no input can fill '${slot}', since '${other}' takes its word first; ${cure}"),
  ;

  private final String template;

  SlotFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

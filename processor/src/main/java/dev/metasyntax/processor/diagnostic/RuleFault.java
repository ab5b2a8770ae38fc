package dev.metasyntax.processor.diagnostic;

/** Faults in the rules of a validator. */
public enum RuleFault implements CatalogueEntry {
  ABSENCE_NEVER_PASSES(
      "'${check}' never passes, since | binds tighter than & and another check refuses a missing value; write ${path}?: before the other checks, or put them in brackets, as in ${check}|(a&b)"),
  ALIAS_TAKEN(
      "the key ${alias} is another member's, so it will not reach '${member}'; rename one of the two"),
  AMBIGUOUS_TAG("a tag cannot tell ${one} from ${other}; rename one"),
  BAD_KEY_DEFAULT("the default of '${path}' ${fault}"),
  BAD_RULE_MESSAGE("a message must have text, and at most ${most} characters"),
  BAD_URL_SCHEME("'url' takes schemes such as 'https', without the colon"),
  CHECK_ARGUMENT_COUNT("'${check}' takes ${wanted}, but has ${count}"),
  CHECK_ARGUMENT_TYPE("'${check}' takes ${wanted}"),
  CHECK_CANNOT_HOLD("'${check}' cannot hold for '${path}', which is declared ${type}${cure}"),
  CHECK_MUST_HOLD(
      "'${check}' cannot stand under ! or beside |; join it to the other checks with &"),
  CHECK_WITHOUT_VALUES("'${check}' takes at least one value"),
  CUSTOM_CHECK_ARGUMENT("'${check}' takes ${type} here"),
  CUSTOM_CHECK_NOT_VISIBLE(
      "this package cannot reach ${method}; make the method, its class and its parameters' types public"),
  CUSTOM_CHECK_SIGNATURE("a custom check takes the value, then its arguments, and returns boolean"),
  DEFAULT_BREAKS_RULE("the default of '${path}' breaks another rule: it is expected ${expected}"),
  DEFAULT_WITHOUT_KEY("only a key can have a default, and only one"),
  DEFAULT_WITHOUT_TAG(
      "the default of '${path}' is never applied, since no tag says which subtype a map stands for; put the rule on the subtype"),
  KEY_SPELLED_TWICE(
      "the keys ${one} and ${other} would both be the member '${member}'; use one spelling"),
  LIST_NOT_CONSTANT("this list can hold only literals and compile-time constants"),
  MAP_SETTING_ON_COMMAND(
      "'${setting}' is about maps, and a command's parameters come from its spec; remove it"),
  NESTED_RULES_IN_HOLDER(
      "the rules of ${type} are not checked for '${member}', since a validator cannot see through ${holder}; use Optional, or a @CustomCheck that takes the holder"),
  NESTED_RULES_NOT_VISIBLE(
      "the rules in ${type} are not checked, since this package cannot see that type; make it visible, or give the type that holds or permits it a @TypedAs of its own"),
  NESTED_RULES_TOO_FAR(
      "this type holds rules through more than ${most} other types, or through ever longer type arguments, and the farthest are not checked; give the records between them a @TypedAs of their own"),
  NOT_A_PROPERTY("'${check}' takes the names of properties, and ${name} ${fault}${hint}"),
  PATH_INTO_NO_CONTAINER("'${path}' is declared ${type}, which ${lacks}${cure}"),
  PROPERTY_TYPE_NOT_VISIBLE(
      "generated code cannot see the type of '${member}', ${type}; make it visible in this package"),
  REVERSED_BOUND(
      "this means that the value is at ${side}${bound}, the reverse of JSON Schema's '${check}'; write ge(${bound}) for a lower bound, or le(${bound}) for an upper one"),
  RULES_ON_METHOD(
      "@TypedAs on a method checks the parameters of a command; to check a member, put a rule for it on the type"),
  RULE_STOPS_AT_HOLDER(
      "'${check}' sees only the holder ${type}, and not the value in it; use Optional, a rule for ${path}, or a @CustomCheck that takes the holder"),
  RULE_SYNTAX("expected ${what}, found ${found}"),
  RULE_TOO_DEEP("a rule nests at most ${most} deep"),
  RULE_TOO_LONG(
      "a rule has at most ${most} steps, checks and arguments; put a long list in a constant"),
  SLOT_GIVEN_TWICE(
      "the text of '${path}' is already read by a slot, or as another type; keep one slot, and put it on the type that has the member"),
  SLOT_HAS_NAME(
      "a slot in a rule has no name, since the path names it; write only its type, as in <byteSize>"),
  SLOT_IN_COMMAND_RULE(
      "a command's spec has read its parameters already; write the slot's type there"),
  SLOT_NEEDS_TYPE(
      "this slot gives no one plain value; declare the member and its type, or simplify the slot"),
  SLOT_WITHOUT_MEMBER(
      "a slot reads the text of a declared member or of each element, which '${path}' is not; declare a record for it, or write .* for each value of a map"),
  SUBTYPE_NOT_BUILDABLE(
      "a map cannot become a ${type}; make each subtype a record without type parameters that this package can see"),
  SUBTYPE_RULES_UNCHECKED(
      "the rules of ${subtypes} are not checked for '${member}', which is declared ${type}; make ${type} sealed, or declare the subtype"),
  SUPERTYPE_RULES_DROPPED(
      "the rules of ${supertypes} do not hold for ${type}; write @TypedAs(inherit = true) to keep them, or inherit = false if that is meant"),
  TAG_WITHOUT_SUBTYPES(
      "a tag names one of the subtypes that you declare; put it on a sealed interface"),
  TOO_MANY_PROPERTIES("a record has at most ${most} properties; group some under a key"),
  TOO_MANY_RULES("a type has at most ${most} rules; move some to the types of its members"),
  TOO_MANY_SUBTYPES(
      "this path leads into more than ${most} subtypes; put the rule on the subtypes themselves"),
  TYPED_AS_MISPLACED("@TypedAs belongs on an interface, a record or a class"),
  TYPE_SETTING_ON_COMMAND(
      "'${setting}' is for the rules of a type, and these are a command's; remove it"),
  UNIQUE_WITHOUT_ELEMENTS(
      "'unique' with a name compares the elements of a collection or the values of a map, and this has none; put it on the collection, as in jobs:unique(name)"),
  UNKNOWN_ARGUMENT_NAME(
      "${name} is neither a property beside this one nor a constant of the type${hint}"),
  UNKNOWN_CHECK("unknown check '${name}'${hint}"),
  UNKNOWN_CLASS("cannot see a class ${name}; write its qualified name"),
  UNKNOWN_CONSTANT("${type} has no constant ${name}${hint}"),
  UNKNOWN_PROPERTY("${owner} has no property ${name}${hint}"),
  UNKNOWN_TYPEOF("'${check}' takes one of ${words}${hint}"),
  UNSATISFIABLE_RULE("no value can satisfy ${rules} for '${path}'${hint}"),
  ;

  private final String template;

  RuleFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

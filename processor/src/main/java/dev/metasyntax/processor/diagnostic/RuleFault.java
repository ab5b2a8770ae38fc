package dev.metasyntax.processor.diagnostic;

/** Faults in the rules of a validator. */
public enum RuleFault implements CatalogueEntry {
  ABSENCE_NEVER_PASSES(
      "'${check}' never passes, since | binds tighter than & and another check refuses a missing value; write ${path}?: before the other checks, or put them in brackets, as in ${check}|(a&b)"),
  AMBIGUOUS_TAG("a tag cannot tell ${one} from ${other}; rename one"),
  BAD_KEY_DEFAULT("the default of '${path}' ${fault}"),
  BAD_RULE_MESSAGE("a message must have text, and at most ${most} characters"),
  BAD_URL_SCHEME("'url' takes schemes such as 'https', without the colon"),
  CHECK_ARGUMENT_COUNT("'${check}' takes ${wanted}, but has ${count}"),
  CHECK_ARGUMENT_TYPE("'${check}' takes ${wanted}"),
  CHECK_CANNOT_HOLD("'${check}' cannot hold for '${path}', which is declared ${type}${cure}"),
  CHECK_WITHOUT_VALUES("'${check}' takes at least one value"),
  CUSTOM_CHECK_ARGUMENT("'${check}' takes ${type} here"),
  CUSTOM_CHECK_NOT_VISIBLE(
      "this package cannot reach ${method}; make the method, its class and its parameters' types public"),
  CUSTOM_CHECK_SIGNATURE("a custom check takes the value, then its arguments, and returns boolean"),
  DEFAULT_BREAKS_RULE("the default of '${path}' breaks another rule: it is expected ${expected}"),
  DEFAULT_WITHOUT_KEY("only a key can have a default, and only one"),
  KEY_SPELLED_TWICE(
      "the keys ${one} and ${other} would both be the member '${member}'; use one spelling"),
  LIST_NOT_CONSTANT("this list can hold only literals and compile-time constants"),
  MAP_SETTING_ON_COMMAND(
      "'${setting}' is about maps, and a command's parameters come from its spec; remove it"),
  NESTED_RULES_NOT_VISIBLE(
      "the rules in ${type} are not checked, since this package cannot see that type; make it visible, or give the type that holds or permits it a @TypedAs of its own"),
  NESTED_RULES_TOO_FAR(
      "this type holds rules through more than ${most} other types, or through ever longer type arguments, and the farthest are not checked; give the records between them a @TypedAs of their own"),
  PATH_INTO_NO_CONTAINER("'${path}' is declared ${type}, which ${lacks}${cure}"),
  PROPERTY_TYPE_NOT_VISIBLE(
      "generated code cannot see the type of '${member}', ${type}; make it visible in this package"),
  REVERSED_BOUND(
      "this means that the value is at ${side}${bound}, the reverse of JSON Schema's '${check}'; write ge(${bound}) for a lower bound, or le(${bound}) for an upper one"),
  RULES_ON_METHOD(
      "@TypedAs on a method checks the parameters of a command; to check a member, put a rule for it on the type"),
  RULE_SYNTAX("expected ${what}, found ${found}"),
  RULE_TOO_DEEP("a rule nests at most ${most} deep"),
  RULE_TOO_LONG(
      "a rule has at most ${most} steps, checks and arguments; put a long list in a constant"),
  SUBTYPE_NOT_BUILDABLE(
      "a map cannot become a ${type}; make each subtype a record without type parameters that this package can see"),
  TAG_WITHOUT_SUBTYPES(
      "a tag names one of the subtypes that you declare; put it on a sealed interface"),
  TOO_MANY_PROPERTIES("a record has at most ${most} properties; group some under a key"),
  TOO_MANY_RULES("a type has at most ${most} rules; move some to the types of its members"),
  TOO_MANY_SUBTYPES(
      "this path leads into more than ${most} subtypes; put the rule on the subtypes themselves"),
  TYPED_AS_MISPLACED("@TypedAs belongs on an interface, a record or a class"),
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

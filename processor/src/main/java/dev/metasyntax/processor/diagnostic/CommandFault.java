package dev.metasyntax.processor.diagnostic;

/** Faults in commands and options. */
public enum CommandFault implements CatalogueEntry {
  BAD_ATTACHED_VALUE(
      "a value that may be left out is one slot, with a default that says what the bare option means, and cannot repeat; write it as [--color[=<when:text=always>]]"),
  BAD_FLAG_DEFAULT("the default of a flag is true or false, not ${text}"),
  BAD_OPTION_NAME(
      "${text} is no option; write -x, --word or -x/--word, or quote it to get a keyword"),
  COMMANDS_MISPLACED("@Commands belongs on an interface"),
  COMMAND_COUNT(
      "a @Commands interface has from 1 to ${most} methods with a @Metasyntax spec, and this one has ${count}"),
  COMMAND_IS_GENERIC("a command cannot have type parameters"),
  COMMAND_IS_STATIC("a command is called on an instance; it cannot be static or private"),
  COMMAND_NAMED_TWICE(
      "two commands are named '${name}', and each needs a record of its own; rename one"),
  COMMAND_UNREACHABLE(
      "'${name}' can never match: every line that it takes goes to '${others}' first; move it up, or change its spec"),
  COMMAND_WITHOUT_COMMANDS(
      "@Metasyntax on a method defines a command; annotate the interface with @Commands"),
  DEFAULT_FOR_PLAIN_FLAG(
      "a flag is false unless it is typed; to give it a default, write [--[no-]${name}=true]"),
  CONTEXT_IN_INDEX(
      "${index} cannot make the parser of ${type}, which takes a context; exclude it, and join the two with Parser.anyOf"),
  CONTEXT_MISSING(
      "a converter or a rule of this spec takes a ${type}, which its parser is not given; add context = ${type}.class to the annotation"),
  FLAG_TYPE(
      "'${member}' is declared ${type}, but this option has no value; declare it as ${wanted}${orValue}"),
  GLUED_TO_OPTION("nothing can be glued to an option; add a space"),
  METHOD_IS_NO_COMMAND(
      "the method '${name}' is no command; give it a @Metasyntax spec or a default body"),
  NEGATABLE_TYPE(
      "'${member}' is declared ${type}, but an option with [no-] is a flag; declare it as ${wanted}"),
  NEGATABLE_WITH_VALUE(
      "an option with [no-] is a flag and takes no value; for both, write two options, as in [--color <text> | --no-color]"),
  NESTED_OPTIONS_MISPLACED(
      "${slot} has options, which may stand anywhere in a line, so it cannot be in ${place}; move it out, or use keywords in place of its options"),
  NESTED_OPTION_TWICE(
      "the option ${option} is defined in ${first} and again in ${second}; rename one, or leave it out"),
  OPTIONAL_OPTION_VALUE(
      "an option's value cannot be optional, since the next word could be taken for it; write it in < >, with a default if the option may be left out, or attach it, as in --color[=<when:text=always>]"),
  OPTIONS_ON_CLASSES(
      "commands that are classes share options through a record round them, as in @Metasyntax(\"${options} <command>\") record Tool(..., ${type} command), or through a mix-in"),
  OPTION_DEFINED_TWICE("the option ${option} is defined twice; define it once, outside any choice"),
  OPTION_IN_NAMED_GROUP(
      "a named group holds no option; move the option out of it, or quote it to get a keyword"),
  OPTION_LISTS_OUT_OF_STEP(
      "the lists of a repeated option would fall out of step if slots could be left out; use a union, or a named group"),
  OPTION_VALUE_WITHOUT_SLOT(
      "the words after this option are its value, but hold no slot; to choose among words, write <'a'|'b'>"),
  PARAMETER_NAMES_MISSING(
      "the class file of the inherited command '${command}' lacks the names of its parameters; compile ${type} with -parameters"),
  PARAMETER_TYPE_NOT_VISIBLE("generated code cannot see the type ${type}; it must not be private"),
  REPEAT_OF_OPTIONS(
      "only one option can repeat this way, as in [--tag <text>]...; to repeat a slot, write <text...>"),
  RULES_BESIDE_COMMANDS("on a @Commands interface, @TypedAs belongs on the methods"),
  SETTINGS_NOT_INHERITED(
      "this drops the ${settings} of ${type}; add inherit = true to keep that, or inherit = false if it is meant"),
  SETTING_ON_COMMAND("'${setting}' applies to all commands; set it on @Commands"),
  SHARED_NOT_AN_OPTION(
      "'options' holds only options, such as [-v] or [-C <dir:path>]; put other words in the spec of each command"),
  SHARED_OPTION_REST(
      "a shared option cannot take a 'rest', which would swallow the command; use 'text'"),
  SHARED_OPTION_TYPE(
      "the shared option '${option}' has the type ${type} in every command; declare the parameter so, or rename it"),
  SPEC_BESIDE_COMMANDS("on a @Commands interface, @Metasyntax belongs on the methods"),
  SUBTYPE_IS_NO_COMMAND("${type} is no command; make it a record with a @Metasyntax spec"),
  ;

  private final String template;

  CommandFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

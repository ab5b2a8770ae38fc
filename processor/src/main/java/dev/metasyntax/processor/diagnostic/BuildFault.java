package dev.metasyntax.processor.diagnostic;

/** Faults in the build: annotated types, indexes, generated files and versions. */
public enum BuildFault implements CatalogueEntry {
  BAD_PROCESSOR_OPTION("-A${option} takes true or false, not ${value}"),
  CANNOT_LIST_TYPES("cannot write the list of annotated types: ${cause}"),
  CANNOT_WRITE("cannot write ${file}: ${cause}"),
  EARLIER_OUTPUT_AMONG_SOURCES(
      "the ${type} that an earlier build generated is among the sources, so it cannot be generated again; clean the build, and keep the folder of generated sources out of the source folders"),
  EARLIER_OUTPUT_READ(
      "javac has read the ${type} of an earlier build, and cannot replace it in the same run. Build again; if this error stays, take the earlier output off the class path. To avoid it with Maven, use maven-compiler-plugin 3.12.1 or later, without useIncrementalCompilation=false"),
  GENERATED_AND_DECLARED(
      "the type ${type} is generated for ${origin}, but also declared; rename one"),
  GENERATED_HIDES_TYPE(
      "the generated ${generated} would hide the type ${type}, which has no package to tell it by; move it into a package, or rename one"),
  GENERATED_TWICE("both ${one} and ${other} would generate ${type}; rename one"),
  GENERIC_TYPE(
      "a spec cannot supply type parameters; move this annotation to a subtype that fixes them"),
  INDEX_BAD_GLOB(
      "the index ${index} has the malformed glob ${glob}; write names, * and ** between dots, as in \"com.acme.**\""),
  INDEX_BAD_NAME("${name} cannot name a class; give a simple name such as \"All\""),
  INDEX_EXCLUDES_ALL("the index ${index} excludes every type that it includes"),
  INDEX_EXCLUDES_NOTHING("the index ${index} excludes ${what}"),
  INDEX_INCLUDES_NOTHING("the index ${index} includes ${what}"),
  INDEX_INCOMPLETE(
      "the index ${index} cannot be completed, since these types came too late or not at all: ${types}"),
  INDEX_MEMBER_NOT_GENERATED(
      "the index ${index} lists ${type}, but ${generated} has not been generated; compile that type with the Metasyntax processor"),
  INDEX_MEMBER_NOT_VISIBLE("the index ${index} cannot reach ${type}; make it public or exclude it"),
  INDEX_TOO_LARGE("the index ${index} has more than ${most} members; split it"),
  INTERNAL_ERROR("Metasyntax failed on this type; please report it with this trace:\n${trace}"),
  METASYNTAX_MISPLACED("@Metasyntax belongs on an interface or a record"),
  NAME_TOO_LONG(
      "the name of the generated file ${file} would have ${length} bytes, and a file system takes ${most}; shorten the names in it, or declare records of your own for the inner groups"),
  PRIVATE_TYPE(
      "generated code cannot see a private type, or one inside a private type; remove 'private'"),
  PROCESSOR_RUNTIME_MISSING(
      "metasyntax-processor ${version} needs metasyntax-runtime ${version} on the processor path too; add that jar to it"),
  PROCESSOR_RUNTIME_TOO_OLD(
      "metasyntax-processor ${version} needs metasyntax-runtime ${version} or later, but the processor path has ${found}; use the new one there"),
  RECORD_NOT_PERMITTED(
      "a sealed interface must permit its generated record; add it to 'permits', or remove 'sealed'"),
  RUNTIME_TOO_OLD(
      "metasyntax-processor ${version} needs metasyntax-runtime ${version} or later, but the class path has ${found}; ${cure}"),
  SCHEMAS_WITHOUT_DIRECTORY("-A${option} takes the directory to write the schemas to"),
  STALE_CODE(
      "the code generated for ${type} is out of date, since ${inputs} changed; compile ${others} too, or build from clean. To avoid this with Maven, remove useIncrementalCompilation=false or, with compiler plugin 4, add rebuild-on-change to incrementalCompilation"),
  UNRESOLVED("cannot resolve ${what}; check the imports and the class path"),
  ;

  private final String template;

  BuildFault(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}

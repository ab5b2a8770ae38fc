package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.BuiltInType.Trait.ANY_WORD;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.CONVERGES;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.FORMLESS;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.QUOTED_TEXT;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.VERBATIM;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.YIELDS_TO_MEMBER;
import static dev.metasyntax.processor.common.model.Operand.Input.CONTENT;
import static dev.metasyntax.processor.common.model.Operand.Input.LIMIT;
import static dev.metasyntax.processor.common.model.Operand.Input.SCAN;
import static dev.metasyntax.processor.common.model.Operand.Input.STOP;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.model.Codec.Style;
import dev.metasyntax.scan.Columns;
import dev.metasyntax.scan.FilePaths;
import dev.metasyntax.scan.Graphemes;
import dev.metasyntax.scan.Regexes;
import dev.metasyntax.scan.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The built-in types for text and paths. */
final class TextTypes {
  private static final int WIDEST_COLUMN = 1000;

  static final TypeDefinition TEXT =
      TypeDefinition.of("type.text", quotable("scanText", "toText").picked())
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD, QUOTED_TEXT);

  static final TypeDefinition STRING =
      TypeDefinition.of("type.string", quotable("scanString", "toString").styled(Style.STRING))
          .with(CONVERGES, VERBATIM, QUOTED_TEXT);

  static final TypeDefinition ANY =
      TypeDefinition.of("type.any", Codec.typed(word("scanAny")).styled(Style.ANY))
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD);

  static final TypeDefinition REST =
      TypeDefinition.of(
              "type.rest",
              Codec.of(String.class, word("scanRest"), Call.convert(Words.class, "toRest", SCAN))
                  .with(
                      Codec.Job.CONVERT_ELEMENT, Call.convert(Words.class, "toRestElement", SCAN)))
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD);

  static final TypeDefinition CHAR =
      TypeDefinition.of(
              "type.char",
              Codec.typed(Call.scan(Graphemes.class, "scan", SCAN)),
              Codec.of(
                      char.class,
                      Call.scan(Graphemes.class, "scanChar", SCAN),
                      Call.convert(Graphemes.class, "toChar"))
                  .picked())
          .with(CONVERGES);

  static final TypeDefinition CHARS =
      TypeDefinition.of("type.text")
          .with(VERBATIM, YIELDS_TO_MEMBER)
          .taking("chars(8)", given -> chars(given.count(WIDEST_COLUMN)), Parameters.FIRST);

  static final TypeDefinition REGEX =
      TypeDefinition.of(
              "type.regex",
              Codec.of(
                      Pattern.class,
                      Call.scan(Regexes.class, "scan", LIMIT),
                      Call.convert(Regexes.class, "toPattern"))
                  .writtenBy(Regexes.class, "write")
                  .picked())
          .with(CONVERGES);

  static final TypeDefinition PATH =
      TypeDefinition.of(
              "type.path",
              path(Path.class, "scanPath", "checkPath", "toPath").picked(),
              quotable("scanPath", "toText").with(Job.CHECK, check("checkPath")),
              file("scanPath", "checkPath", "toFile").picked(Codec.Pick.UNLESS_CUSTOM))
          .with(FORMLESS, CONVERGES, VERBATIM);

  static final TypeDefinition SUBPATH =
      TypeDefinition.of(
              "type.subpath",
              path(Path.class, "scanSubpath", "checkSubpath", "toSubpath"),
              quotable("scanSubpath", "toText").with(Job.CHECK, check("checkSubpath")),
              file("scanSubpath", "checkSubpath", "toSubfile"))
          .with(FORMLESS, CONVERGES, VERBATIM);

  private TextTypes() {}

  /** Returns a reader of {@link Words}, which ends a token at a stop. */
  static Call word(String scan) {
    return Call.scan(Words.class, scan, SCAN, STOP);
  }

  private static Codec quotable(String scan, String convert) {
    return Codec.of(String.class, word(scan), Call.convert(Words.class, convert, SCAN))
        .with(Job.CONVERT_ELEMENT, Call.convert(Words.class, "toTextElement", SCAN))
        .styled(Style.TEXT);
  }

  private static Codec path(Class<?> javaClass, String scan, String check, String convert) {
    return Codec.of(javaClass, word(scan), Call.of(FilePaths.class, convert, CONTENT))
        .with(Job.CHECK, check(check))
        .writtenBy(FilePaths.class, "write")
        .styled(Style.TEXT);
  }

  private static Codec file(String scan, String check, String convert) {
    return path(File.class, scan, check, convert).writtenBy(FilePaths.class, "writeFile");
  }

  private static TypeDefinition chars(int count) {
    Operand width = new Operand.Fixed(count);
    Codec codec =
        Codec.of(
                String.class,
                Call.scan(Columns.class, "scan", LIMIT, width),
                Call.convert(Columns.class, "toText"))
            .with(Job.CHECK, Call.of(Columns.class, "check", CONTENT, width))
            .with(Job.WRITE, Call.of(Columns.class, "write", Operand.Input.VALUE, width));
    return TypeDefinition.of(
        count == 1 ? Message.of("type.char") : Message.of("type.chars", String.valueOf(count)),
        List.of(codec));
  }

  private static Call check(String method) {
    return Call.of(FilePaths.class, method, CONTENT);
  }
}

package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.BuiltInType.Trait.ANY_WORD;
import static dev.metasyntax.processor.common.model.BuiltInType.Trait.BYTEWISE;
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
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.Columns;
import dev.metasyntax.scan.FilePaths;
import dev.metasyntax.scan.Graphemes;
import dev.metasyntax.scan.Regexes;
import dev.metasyntax.scan.Rests;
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
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD, QUOTED_TEXT, BYTEWISE)
          .taking(
              "text(quote='\"', min=0)",
              given -> TextArguments.text("text", given),
              TextArguments.widthAnd("quote", "escapes"));

  static final TypeDefinition STRING =
      TypeDefinition.of("type.string", quotable("scanString", "toString").styled(Style.STRING))
          .with(CONVERGES, VERBATIM, QUOTED_TEXT, BYTEWISE)
          .taking(
              "string(escapes='json')",
              given -> TextArguments.text("string", given),
              TextArguments.widthAnd("quote", "escapes"));

  static final TypeDefinition ANY =
      TypeDefinition.of("type.any", Codec.typed(word("scanAny")).styled(Style.ANY))
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD, BYTEWISE)
          .taking(
              "any(max=64)",
              given -> TextArguments.text("any", given),
              TextArguments.widthAnd("until", "escapes"));

  static final TypeDefinition REST =
      TypeDefinition.of(
              "type.rest",
              Codec.of(String.class, word("scanRest"), Call.convert(Words.class, "toRest", SCAN))
                  .with(Codec.Job.CONVERT_ELEMENT, Call.convert(Words.class, "toRestElement", SCAN))
                  .with(
                      Job.NEXT_END,
                      Call.of(
                          Rests.class,
                          "scanLonger",
                          Operand.Input.TEXT,
                          Operand.Input.END,
                          SCAN,
                          STOP)))
          .with(FORMLESS, CONVERGES, VERBATIM, ANY_WORD, BYTEWISE)
          .taking(
              "rest(until='last')",
              given -> TextArguments.text("rest", given),
              TextArguments.widthAnd("until", "escapes"));

  static final TypeDefinition LETTERS =
      TextArguments.letters(Width.ANY)
          .with(CONVERGES, VERBATIM, YIELDS_TO_MEMBER)
          .taking(
              "letters(2, 3)",
              given -> TextArguments.letters(Width.of(given, 0, 0, Width.ANY)),
              TextArguments.widthAnd());

  static final TypeDefinition WORD =
      TextArguments.word(Width.ANY)
          .with(CONVERGES, VERBATIM, YIELDS_TO_MEMBER)
          .taking(
              "word(min=2)",
              given -> TextArguments.word(Width.of(given, 0, 0, Width.ANY)),
              TextArguments.widthAnd());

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
          .with(CONVERGES, VERBATIM, YIELDS_TO_MEMBER)
          .taking(
              "chars(8) or chars('a-z', 2, 3)",
              TextTypes::chars,
              TextArguments.widthAnd(Parameters.unnamed(2)));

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

  /**
   * With a class first, {@code chars} is that class; with a count alone, a column of that width.
   */
  private static TypeDefinition chars(Parameters.Given given) throws BadArgument {
    TypeArgument first = given.get(Parameters.FIRST);
    if (first != null && first.isQuoted()) {
      return TextArguments.chars(given, first);
    } else if (given.byName().size() > 1) {
      throw new BadArgument(given.form().span(), TypeFault.BAD_CLASS.message());
    }
    int count = given.count(WIDEST_COLUMN);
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

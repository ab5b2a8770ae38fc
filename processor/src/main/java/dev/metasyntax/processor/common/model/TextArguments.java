package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.Operand.Input.CONTENT;
import static dev.metasyntax.processor.common.model.Operand.Input.DELIMITERS;
import static dev.metasyntax.processor.common.model.Operand.Input.END;
import static dev.metasyntax.processor.common.model.Operand.Input.MEMO;
import static dev.metasyntax.processor.common.model.Operand.Input.SCAN;
import static dev.metasyntax.processor.common.model.Operand.Input.START;
import static dev.metasyntax.processor.common.model.Operand.Input.STOP;
import static dev.metasyntax.processor.common.model.Operand.Input.TEXT;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.CharClass;
import dev.metasyntax.scan.TextReader;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the types that arguments of the text types ask for, and the classes of characters. */
final class TextArguments {
  static final List<String> WIDTH = List.of(Parameters.FIRST, Parameters.unnamed(1), "min", "max");

  private static final List<String> ESCAPES =
      List.of("json", "c", "doubled", "backslash", "percent", "form", "none");
  private static final List<String> WITH_BACKSLASH = List.of("json", "c", "backslash");
  private static final Operand MATCHES_CASE = new Operand.Fixed(false);

  private TextArguments() {}

  /** Returns the names of the arguments of a width, and some more. */
  static String[] widthAnd(String... more) {
    return Stream.concat(WIDTH.stream(), Stream.of(more)).toArray(String[]::new);
  }

  static TypeDefinition letters(Width width) {
    Message letters = Message.of("type.letters");
    Message description =
        width.equals(new Width(1, 1))
            ? Message.of("type.one-letter")
            : width.describe(letters, letters);
    return TypeDefinition.of(
        description, List.of(ofClass("letters", Call.of(CharClass.class, "letters"), width)));
  }

  static TypeDefinition word(Width width) {
    return TypeDefinition.of(
        width.describe(Message.of("type.word"), Message.of("width.of-word")),
        List.of(ofClass("word", Call.of(CharClass.class, "word"), width)));
  }

  /** Returns the type {@code chars('a-z', 2, 3)}. */
  static TypeDefinition chars(Parameters.Given given, TypeArgument written) throws BadArgument {
    ClassText parsed = new ClassText(written);
    Call members =
        Call.of(
            CharClass.class,
            "of",
            new Operand.Fixed(parsed.ranges()),
            new Operand.Fixed(parsed.categories()),
            new Operand.Fixed(parsed.isNegated()),
            MATCHES_CASE);
    Width width = Width.of(given, 1, 0, Width.ANY);
    String listed =
        Echo.head(parsed.source(), parsed.isNegated() ? 1 : 0, parsed.source().length(), 60);
    // In a sentence, a space or a comma would not be seen as a member.
    String shown = listed.contains(" ") || listed.contains(",") ? "'" + listed + "'" : listed;
    return TypeDefinition.of(
        parsed.isNegated()
            ? width.describe(
                Message.of("type.class-except", shown), Message.of("type.class-except", shown))
            : width.describe(Message.of("type.class", shown), Message.of("width.of", shown)),
        List.of(ofClass("chars", members, width)));
  }

  /** Returns the codec of a class that matches in any case; any other as it is. */
  static Codec inAnyCase(Codec codec) {
    TextShape shape = codec.shape();
    Call members = shape == null ? null : shape.members();
    if (shape == null || members == null || members.operands().isEmpty()) {
      return codec;
    }
    List<Operand> operands = new ArrayList<>(members.operands());
    operands.set(operands.size() - 1, new Operand.Fixed(true));
    return ofClass(
        "chars", new Call(members.owner(), members.method(), List.copyOf(operands)), shape.width());
  }

  private static Codec ofClass(String name, Call members, Width width) {
    Operand.Shared reader =
        new Operand.Shared(
            name,
            CharClass.class,
            width.equals(Width.ANY) ? members : Call.on(members, "width", width.operands()));
    return Codec.of(String.class, Call.on(reader, "scan", TEXT, START, SCAN), Codec.AS_TYPED)
        .with(Job.CHECK, Call.on(reader, "check", CONTENT))
        .with(Job.NEXT_END, Call.on(reader, "shorter", TEXT, START, END, SCAN, DELIMITERS, MEMO))
        .shaped(new TextShape(reader, members, width, false, false, width.min() == 0, false));
  }

  /** Returns an {@code any}, {@code rest}, {@code text} or {@code string} with its arguments. */
  static TypeDefinition text(String type, Parameters.Given given) throws BadArgument {
    boolean quoted = type.equals("text") || type.equals("string");
    Width usual = type.equals("string") ? new Width(0, Integer.MAX_VALUE) : Width.ANY;
    Width width = Width.of(given, 0, 0, usual);
    String escapes = oneOf(given.text("escapes"), ESCAPES);
    boolean last = oneOf(given.text("until"), List.of("first", "last")).equals("last");
    TypeArgument quote = given.text("quote");
    Call maker = Call.of(TextReader.class, "of", new Operand.Fixed(type));
    maker = width.equals(usual) ? maker : Call.on(maker, "width", width.operands());
    maker = quote == null ? maker : Call.on(maker, "quote", new Operand.Fixed(mark(quote)));
    maker = escapes.isEmpty() ? maker : Call.on(maker, "escapes", new Operand.Fixed(escapes));
    Operand.Shared reader = new Operand.Shared(type + "Reader", TextReader.class, maker);
    Codec codec =
        Codec.of(
                String.class,
                Call.on(reader, "scan", TEXT, START, SCAN, STOP),
                Call.on(reader, "value", TEXT, START, END, SCAN))
            .with(Job.CONVERT_ELEMENT, Call.on(reader, "element", TEXT, START, END, SCAN))
            .with(Job.CHECK, Call.on(reader, "check", CONTENT))
            .with(
                Job.NEXT_END,
                last
                    ? Call.on(reader, "shorter", TEXT, START, END, SCAN, STOP, DELIMITERS, MEMO)
                    : Call.on(reader, "longer", TEXT, START, END, SCAN, STOP))
            .shaped(
                new TextShape(
                    reader,
                    null,
                    width,
                    last,
                    !quoted && WITH_BACKSLASH.contains(escapes),
                    width.min() == 0 && !type.equals("string"),
                    !escapes.isEmpty()));
    return TypeDefinition.of(
        width.describe(Message.of("type." + type), Message.of("width.of-characters")),
        List.of(codec));
  }

  private static String oneOf(@Nullable TypeArgument argument, List<String> known)
      throws BadArgument {
    if (argument != null && !known.contains(argument.text())) {
      throw new BadArgument(
          argument.valueSpan(),
          TypeFault.UNKNOWN_ARGUMENT_VALUE.message(
              argument.name(), Echo.quote(argument.text()), String.join(", ", known)));
    }
    return argument == null ? "" : argument.text();
  }

  private static char mark(TypeArgument quote) throws BadArgument {
    String text = quote.text();
    if (text.length() != 1
        || text.isBlank()
        || text.equals("\\")
        || Character.isLetterOrDigit(text.charAt(0))) {
      throw new BadArgument(quote.valueSpan(), TypeFault.BAD_QUOTE.message());
    }
    return text.charAt(0);
  }
}

package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.FormReader;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what stands inside the brackets of a slot. */
public final class SlotReader {
  private final SpecText in;

  SlotReader(SpecText in) {
    this.in = in;
  }

  /** Reads from the opening bracket to the closing one. */
  Node.Slot slot() {
    int start = in.at;
    boolean optional = in.text.charAt(in.at++) == '[';
    char closer = optional ? ']' : '>';
    Node.Name name = name();
    List<Form> forms = new FormReader(in).forms();
    Node.Count count = CountReader.read(in);
    in.skipSpaces();
    if (count != null && in.peek() == '(') {
      throw in.abort(in.here(), SyntaxFault.REPEAT_OF_ARRAY.message());
    }
    Node.Default fallback = in.take("=") ? fallback(closer) : null;
    if (!in.take(String.valueOf(closer))) {
      throw unclosed(start, closer);
    }
    return new Node.Slot(in.from(start), optional, name, forms, count, fallback);
  }

  private SpecText.Abort unclosed(int start, char closer) {
    if (in.atEnd() || "<>[]".indexOf(in.peek()) >= 0) {
      return in.abort(
          in.atEnd() ? in.from(start) : in.here(),
          SyntaxFault.UNCLOSED_SLOT.message(closer, in.found()));
    }
    return in.abort(
        in.here(),
        SyntaxFault.UNEXPECTED_IN_SLOT.message(
            in.found(), closer == '>' ? "<name:type>" : "[name:type]"));
  }

  /** Reads a name and its colon, if they come next. */
  Node.@Nullable Name name() {
    in.skipSpaces();
    int start = in.at;
    String word = in.word("-");
    Span span = in.from(start);
    in.skipSpaces();
    if (!word.isEmpty() && in.take(":")) {
      return new Node.Name(span, word);
    }
    in.at = start;
    return null;
  }

  private Node.Default fallback(char closer) {
    in.skipSpaces();
    int start = in.at;
    if (in.atQuote()) {
      String text = in.quoted();
      Span span = in.from(start);
      in.skipSpaces();
      return new Node.Default(span, text, true);
    }
    while (!in.atEnd() && "<>[]".indexOf(in.peek()) < 0) {
      in.at++;
    }
    String text = in.from(start).in(in.text).strip();
    if (text.isEmpty() && in.peek() == closer) {
      throw in.abort(in.here(), SyntaxFault.EMPTY_DEFAULT.message());
    }
    return new Node.Default(new Span(start, start + text.length()), text, false);
  }
}

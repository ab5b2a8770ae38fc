package dev.metasyntax.processor.parser.model;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;

/** Says in words what a slot takes. */
public final class Phrases {
  private Phrases() {}

  /** Returns such as {@code an integer or 'all'}. */
  public static Message of(Union union) {
    List<Message> forms = forms(union);
    return forms.size() == 1 ? forms.get(0) : Message.of("list.any", forms);
  }

  /** Returns such as {@code an integer}, for a token that has no fixed words. */
  public static Message of(Union.Token token) {
    Message own = token.converter() == null ? null : token.converter().description();
    return own != null ? own : of(token.reader());
  }

  /** The same for a reader alone. */
  public static Message of(Reader reader) {
    if (reader instanceof Reader.BuiltIn builtIn) {
      return builtIn.description();
    } else if (reader instanceof Reader.Recursive node) {
      return Message.of("type.custom", node.name());
    }
    return reader instanceof Reader.Custom custom
        ? Message.of("type.custom", custom.name())
        : Message.of("type.placeholder");
  }

  private static List<Message> forms(Union union) {
    List<Message> parts = new ArrayList<>();
    for (Union.Alternative alternative : union.alternatives()) {
      if (alternative instanceof Union.Array array) {
        parts.add(Message.of("type.array", forms(array.element())));
      } else if (((Union.Token) alternative).reader() instanceof Reader.Literals literals) {
        literals.words().forEach(word -> parts.add(Message.of("token.quoted", Echo.word(word))));
      } else {
        parts.add(of((Union.Token) alternative));
      }
    }
    return parts.stream().distinct().toList();
  }
}

package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Docs;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Grammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Phrases;
import dev.metasyntax.processor.parser.model.Synopsis;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.model.Usage;
import dev.metasyntax.scan.Help;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the method that gives a spec's usage and documentation to the runtime's layout. */
final class HelpEmitter {
  private static final String SHARED = "withSharedOptions";
  private static final int LONGEST_TEXT = 10_000;

  /** More words than this are of no use in a row, and would swell the method. */
  private static final int MOST_WORDS = 32;

  /** The compiler recurses once for each call of a chain. */
  private static final int LONGEST_CHAIN = 60;

  /** Types that go without saying. */
  private static final Set<BuiltInType> OBVIOUS =
      Set.of(BuiltInType.TEXT, BuiltInType.ANY, BuiltInType.REST, BuiltInType.PATH);

  private final List<CodeBlock> calls = new ArrayList<>();

  private final boolean shared;

  private HelpEmitter(boolean shared) {
    this.shared = shared;
  }

  static MethodSpec emit(Grammar grammar) {
    HelpEmitter emitter = new HelpEmitter(false);
    List<Part> shown = Synopsis.withoutHidden(grammar.parts());
    List<Part> folded = Synopsis.folded(shown);
    if (!Usage.of(folded).equals(Usage.of(shown))) {
      emitter.calls.add(CodeBlock.of("\n.synopsis($L)", emitter.usage(folded)));
    }
    emitter.rows(grammar.parts(), true);
    CodeBlock start =
        CodeBlock.of("new $T($L,$W$S)", Help.class, emitter.usage(shown), grammar.doc());
    return emitter.finish(
        Code.override("describe", Modifier.PROTECTED),
        grammar.shared().isEmpty() ? start : CodeBlock.of("$L($L)", SHARED, start));
  }

  /**
   * Returns the method that adds the options of all commands to a page, so each is written once.
   */
  static MethodSpec emitShared(List<Part> options) {
    HelpEmitter emitter = new HelpEmitter(true);
    emitter.rows(options, true);
    return emitter.finish(
        MethodSpec.methodBuilder(SHARED)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(Help.class, "page"),
        CodeBlock.of("page"));
  }

  private MethodSpec finish(MethodSpec.Builder method, CodeBlock start) {
    method.returns(Help.class);
    if (calls.size() <= LONGEST_CHAIN) {
      return method.addStatement("return $L$L", start, CodeBlock.join(calls, "")).build();
    }
    method.addStatement("$T help = $L", Help.class, start);
    for (int from = 0; from < calls.size(); from += LONGEST_CHAIN) {
      List<CodeBlock> chain = calls.subList(from, Math.min(calls.size(), from + LONGEST_CHAIN));
      method.addStatement("help$L", CodeBlock.join(chain, ""));
    }
    return method.addStatement("return help").build();
  }

  private void rows(List<Part> parts, boolean required) {
    for (Part part : parts) {
      if (part instanceof Part.Option option) {
        option(option, required);
      } else if (part instanceof Part.Value value) {
        argument(value);
      } else {
        part.sequences().forEach(sequence -> rows(sequence, false));
      }
    }
  }

  private void argument(Part.Value value) {
    int row = calls.size();
    String doc = value.component().doc();
    calls.add(CodeBlock.of("\n.argument($L, $S)", usage(List.of(value)), doc));
    facts(value);
    boolean saysMore = calls.size() > row + 1;
    if (value instanceof Part.Slot slot) {
      saysMore &= !slot.fallback().isEmpty() || !Usage.showsWords(slot) || explains(slot);
      saysMore &= !slot.is(Part.Slot.Trait.DROPPED);
    }
    if (doc.isEmpty() && !saysMore) {
      calls.subList(row, calls.size()).clear();
    }
    if (value instanceof Part.Nest nest && nest.origin() != Part.Nest.Origin.KEY_VALUE) {
      nest.sequences().forEach(sequence -> rows(sequence, false));
    }
  }

  private void option(Part.Option option, boolean required) {
    List<String> names = new ArrayList<>(option.names());
    names.addAll(option.negations());
    List<Part> label = new ArrayList<>(List.of(new Part.Keyword(String.join(", ", names))));
    if (!option.value().isEmpty()) {
      label.add(new Part.Gap());
      label.addAll(option.value());
    }
    calls.add(CodeBlock.of("\n.option($L, $S)", usage(label), doc(option)));
    List<Part.Value> values = Part.values(option.value());
    if (values.size() == 1) {
      facts(values.get(0));
      // An option with no long name is set from outside by the name of its value.
      if (values.get(0) instanceof Part.Nest nest
          && names.stream().allMatch(n -> n.length() == 2)) {
        call("valueName", List.of(nest.component().name()));
      }
    }
    if (option.bare() != null) {
      call("attached", List.of(quoted(option.bare().text())));
    }
    call(required, "required");
    call(option.repeats(), "repeats");
    call(option.isNegatable(), "negatable");
    call(option.glued(), "glued");
    call(Part.flatten(option.value()).anyMatch(HelpEmitter::spreads), "spread");
    call(shared, "shared");
  }

  /** Returns the doc of a flag or a value; of several values, a line for each that has one. */
  private static String doc(Part.Option option) {
    List<Part.Value> values = Part.values(option.value());
    if (Synopsis.isHidden(option)) {
      return Docs.HIDDEN;
    } else if (option.flag() != null) {
      return option.flag().doc();
    }
    return shorten(
        values.stream()
            .filter(value -> !value.component().doc().isEmpty())
            .map(
                v ->
                    (values.size() > 1 ? Usage.of(List.of(v), "$") + ": " : "")
                        + v.component().doc())
            .collect(Collectors.joining("\n")));
  }

  private static boolean spreads(Part part) {
    return part instanceof Part.Gap
        || part instanceof Part.Repeat
        || part instanceof Part.AnyOrder
        || (part instanceof Part.Slot slot
            && (slot.repeats()
                || slot.union().tokens().stream().anyMatch(token -> token.is(BuiltInType.REST))));
  }

  private static boolean explains(Part.Slot slot) {
    return slot.union().tokens().stream()
        .anyMatch(token -> token.reader() instanceof Reader.Literals l && !l.docs().isEmpty());
  }

  /** Says what a value takes, and its default. */
  private void facts(Part.Value value) {
    if (value instanceof Part.Slot slot) {
      slotFacts(slot);
    } else if (value instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.SPEC) {
      // The usage shows such a value by its name only.
      nest.sequences().forEach(s -> calls.add(CodeBlock.of(".takes($S, $L)", "text", usage(s))));
    }
  }

  private void slotFacts(Part.Slot slot) {
    call(slot.is(Part.Slot.Trait.REMAINDER), "remainder");
    List<Union.Token> tokens = slot.union().tokens();
    for (Union.Token token : tokens) {
      if (token.reader() instanceof Reader.Literals literals) {
        words(literals);
      } else if (!slot.isFlag() && (tokens.size() > 1 || OBVIOUS.stream().noneMatch(token::is))) {
        Message type = Phrases.of(token.reader());
        List<String> texts = new ArrayList<>(List.of(type.code()));
        type.arguments().forEach(argument -> texts.add(argument.toString()));
        call("takes", texts);
      }
    }
    if (slot.union().soleArray() == null
        && slot.union().alternatives().stream().anyMatch(Union.Array.class::isInstance)) {
      call("takes", List.of("help.commas"));
    }
    if (!slot.fallback().isEmpty()) {
      call("byDefault", slot.fallback().stream().map(word -> quoted(word.text())).toList());
    }
  }

  private void words(Reader.Literals literals) {
    List<String> words = literals.words();
    if (words.size() > MOST_WORDS) {
      call("words", words.subList(0, MOST_WORDS));
      call("word", List.of("...", ""));
    } else if (literals.docs().isEmpty()) {
      call("words", words);
    }
    for (int i = 0; i < literals.docs().size(); i++) {
      String doc = literals.docs().get(i);
      if (words.size() <= MOST_WORDS || Docs.isHidden(doc)) {
        calls.add(CodeBlock.of("\n.word($S, $S)", words.get(i), doc));
      }
    }
  }

  private static String quoted(String text) {
    return text.matches("[\\p{L}\\p{Graph}]+") ? text : Echo.quote(text);
  }

  private void call(boolean wanted, String method) {
    if (wanted) {
      call(method, List.of());
    }
  }

  private void call(String method, List<String> arguments) {
    calls.add(CodeBlock.of(".$L($L)", method, Code.strings(arguments)));
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  private CodeBlock usage(List<Part> parts) {
    // The method for shared options is static, and has no placeholder.
    List<String> texts = shared ? List.of(Usage.of(parts, "$")) : Usage.of(parts);
    List<String> pieces = texts.stream().map(HelpEmitter::shorten).toList();
    return pieces.size() == 1
        ? Code.strings(pieces)
        : CodeBlock.of("$T.join(placeholder, $L)", String.class, Code.strings(pieces));
  }
}

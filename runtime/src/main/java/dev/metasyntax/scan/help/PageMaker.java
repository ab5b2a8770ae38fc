package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Lists the slots and options of a command's tree as the entries of its page. */
final class PageMaker {
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> hints = new HashMap<>();
  private boolean shared;

  private PageMaker() {}

  static Page of(SyntaxNode command) {
    PageMaker maker = new PageMaker();
    // Shared options come first, so that the hint of a command's own spelling replaces theirs.
    for (boolean shared : new boolean[] {true, false}) {
      maker.shared = shared;
      for (SyntaxNode part : command.parts()) {
        if (part.is(Trait.SHARED) == shared) {
          maker.add(part, true, "");
        }
      }
    }
    return new Page(
        command.visible().usage(),
        String.join(" ", UsageLine.synopsis(command)),
        command.description(),
        maker.entries,
        maker.hints,
        command);
  }

  /**
   * Adds the entries of a node.
   *
   * @param always whether every line has the part that holds the node
   * @param heading the doc of the nested spec that it belongs to
   */
  private void add(SyntaxNode node, boolean always, String heading) {
    boolean required = always && !node.isOptional();
    if (node.kind() == Kind.OPTION) {
      for (String name : node.names()) {
        hints.put(name, node.description());
      }
      add(node, node.names(), UsageLine.valueOf(node), required, heading);
      return;
    }
    if (!node.description().isEmpty() && UsageLine.isWords(node)) {
      // These are the words of a group.
      for (SyntaxNode word : node.all()) {
        hints.put(word.name(), node.description());
      }
    }
    if (node.kind() == Kind.SLOT && saysMore(node)) {
      add(node, List.of(), node.usage(), false, "");
    }
    boolean sequence = node.kind() == Kind.SEQUENCE;
    for (SyntaxNode part : node.is(Trait.PAIR) ? List.<SyntaxNode>of() : node.parts()) {
      if (!(node.kind() == Kind.SLOT && isForm(part) && part.isHidden())) {
        add(part, required && sequence, node.is(Trait.SECTION) ? node.description() : heading);
      }
    }
  }

  /** A slot that usage shows as its words needs a row only for a doc or a default. */
  private static boolean saysMore(SyntaxNode slot) {
    boolean explained = !slot.description().isEmpty();
    for (Syntax choice : slot.choices()) {
      explained |= !choice.description().isEmpty();
    }
    return explained || !slot.is(Trait.LISTED) || !slot.defaults().isEmpty();
  }

  private void add(
      SyntaxNode node, List<String> names, String value, boolean required, String heading) {
    SyntaxNode slot = node.holder();
    List<Message> types = new ArrayList<>(node.phrases());
    boolean named = slot.kind() == Kind.SLOT && !slot.is(Trait.IN_PLACE);
    List<Map.Entry<String, String>> forms = named ? forms(slot, !names.isEmpty()) : List.of();
    if (named && forms.isEmpty()) {
      // Usage shows a nested spec by its name only.
      for (SyntaxNode way : slot.parts()) {
        types.add(Message.of("text", way.visible().usage()));
      }
    }
    Map<String, String> words = new LinkedHashMap<>();
    boolean explained = false;
    for (Syntax choice : node.choices()) {
      words.put(choice.name(), choice.description());
      explained |= !choice.description().isEmpty();
    }
    for (Map.Entry<String, String> word : words.entrySet()) {
      hints.put(word.getKey(), explained ? word.getValue() : node.description());
    }
    List<String> defaults = new ArrayList<>();
    for (String word : node.fallback()) {
      defaults.add(word.matches("[\\p{L}\\p{Graph}]+") ? word : Echo.quote(word));
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Trait trait : Trait.values()) {
      if (node.is(trait)
          || slot.is(trait)
          || (trait == Trait.REQUIRED && required)
          || (trait == Trait.REPEATS && !names.isEmpty() && node.isRepeated())
          || (trait == Trait.SHARED && shared)) {
        traits.add(trait);
      }
    }
    for (SyntaxNode part : node.all()) {
      if (part.kind() == Kind.WORD && part.name().equals("=")) {
        traits.add(Trait.PAIR);
      }
    }
    String valueName = node.parts().size() == 1 && !slot.is(Trait.LISTED) ? slot.name() : "";
    entries.add(
        new Entry(
            names,
            value,
            node.description(),
            valueName,
            types,
            words,
            defaults,
            traits,
            heading,
            forms));
  }

  /**
   * Returns a row for each way to write a tree, unless none has a doc.
   *
   * @param inOption whether its slots get no rows of their own, so that their words are listed here
   */
  private static List<Map.Entry<String, String>> forms(SyntaxNode slot, boolean inOption) {
    boolean explained = false;
    for (SyntaxNode way : slot.parts()) {
      explained |= isForm(way);
    }
    if (!explained) {
      return List.of();
    }
    Set<Map.Entry<String, String>> forms = new LinkedHashSet<>();
    for (SyntaxNode way : slot.parts()) {
      if (!way.isHidden()) {
        forms.add(Map.entry(way.visible().usage(), way.description()));
      }
    }
    for (SyntaxNode part : inOption ? slot.visible().all() : List.<SyntaxNode>of()) {
      if (part.kind() == Kind.SLOT && !part.is(Trait.LISTED) && !part.choices().isEmpty()) {
        StringJoiner words = new StringJoiner(", ");
        part.choices().forEach(choice -> words.add(choice.name()));
        forms.add(Map.entry("<" + part.name() + ">", words.toString()));
      }
    }
    return List.copyOf(forms);
  }

  private static boolean isForm(SyntaxNode way) {
    return way.kind() == Kind.SEQUENCE && !way.is(Trait.SECTION) && !way.description().isEmpty();
  }
}

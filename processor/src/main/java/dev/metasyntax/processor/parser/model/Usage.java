package dev.metasyntax.processor.parser.model;

import dev.metasyntax.Message;
import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Docs;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.SyntaxNode;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the parts of a spec into the usage tree. The runtime prints that tree, for a message of the
 * compiler as for the help of a program.
 */
public final class Usage {
  /** More words than this make a slot too long to show in its place. */
  private static final int MOST_LISTED = 4;

  /** Types that go without saying. */
  private static final Set<BuiltInType> OBVIOUS =
      Set.of(BuiltInType.TEXT, BuiltInType.ANY, BuiltInType.REST, BuiltInType.PATH);

  private final String placeholder;

  /** Whether the options at hand are those of a group. */
  private boolean inherited;

  private Usage(String placeholder) {
    this.placeholder = placeholder;
  }

  /** Returns the text of some parts, with some text for each placeholder. */
  public static String of(List<Part> parts, String placeholder) {
    return tree(parts, placeholder).usage();
  }

  /** Returns some parts as a sequence, with some text for each placeholder. */
  public static SyntaxNode tree(List<Part> parts, String placeholder) {
    return node(Kind.SEQUENCE, new Usage(placeholder).nodes(parts));
  }

  /** Returns the tree of a whole spec. A command of a group has the doc of its own class. */
  public static SyntaxNode command(FlatGrammar grammar, String placeholder) {
    String doc = grammar.doc();
    for (Part.Nest nest : Part.nests(grammar.parts())) {
      doc = Part.isSubcommand(nest) && !Docs.isHidden(doc) ? nest.cases().get(0).doc() : doc;
    }
    List<SyntaxNode> parts = new Usage(placeholder).group(grammar.parts(), grammar.doc());
    return SyntaxNode.of(Kind.COMMAND, List.of(), doc, parts);
  }

  /**
   * Returns the nodes of a spec. If that is a group, its options are marked as inherited, and the
   * last of its words holds its doc.
   */
  private List<SyntaxNode> group(List<Part> parts, String doc) {
    inherited = parts.stream().anyMatch(Part::isSubcommand);
    List<SyntaxNode> nodes = nodes(parts);
    List<Part> shown =
        parts.stream().filter(p -> !(p instanceof Part.Gap || p instanceof Part.Space)).toList();
    for (int i = 0, word = -1; i < shown.size(); i++) {
      if (Part.isSubcommand(shown.get(i)) && word >= 0 && !Docs.isHidden(doc)) {
        nodes.set(word, nodes.get(word).doc(doc));
      }
      List<Part> alone = List.of(shown.get(i));
      word = Part.hasWords(alone) && Part.values(alone).isEmpty() ? i : word;
    }
    return nodes;
  }

  private static SyntaxNode node(Kind kind, List<SyntaxNode> parts) {
    return SyntaxNode.of(kind, List.of(), "", parts);
  }

  private List<SyntaxNode> nodes(List<Part> parts) {
    List<SyntaxNode> nodes = new ArrayList<>();
    boolean spaced = false;
    for (Part part : parts) {
      if (part instanceof Part.Gap || part instanceof Part.Space) {
        spaced |= !(part instanceof Part.Space space) || space.usual();
      } else {
        SyntaxNode node = node(part);
        nodes.add(
            spaced != nodes.isEmpty() ? node : node.with(spaced ? Trait.SPACED : Trait.JOINED));
        spaced = false;
      }
    }
    return nodes;
  }

  /** Returns one node for some parts. */
  private SyntaxNode node(List<Part> parts) {
    List<SyntaxNode> nodes = nodes(parts);
    return nodes.size() == 1 && !nodes.get(0).is(Trait.SPACED)
        ? nodes.get(0)
        : node(Kind.SEQUENCE, nodes);
  }

  private SyntaxNode node(Part part) {
    if (part instanceof Part.Keyword keyword) {
      return SyntaxNode.word(keyword.text());
    } else if (part instanceof Part.Slot slot) {
      NodeCall call = NodeCall.of(slot);
      return call == null ? slot(slot) : call(slot, call);
    } else if (part instanceof Part.Nest nest) {
      return nest(nest);
    } else if (part instanceof Part.Option option) {
      return option(option);
    } else if (part instanceof Part.AnyOrder) {
      return node(Kind.ANY_ORDER, branches(part));
    } else if (part instanceof Part.Repeat repeat) {
      SyntaxNode body = node(repeat.body());
      body = body.isOptional() || body.isRepeated() ? SyntaxNode.sequence(body) : body;
      return repeat.count().commas() && body.kind() == Kind.SLOT && !body.is(Trait.IN_PLACE)
          ? body.times(repeat.count().written()).with(Trait.ARRAY)
          : body.times(repeat.count().written());
    } else if (part instanceof Part.Group group) {
      List<SyntaxNode> branches = branches(part);
      SyntaxNode body = branches.size() == 1 ? branches.get(0) : node(Kind.CHOICE, branches);
      return group.optional() ? body.with(Trait.OPTIONAL) : body;
    }
    return SyntaxNode.word(placeholder);
  }

  /** Only the call of a whole tree lists its ways, since those within it have no end. */
  private SyntaxNode call(Part.Slot slot, NodeCall call) {
    Tree tree = call.tree();
    List<SyntaxNode> ways =
        tree == null ? List.of() : tree.root().subtypes().stream().map(this::form).toList();
    return named(slot, ways).type(call.name());
  }

  private SyntaxNode form(Tree.Subtype subtype) {
    return subtype.doc().isEmpty()
        ? node(subtype.parts())
        : node(Kind.SEQUENCE, nodes(subtype.parts())).doc(subtype.doc());
  }

  private List<SyntaxNode> branches(Part part) {
    return part.sequences().stream().map(this::node).toList();
  }

  /** A group is shown in place, and a nested spec by its name, unless it has options to show. */
  private SyntaxNode nest(Part.Nest nest) {
    if (nest.origin() == Part.Nest.Origin.KEY_VALUE) {
      SyntaxNode key = SyntaxNode.slot("key");
      SyntaxNode sign = SyntaxNode.word("=").with(Trait.JOINED);
      SyntaxNode value = SyntaxNode.slot("value").with(Trait.JOINED);
      SyntaxNode both = node(Kind.SEQUENCE, List.of(sign, value)).with(Trait.JOINED);
      boolean alone = nest.cases().get(0).parts().get(1) instanceof Part.Group;
      List<SyntaxNode> pair =
          alone ? List.of(key, both.with(Trait.OPTIONAL)) : List.of(key, sign, value);
      return named(nest, List.of(node(Kind.SEQUENCE, pair))).with(Trait.IN_PLACE).with(Trait.PAIR);
    }
    List<SyntaxNode> ways = nest.cases().stream().map(one -> way(nest, one)).toList();
    if (ways.size() == 1 && (nest.hasOptions() || Part.isSubcommand(nest))) {
      return ways.get(0);
    }
    SyntaxNode slot = named(nest, ways);
    return nest.origin() == Part.Nest.Origin.GROUP ? slot.with(Trait.IN_PLACE) : slot;
  }

  /** The doc of a nested spec heads its options; if it has none, that of its slot does. */
  private SyntaxNode way(Part.Nest nest, Part.Case one) {
    if (one.subcommand()) {
      return node(Kind.SEQUENCE, new Usage(placeholder).group(one.parts(), one.doc()));
    } else if (!one.hasOptions()) {
      return node(one.parts());
    }
    String doc = one.doc().isEmpty() ? nest.component().doc() : one.doc();
    return node(Kind.SEQUENCE, nodes(one.parts())).with(Trait.SECTION).doc(doc);
  }

  private static SyntaxNode named(Part.Value value, List<SyntaxNode> ways) {
    String name = Labels.dashed(value.component().name());
    return SyntaxNode.of(Kind.SLOT, List.of(name), value.component().doc(), ways);
  }

  private SyntaxNode option(Part.Option option) {
    List<String> names =
        Stream.concat(option.names().stream(), option.negations().stream()).toList();
    SyntaxNode node = SyntaxNode.of(Kind.OPTION, names, "", nodes(option.value()));
    node = node.doc(option.flag() != null ? option.flag().doc() : docOf(node.parameters()));
    node = inherited ? node.with(Trait.INHERITED) : node;
    node = option.repeats() ? node.times("...") : node;
    node = option.isNegatable() ? node.with(Trait.NEGATABLE) : node;
    node = option.fallback() == null ? node : node.byDefault(option.fallback().toString());
    node = option.glued() ? node.with(Trait.GLUED) : node;
    node = Part.flatten(option.value()).anyMatch(Usage::spreads) ? node.with(Trait.SPREAD) : node;
    return option.bare() == null ? node : node.with(Trait.ATTACHED).byDefault(option.bare().text());
  }

  /** Returns the doc of an option's value; of several slots, a line for each that has one. */
  private static String docOf(List<Syntax> slots) {
    if (slots.stream().anyMatch(slot -> Docs.isHidden(slot.description()))) {
      return Docs.HIDDEN;
    }
    return slots.stream()
        .filter(slot -> !slot.description().isEmpty())
        .map(slot -> (slots.size() > 1 ? slot.usage() + ": " : "") + slot.description())
        .collect(Collectors.joining("\n"));
  }

  private static boolean spreads(Part part) {
    return part instanceof Part.Gap
        || part instanceof Part.Repeat
        || part instanceof Part.AnyOrder
        || (part instanceof Part.Slot slot
            && (slot.repeats()
                || slot.union().tokens().stream().anyMatch(Union.Token::spansWords)));
  }

  private SyntaxNode slot(Part.Slot slot) {
    SyntaxNode node = named(slot, List.of());
    List<Union.Token> tokens = slot.union().tokens();
    boolean needsNoRow = slot.is(Part.Slot.Trait.DROPPED) || slot.isFlag();
    for (Union.Token token : tokens) {
      boolean obvious =
          tokens.size() == 1
              && OBVIOUS.stream().anyMatch(token::is)
              && (token.converter() == null || token.converter().description() == null);
      node = taking(node, token, needsNoRow || obvious, tokens.size() == 1);
    }
    if (slot.count() != null) {
      node = node.times(slot.count().written());
    } else if (slot.union().soleArray() != null) {
      node = node.times(",...").with(Trait.ARRAY);
    }
    if (slot.union().soleArray() == null
        && slot.union().alternatives().stream().anyMatch(Union.Array.class::isInstance)) {
      node = node.takes("help.commas");
    }
    node = isListed(slot) ? node.with(Trait.LISTED) : node;
    node = slot.optional() ? node.with(Trait.OPTIONAL) : node;
    node = slot.is(Part.Slot.Trait.REMAINDER) ? node.with(Trait.REMAINDER) : node;
    return node.byDefault(slot.fallback().stream().map(Part.Constant::text).toArray(String[]::new));
  }

  private SyntaxNode taking(SyntaxNode slot, Union.Token token, boolean silent, boolean alone) {
    Reader reader = token.reader();
    if (reader instanceof Reader.Literals literals) {
      List<String> words = literals.words();
      String[] docs =
          IntStream.range(0, literals.docs().size())
              .mapToObj(i -> Stream.of(words.get(i), literals.docs().get(i)))
              .flatMap(pair -> pair)
              .toArray(String[]::new);
      SyntaxNode listed = slot.oneOf(words.toArray(String[]::new)).explained(docs);
      return literals.yields() == Reader.Yield.BOOLEAN ? listed.type("boolean") : listed;
    } else if (reader instanceof Reader.Placeholder && alone) {
      return slot.oneOf(placeholder);
    }
    Message phrase = Phrases.of(token);
    SyntaxNode typed =
        phrase.code().equals("type.custom")
            ? slot.type(phrase.arguments().get(0).toString())
            : reader instanceof Reader.BuiltIn builtIn
                ? slot.type(builtIn.type().specName())
                : slot;
    String[] arguments = phrase.arguments().stream().map(Object::toString).toArray(String[]::new);
    return silent ? typed : typed.takes(phrase.code(), arguments);
  }

  /** Returns whether a slot is shown as its few literals rather than by its name. */
  private static boolean isListed(Part.Slot slot) {
    List<Union.Token> tokens = slot.union().tokens();
    return tokens.size() == 1
        && slot.holder() != Holder.LIST
        && (tokens.get(0).reader() instanceof Reader.Placeholder
            || (tokens.get(0).reader() instanceof Reader.Literals literals
                && !literals.loose()
                && literals.words().size() <= MOST_LISTED
                && literals.yields() != Reader.Yield.BOOLEAN));
  }
}

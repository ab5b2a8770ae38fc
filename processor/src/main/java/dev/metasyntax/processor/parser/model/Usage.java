package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.List;

/** A spec as shown to a person: names in place of types, and no quotes. */
public final class Usage {
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Usage() {}

  /** Returns the text before, between and after the placeholders. */
  public static List<String> of(List<Part> parts) {
    Usage usage = new Usage();
    usage.sequence(parts);
    usage.pieces.add(usage.text.toString());
    return usage.pieces;
  }

  /** Returns the text with some text for each placeholder. */
  public static String of(List<Part> parts, String placeholder) {
    return String.join(placeholder, of(parts));
  }

  private void sequence(List<Part> parts) {
    for (Part part : parts) {
      if (part instanceof Part.Gap) {
        text.append(' ');
      } else if (part instanceof Part.Space space) {
        text.append(space.usual() ? " " : "");
      } else if (part instanceof Part.Nest nest) {
        nest(nest);
      } else if (part instanceof Part.Repeat repeat) {
        repeat(repeat, false);
      } else if (part instanceof Part.AnyOrder order) {
        alternatives(order.sequences(), " ");
      } else if (part instanceof Part.Keyword keyword) {
        word(keyword.text());
      } else if (part instanceof Part.Slot slot) {
        slot(slot);
      } else if (part instanceof Part.Group group) {
        group(group);
      } else if (part instanceof Part.Option option) {
        option(option);
        text.append(option.repeats() ? "..." : "");
      } else {
        placeholder();
      }
    }
  }

  private void word(String word) {
    text.append(Echo.head(word, 0, word.length(), word.length()));
  }

  private void placeholder() {
    pieces.add(text.toString());
    text.setLength(0);
  }

  private void option(Part.Option option) {
    text.append(String.join("/", option.shownNames()));
    text.append(
        option.bare() != null ? "[=" : option.value().isEmpty() || option.glued() ? "" : " ");
    if (option.bare() != null
        && option.value().get(0) instanceof Part.Slot slot
        && showsWords(slot)
        && slot.union().tokens().get(0).reader() instanceof Reader.Literals literals) {
      word(String.join("|", literals.words()));
    } else {
      sequence(option.value());
    }
    text.append(option.bare() != null ? "]" : "");
  }

  /** Shows a group in place, and a value with a spec of its own by its name. */
  private void nest(Part.Nest nest) {
    if (nest.origin() == Part.Nest.Origin.SPEC) {
      text.append('<').append(Labels.dashed(nest.component().name())).append('>');
    } else if (nest.origin() == Part.Nest.Origin.KEY_VALUE) {
      text.append("<key>=<value>");
    } else {
      text.append(nest.cases().size() > 1 ? "(" : "");
      choice(nest.sequences());
      text.append(nest.cases().size() > 1 ? ")" : "");
    }
  }

  private void repeat(Part.Repeat repeat, boolean optional) {
    Part sole = repeat.body().size() == 1 ? repeat.body().get(0) : null;
    if (sole instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.SPEC) {
      named(Labels.dashed(nest.component().name()) + repeat.count().written(), optional);
      return;
    }
    boolean bare =
        !optional && sole instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.KEY_VALUE;
    text.append(bare ? "" : optional ? "[" : "(");
    inBrackets(repeat.body());
    text.append(bare ? "" : optional ? "]" : ")").append(repeat.count().written());
  }

  /** Writes what stands in brackets already, so that a choice needs none of its own. */
  private void inBrackets(List<Part> parts) {
    Part sole = parts.size() == 1 ? parts.get(0) : null;
    if ((sole instanceof Part.Group group && !group.optional())
        || (sole instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.GROUP)) {
      choice(sole.sequences());
    } else {
      sequence(parts);
    }
  }

  private void choice(List<List<Part>> branches) {
    boolean words =
        branches.stream()
            .allMatch(parts -> parts.size() == 1 && parts.get(0) instanceof Part.Keyword);
    alternatives(branches, words ? "|" : " | ");
  }

  private void alternatives(List<List<Part>> branches, String separator) {
    for (int i = 0; i < branches.size(); i++) {
      text.append(i == 0 ? "" : separator);
      sequence(branches.get(i));
    }
  }

  private void named(String name, boolean optional) {
    text.append(optional ? '[' : '<').append(name).append(optional ? ']' : '>');
  }

  private void group(Part.Group group) {
    List<Part> first = group.branches().get(0).parts();
    Part sole = group.branches().size() == 1 && first.size() == 1 ? first.get(0) : null;
    if (group.optional() && sole instanceof Part.Repeat repeat) {
      repeat(repeat, true);
      return;
    } else if (sole instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.SPEC) {
      named(Labels.dashed(nest.component().name()), group.optional());
      return;
    }
    text.append(group.optional() ? '[' : '(');
    if (sole instanceof Part.Option option) {
      option(option);
    } else if (sole instanceof Part.Nest) {
      inBrackets(first);
    } else {
      choice(group.sequences());
    }
    text.append(group.optional() ? ']' : ')');
    text.append(sole instanceof Part.Option option && option.repeats() ? "..." : "");
  }

  /** Returns whether a slot is shown as its few literals rather than by its name. */
  public static boolean showsWords(Part.Slot slot) {
    List<Union.Token> tokens = slot.union().tokens();
    return tokens.size() == 1
        && slot.holder() != Holder.LIST
        && tokens.get(0).reader() instanceof Reader.Literals literals
        && !literals.loose()
        && literals.words().size() <= 4
        && literals.yields() != Reader.Yield.BOOLEAN;
  }

  private void slot(Part.Slot slot) {
    List<Union.Token> tokens = slot.union().tokens();
    Reader reader = tokens.get(0).reader();
    boolean single = tokens.size() == 1 && slot.holder() != Holder.LIST;
    if (single && reader instanceof Reader.Placeholder) {
      text.append(slot.optional() ? "[" : "");
      placeholder();
      text.append(slot.optional() ? "]" : "");
    } else if (showsWords(slot) && reader instanceof Reader.Literals literals) {
      boolean bare = !slot.optional() && literals.words().size() == 1;
      text.append(bare ? "" : slot.optional() ? "[" : "(");
      word(String.join("|", literals.words()));
      text.append(bare ? "" : slot.optional() ? "]" : ")");
    } else {
      String many =
          slot.count() != null
              ? slot.count().written()
              : slot.union().soleArray() != null ? ",..." : "";
      named(Labels.dashed(slot.component().name()) + many, slot.optional());
    }
  }
}

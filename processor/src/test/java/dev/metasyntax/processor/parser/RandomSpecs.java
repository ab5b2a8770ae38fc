package dev.metasyntax.processor.parser;

import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Dice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes specs that compile. */
final class RandomSpecs {
  private static final List<String> KEYWORDS = List.of("a", "to", "ab", ":", "x", "=");
  private static final List<String> TYPES =
      List.of("integer", "integer", "number", "boolean", "string", "any", "text", "'a'", "'ab'");
  private static final List<String> COUNTS = List.of("{2}", "{1,2}", "{0,2}", "{2,}");
  private static final Element GAP = new Element.Gap();

  /**
   * Where an element stands: options stay out of names and loops, and a loop keeps its repeats
   * simple.
   */
  private record Place(int depth, boolean inName, boolean inLoop) {
    Place deeper(boolean named, boolean looped) {
      return new Place(depth + 1, inName || named, inLoop || looped);
    }
  }

  private final Dice dice;
  private final boolean durations;
  private final RandomLines lines;
  private int names;
  private boolean options;
  private List<String> keywords = KEYWORDS;

  /**
   * Starts a series of specs.
   *
   * @param words what to type for the slots that take any word
   */
  RandomSpecs(Dice dice, List<String> words, boolean durations) {
    this.dice = dice;
    this.durations = durations;
    this.lines = new RandomLines(dice, words);
  }

  List<Element> spec() {
    names = 0;
    options = dice.oneIn(2);
    String odd = dice.pick("\t", ", ", "--", ";", ";", "+");
    keywords = Stream.concat(KEYWORDS.stream(), Stream.of(odd, odd)).toList();
    List<Element> spec = sequence(new Place(0, false, false));
    int ending = dice.below(6);
    if (ending == 0) {
      spec.addAll(List.of(GAP, new Element.Slot(name(), List.of("rest"), dice.oneIn(2), "", "")));
      List<Element> tail = List.of(word(), GAP, slot(false));
      if (dice.oneIn(2)) {
        spec.addAll(dice.oneIn(4) ? List.of() : List.of(GAP));
        spec.addAll(dice.oneIn(2) ? tail : List.of(new Element.Group(true, List.of(tail))));
      }
    } else if (ending == 1) {
      String count = name();
      spec.addAll(
          List.of(
              GAP,
              new Element.Slot(count, List.of("integer"), false, "", ""),
              GAP,
              new Element.Slot(name(), List.of("any"), false, "{" + count + "}", ""),
              GAP,
              slot(false)));
    }
    return spec;
  }

  static String annotation(List<Element> spec) {
    return "@Metasyntax(" + Build.literal(Element.print(spec)) + ")";
  }

  /** Returns a line that follows a spec, but for the odd word too many, too few or misplaced. */
  String line(List<Element> spec) {
    return lines.of(spec);
  }

  private String name() {
    return "v" + names++;
  }

  private Element word() {
    return new Element.Word(dice.pick(keywords));
  }

  private List<Element> sequence(Place place) {
    return after(element(place), place);
  }

  private List<Element> after(Element first, Place place) {
    List<Element> elements = new ArrayList<>(List.of(first));
    for (int more = dice.below(place.depth == 0 ? 4 : 2); more > 0; more--) {
      Element next = element(place);
      boolean option =
          next instanceof Element.Option
              || elements.get(elements.size() - 1) instanceof Element.Option;
      if (option || !dice.oneIn(next instanceof Element.Word ? 2 : 5)) {
        elements.add(!option && dice.oneIn(15) ? new Element.Space() : GAP);
      }
      elements.add(next);
    }
    return elements;
  }

  private Element element(Place place) {
    if (options && !place.inName && !place.inLoop && dice.oneIn(3)) {
      List<Element> value =
          dice.oneIn(3) ? List.of() : List.of(new Element.Slot(name(), forms(), false, "", ""));
      return new Element.Option(name(), value, !dice.oneIn(4), dice.oneIn(4));
    }
    int kind = dice.below(place.depth < 2 ? 14 : 8);
    if (kind < 8) {
      return kind < 3 ? word() : slot(place.inLoop);
    }
    return switch (kind) {
      case 8 ->
          new Element.Named(
              name(), branches(dice.oneIn(2), () -> sequence(place.deeper(true, false))));
      case 9 -> repeat(place);
      case 10 -> anyOrder(place);
      default ->
          new Element.Group(
              kind != 11,
              branches(kind == 11 || dice.oneIn(3), () -> sequence(place.deeper(false, false))));
    };
  }

  private static List<List<Element>> branches(boolean two, Supplier<List<Element>> branch) {
    return two ? List.of(branch.get(), branch.get()) : List.of(branch.get());
  }

  private Element repeat(Place place) {
    Place inside = place.deeper(true, true);
    Element repeat =
        dice.oneIn(4)
            ? new Element.Repeat(
                new Element.Group(false, List.of(List.of(word(), GAP, required()))), "...")
            : new Element.Repeat(
                new Element.Named(name(), branches(dice.oneIn(3), () -> round(inside))),
                dice.oneIn(4) ? dice.pick(COUNTS) : "...");
    return dice.oneIn(3) ? new Element.Group(true, List.of(List.of(repeat))) : repeat;
  }

  private List<Element> round(Place place) {
    if (dice.oneIn(8)) {
      return List.of(
          word(),
          GAP,
          new Element.Slot(name(), List.of("rest"), false, "", ""),
          GAP,
          new Element.Word("to"));
    }
    return after(dice.oneIn(2) ? word() : required(), place);
  }

  private Element anyOrder(Place place) {
    List<Element.Clause> clauses = new ArrayList<>();
    for (String opener : List.of("a", "to", "x").subList(dice.below(2), 3)) {
      boolean repeats = dice.oneIn(4);
      Element word = new Element.Word(opener);
      clauses.add(
          new Element.Clause(
              repeats ? List.of(word, GAP, required()) : after(word, place.deeper(false, true)),
              !dice.oneIn(3),
              repeats));
    }
    return new Element.AnyOrder(clauses);
  }

  private Element required() {
    return new Element.Slot(name(), forms(), false, "", "");
  }

  private Element slot(boolean inLoop) {
    boolean optional = dice.oneIn(3);
    int many = dice.below(20);
    if (many < 2 || (many < 6 && inLoop)) {
      String how = many == 0 ? "()" : many == 1 ? dice.pick(COUNTS) : "...";
      return new Element.Slot(
          name(), List.of(dice.pick("integer", "any", "text", "string")), optional, how, "");
    }
    List<String> forms = forms();
    boolean fallback = optional && forms.get(0).equals("integer") && dice.oneIn(2);
    return new Element.Slot(name(), forms, optional, many < 6 ? "..." : "", fallback ? "1" : "");
  }

  private List<String> forms() {
    Set<String> forms = new LinkedHashSet<>();
    do {
      forms.add(durations && dice.oneIn(12) ? "duration" : dice.pick(TYPES));
    } while (dice.oneIn(4));
    if (dice.oneIn(12)) {
      forms.add("null");
    }
    return List.copyOf(forms);
  }
}

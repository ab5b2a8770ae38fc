package dev.metasyntax.processor.released;

import static dev.metasyntax.processor.released.FrozenSpecs.GAP;

import dev.metasyntax.processor.released.FrozenSpecs.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes annotated types, and inputs that nearly match them. Frozen, as {@link FrozenSpecs} is. */
final class FrozenCases {
  private static final int INPUTS = 40;
  private static final List<String> STRAYS =
      FrozenWords.split("--~--~-a~--aopt~-ab~---aopt~—aopt~--nope~to~limit~w~3~]~;~'q r'~\t");

  /** An annotated type, in one line of source. */
  record Case(String name, String source, List<Input> inputs) {}

  /** A line, or else a list of arguments. */
  record Input(String line, List<String> args) {
    @Override
    public String toString() {
      return line != null
          ? quoted(line)
          : args.stream().map(FrozenCases::quoted).collect(Collectors.joining(", ", "{", "}"));
    }
  }

  private final Random random;
  private final FrozenSpecs specs;

  private FrozenCases(long seed) {
    this.random = new Random(seed);
    this.specs = new FrozenSpecs(random);
  }

  static List<Case> of(long seed, int count) {
    FrozenCases maker = new FrozenCases(seed);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      cases.add(maker.next("T" + i));
    }
    return cases;
  }

  /** Returns text as a Java literal, in which tabs and odd spaces can be seen. */
  static String quoted(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t");
    return '"' + escaped.replace("\u00a0", "\\u00a0").replace("\ufeff", "\\ufeff") + '"';
  }

  private Case next(String name) {
    boolean partial = oneIn(8);
    String attributes =
        "placeholder = \"!\""
            + (partial ? ", partial = true" : "")
            + (oneIn(7) ? ", strict = true" : "")
            + (oneIn(6) ? ", ignoreCase = true" : "");
    List<Piece> pieces = new ArrayList<>();
    String source;
    if (oneIn(10)) {
      StringBuilder methods = new StringBuilder();
      for (int i = 0; i < 3; i++) {
        String word = List.of("run", "run", "run all", "stop").get(random.nextInt(4));
        pieces.add(FrozenSpecs.spaced(new Piece(word, () -> word.replace(" ", GAP)), specs.spec()));
        methods.append("@Metasyntax(" + quoted(pieces.get(i).spec()) + ") void m" + i + "(); ");
      }
      source = "@Commands(" + attributes + ") interface " + name + " { " + methods + "}";
    } else {
      pieces.add(specs.spec());
      source =
          "@Metasyntax(value = %s, %s) interface %s {%s}"
              .formatted(quoted(pieces.get(0).spec()), attributes, name, specs.members());
    }
    Set<Input> inputs = new LinkedHashSet<>();
    for (int i = 0; i < INPUTS; i++) {
      inputs.add(input(pieces.get(random.nextInt(pieces.size())), partial));
    }
    return new Case(name, source, List.copyOf(inputs));
  }

  private Input input(Piece piece, boolean partial) {
    String typed = piece.typed().get();
    List<String> words = new ArrayList<>(List.of(typed.split(GAP, -1)));
    if (!oneIn(6)) {
      words.removeIf(String::isEmpty);
    }
    if (partial && oneIn(2)) {
      words.add(0, "so,");
      words.add("ok?");
    }
    while (oneIn(4)) {
      damage(words);
    }
    if (oneIn(4)) {
      words.replaceAll(word -> oneIn(2) ? word.replaceAll("^'(.*)'$", "$1") : word);
      return new Input(null, words);
    }
    String gap = oneIn(8) ? pick(List.of("  ", "\t", "\u00a0")) : " ";
    String before = oneIn(12) ? pick(List.of(" ", "\t", "\ufeff")) : "";
    String after = oneIn(12) ? pick(List.of(" ", "\t")) : "";
    return new Input(before + String.join(gap, words) + after, null);
  }

  private void damage(List<String> words) {
    int at = random.nextInt(words.size() + 1);
    switch (at == words.size() ? 0 : random.nextInt(7)) {
      case 3 -> words.remove(at);
      case 4 -> Collections.swap(words, at, random.nextInt(words.size()));
      case 5 -> words.set(at, words.get(at).toUpperCase(Locale.ROOT));
      case 6 -> words.add(random.nextInt(words.size()), words.get(at));
      default -> words.add(at, pick(STRAYS));
    }
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}

package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.GiveBack;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.Stops;
import dev.metasyntax.scan.Choices;
import dev.metasyntax.scan.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The fields of one parser: names for its tags, and the tables that its readers take. */
final class Tables {
  final Settings settings;

  /** For each type that holds itself, the method that calls it. */
  final Map<ClassName, String> nodeMethods = new HashMap<>();

  /** The types whose calls do not count as nesting. */
  final Set<ClassName> uncounted = new HashSet<>();

  /** Whether the fields are those of a tree's reader. */
  boolean readsNodes;

  private final Set<String> taken = new HashSet<>(InheritedNames.FIELDS);
  private final Set<Integer> usedTags = new TreeSet<>();
  private final Map<Integer, String> tags = new TreeMap<>();
  private final Map<String, String> byInitializer = new HashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final CodeBlock.Builder assignments = CodeBlock.builder();
  private final Map<String, String> keywordFields = new LinkedHashMap<>();
  private final Map<Integer, Set<String>> delimiters = new HashMap<>();
  private final Set<Integer> betweenCommas = new HashSet<>();
  private final Set<Integer> givingBack = new HashSet<>();
  private boolean shared;

  Tables(Settings settings, List<Part> parts, Plan plan) {
    this.settings = settings;
    plan.readings().stream()
        .filter(reading -> reading.stops().atComma())
        .forEach(reading -> betweenCommas.add(reading.token().tag()));
    plan.programs().stream()
        .flatMap(program -> program.all(Instruction.Token.class).stream())
        .filter(read -> read.giveBack() != GiveBack.NOTHING)
        .forEach(read -> givingBack.add(read.token.tag()));
    for (Reading reading : plan.readings()) {
      Set<String> firsts =
          delimiters.computeIfAbsent(reading.token().tag(), tag -> new TreeSet<>());
      reading.stops().keywords().stream()
          .filter(keyword -> Openers.isPunctuation(keyword.text()) && !keyword.spaceBefore())
          .forEach(
              keyword ->
                  firsts.add(
                      Character.toString(Objects.requireNonNull(keyword.text()).codePointAt(0))));
      if (reading.stops().atComma()) {
        firsts.add(",");
      }
    }
    taken.add("placeholder");
    // A constant would hide a type such as OS.
    Part.slots(parts).forEach(slot -> slot.union().tokens().forEach(this::reserveTypes));
    for (Part part : Part.flatten(parts).toList()) {
      if (part instanceof Part.Option option) {
        String name = Spelling.component(option.name(), "option") + "Option";
        name(option.tag(), name);
        if (option.isNegatable()) {
          name(option.tag() + 1, "no" + Spelling.capitalize(name));
        }
      } else if (part instanceof Part.Nest nest) {
        nest.cases().forEach(one -> name(one.tag(), caseName(nest, one)));
      } else if (part instanceof Part.Group group) {
        group.branches().stream()
            .filter(Part.Branch::marked)
            .forEach(branch -> name(branch.fromTag(), subject(branch.parts()) + "Branch"));
      } else if (part instanceof Part.Slot slot) {
        List<Union.Token> tokens = slot.union().tokens();
        tokens.forEach(
            t ->
                name(
                    t.tag(),
                    slot.component().name()
                        + (tokens.size() == 1 ? "" : "As" + Spelling.capitalize(t.kind()))));
      }
    }
  }

  private void reserveTypes(Union.Token token) {
    if (Code.erased(token.type()) instanceof ClassName type) {
      taken.add(type.topLevelClassName().simpleName());
    }
    for (Converter.Step step :
        token.converter() == null ? List.<Converter.Step>of() : token.converter().steps()) {
      if (step instanceof Converter.Factory factory) {
        taken.add(factory.method().owner().topLevelClassName().simpleName());
      } else if (step instanceof Converter.Wrap wrap
          && Code.erased(wrap.record()) instanceof ClassName record) {
        taken.add(record.topLevelClassName().simpleName());
      }
    }
    if (token.reader() instanceof Reader.Custom custom) {
      Stream.of(custom.converter(), custom.formatter())
          .filter(Objects::nonNull)
          .forEach(method -> taken.add(method.owner().topLevelClassName().simpleName()));
    }
  }

  /** Returns a word for one way to write a nested value. */
  static String caseName(Part.Nest nest, Part.Case one) {
    ResultRecord result = one.result();
    return nest.component().name()
        + (nest.cases().size() == 1 || result == null ? "" : "As" + result.type().simpleName());
  }

  /** Returns a word for some parts: their first keyword or value. */
  static String subject(List<Part> parts) {
    return Part.flatten(parts)
        .map(
            part ->
                part instanceof Part.Value value
                    ? value.component().name()
                    : part instanceof Part.Keyword keyword
                        ? Spelling.component(Spelling.camel(keyword.text()), "word")
                        : "")
        .filter(name -> !name.isEmpty() && name.length() <= 30)
        .findFirst()
        .orElse("word");
  }

  /** Returns the first character of each keyword that ends a token. */
  String delimiters(Union.Token token) {
    return String.join("", delimiters.getOrDefault(token.tag(), Set.of()));
  }

  /** Returns whether a comma ends a token and {@code \,} does not, as in an array. */
  boolean isBetweenCommas(Union.Token token) {
    return betweenCommas.contains(token.tag());
  }

  /**
   * Returns whether a token meets its converter as soon as it is read. One that may try many ends
   * meets it only once the line has matched, since converting each would take quadratic time.
   */
  boolean convertsAtOnce(Union.Token token) {
    return token.converter() != null && !givingBack.contains(token.tag());
  }

  private void name(int tag, String name) {
    tags.put(tag, Code.fresh(taken, Spelling.constant(name)));
  }

  String tag(int tag) {
    usedTags.add(tag);
    return tags.getOrDefault(tag, String.valueOf(tag));
  }

  /** Returns a first tag and the one after a last. */
  CodeBlock range(int from, int to) {
    return from == to
        ? CodeBlock.of("$1L, $1L", from)
        : CodeBlock.of("$L, $L + 1", tag(from), tag(to - 1));
  }

  CodeBlock range(Part.Nest nest) {
    return range(nest.cases().get(0).tag(), nest.cases().get(0).tag() + nest.cases().size());
  }

  /** Declares a constant for a number, and returns its name. */
  String number(String name, int value) {
    String field = Code.fresh(taken, Spelling.constant(name));
    fields.add(number(field).initializer("$L", value).build());
    return field;
  }

  private static FieldSpec.Builder number(String field) {
    return FieldSpec.builder(int.class, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  /** Returns the first tag of a union and the one after its last. */
  CodeBlock range(Union union) {
    return range(union.fromTag(), union.toTag());
  }

  /** Returns the name of a constant; equal ones are declared once. */
  String constant(TypeName type, String name, CodeBlock initializer) {
    return byInitializer.computeIfAbsent(
        initializer.toString(),
        key -> {
          String field = Code.fresh(taken, Spelling.constant(name));
          fields.add(
              FieldSpec.builder(type, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .initializer(initializer)
                  .build());
          return field;
        });
  }

  String choices(Part.Slot slot, Reader.Literals literals) {
    String factory =
        literals.loose() ? "constants" : slot.is(Part.Slot.Trait.ANY_CASE) ? "anyCase" : "exact";
    CodeBlock table =
        CodeBlock.of("$T.$L($L)", Choices.class, factory, Code.strings(literals.words()));
    return constant(ClassName.get(Choices.class), slot.component().name() + "Words", table);
  }

  String constants(Part.Slot slot, TypeName type, Reader.Literals literals) {
    CodeBlock list =
        literals.constants().stream()
            .map(c -> CodeBlock.of("$T.$L", type, c))
            .collect(CodeBlock.joining(", "));
    return constant(
        ArrayTypeName.of(type), slot.component().name() + "Values", CodeBlock.of("{$L}", list));
  }

  String pattern(Reader.Custom custom, boolean anyCase) {
    CodeBlock flags =
        anyCase
            ? CodeBlock.of(", $1T.CASE_INSENSITIVE | $1T.UNICODE_CASE", Pattern.class)
            : CodeBlock.of("");
    CodeBlock pattern = CodeBlock.of("$T.compile($S$L)", Pattern.class, custom.pattern(), flags);
    return constant(
        ClassName.get(Pattern.class), Spelling.camel(custom.name()) + "Pattern", pattern);
  }

  /** Returns where a token ends that has no form of its own. */
  CodeBlock stop(Part.Slot slot, Stops stops) {
    CodeBlock.Builder stop =
        CodeBlock.builder().add("$T.$L", Stop.class, stops.atSpace() ? "SPACE" : "END");
    List<Stops.Keyword> keywords = stops.keywords();
    boolean comma = stops.atComma();
    if (!comma && keywords.isEmpty() && !stops.escapable()) {
      return stop.build();
    }
    stop.add(stops.escapable() ? ".unlessEscaped()" : "");
    boolean anyCase = !keywords.isEmpty() && keywords.stream().allMatch(Stops.Keyword::anyCase);
    stop.add(comma ? ".orComma()" : "").add(anyCase ? ".anyCase()" : "");
    for (Stops.Keyword keyword : keywords) {
      String method =
          keyword.spaceAfter() ? "orWord" : keyword.spaceBefore() ? "orPrefix" : "orGlued";
      stop.add(".$L($L)", method, word(keyword.text()));
      stop.add(keyword.anyCase() && !anyCase ? ".inAnyCase()" : "")
          .add(keyword.passable() ? ".passable()" : "");
    }
    stop.add(stops.endMayFollow() && stops.isPassable() ? ".orEnd()" : "");
    String name = slot.component().name() + "Stop";
    if (keywords.stream().allMatch(keyword -> keyword.text() != null)) {
      return CodeBlock.of("$L", constant(ClassName.get(Stop.class), name, stop.build()));
    }
    return CodeBlock.of(
        "$L",
        byInitializer.computeIfAbsent(
            stop.build().toString(), key -> instanceField(name, stop.build())));
  }

  private String instanceField(String name, CodeBlock value) {
    String field = Code.fresh(taken, name);
    fields.add(
        FieldSpec.builder(Stop.class, field, Modifier.PRIVATE, Modifier.TRANSIENT, Modifier.FINAL)
            .build());
    assignments.addStatement("this.$L = $L", field, value);
    return field;
  }

  /**
   * Makes this the class of several commands, each of which gives its own word for some keywords.
   */
  void share(List<String> keywords) {
    shared = true;
    for (String keyword : keywords) {
      String field = Code.fresh(taken, "keyword");
      keywordFields.put(keyword, field);
      fields.add(FieldSpec.builder(String.class, field, Modifier.PRIVATE, Modifier.FINAL).build());
      assignments.addStatement("this.$1L = $1L", field);
    }
  }

  boolean isShared() {
    return shared;
  }

  /** Returns the fields that {@link #share} has declared, by the keyword that each stands for. */
  Map<String, String> keywordFields() {
    return keywordFields;
  }

  /** Like {@link #word}, for a keyword that may differ from one command to the next. */
  CodeBlock keyword(@Nullable String text) {
    String field = keywordFields.get(text);
    return field == null ? word(text) : CodeBlock.of("this.$L", field);
  }

  /** Returns a keyword, or the placeholder for null. */
  static CodeBlock word(@Nullable String text) {
    return text == null ? CodeBlock.of("placeholder") : CodeBlock.of("$S", text);
  }

  List<FieldSpec> fields() {
    List<FieldSpec> all = new ArrayList<>();
    tags.forEach(
        (tag, name) -> {
          if (usedTags.contains(tag)) {
            all.add(number(name).initializer("$L", tag).build());
          }
        });
    all.addAll(fields);
    return all;
  }

  /** Returns what the constructor must do once it has the placeholder. */
  CodeBlock assignments() {
    return assignments.build();
  }
}

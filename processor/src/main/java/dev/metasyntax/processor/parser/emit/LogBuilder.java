package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.MapEntries;
import dev.metasyntax.scan.OptionRules;
import dev.metasyntax.scan.Scan;
import dev.metasyntax.scan.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the method that builds one record from the log, and those of the records nested in it. */
final class LogBuilder {
  private final Tables tables;
  private final Methods methods;
  private final TokenValues values;
  private final Construction record;

  /** Whether collections must be made immutable here, since no generated constructor does it. */
  private final boolean freezes;

  private final CodeBlock.Builder before = CodeBlock.builder();
  private final CodeBlock.Builder cases = CodeBlock.builder();
  private final CodeBlock.Builder after = CodeBlock.builder();
  private final Map<String, String> locals = new HashMap<>();

  /** For each component, the statements that forget what it was given. */
  private final Map<String, List<CodeBlock>> resets = new HashMap<>();

  /**
   * The nested values that stand alone in brackets and can match nothing, which then means that
   * they are absent.
   */
  private final Set<Part> vanishing = new HashSet<>();

  private boolean readsText;
  private boolean vanishes;

  private LogBuilder(
      Tables tables, Methods methods, @Nullable ResultRecord result, Set<String> reserved) {
    this.tables = tables;
    this.methods = methods;
    this.values = new TokenValues(tables);
    this.record = new Construction(tables, reserved);
    this.freezes = result == null || result.usersOwn();
  }

  /** Returns {@code build}; the methods for nested records go to the others. */
  static MethodSpec emit(Tables tables, Methods methods, FlatGrammar grammar, ResultRecord result) {
    MethodSpec.Builder method =
        Code.override("build", Modifier.PROTECTED)
            .returns(result.type())
            .addParameter(String.class, "s")
            .addParameter(Scan.class, "scan");
    LogBuilder builder = new LogBuilder(tables, methods, result, Set.of());
    builder.loop(method, grammar.allParts(), CodeBlock.of("int i = 0; i < scan.size()"));
    builder.record.finish(method, result);
    return method.build();
  }

  /** Writes the method that builds a node from the log, and returns its name. */
  static String emitNode(Tables tables, Methods methods, Part.Nest node) {
    return new LogBuilder(tables, methods, null, Set.of()).nested(node, node.cases().get(0));
  }

  /**
   * A nested value has the tokens from its own mark up to the next of its kind. One with options
   * comes only once, and has them anywhere.
   */
  private String nested(Part.Nest nest, Part.Case one) {
    ResultRecord result = one.result();
    String name = methods.name(result == null ? "put" : "build", Tables.caseName(nest, one));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(String.class, "s")
            .addParameter(Scan.class, "scan")
            .addParameter(int.class, "open");
    LogBuilder builder = new LogBuilder(tables, methods, result, Set.of("open", "map", "e"));
    builder.vanishes = vanishing.contains(nest);
    builder.loop(
        method,
        one.parts(),
        one.hasOptions()
            ? CodeBlock.of("int i = 0; i < scan.size()")
            : CodeBlock.of("int i = open + 1; scan.precedes(i, $L)", tables.range(nest)));
    if (result == null) {
      method
          .addParameter(CollectionCode.typeOf(nest), "map")
          .addStatement(
              nest.collects() ? "$T.collect(map, $L)" : "$T.put(map, $L, open)",
              MapEntries.class,
              builder.record.inSpecOrder());
    } else {
      builder.record.finishNested(method.returns(result.type()), result);
    }
    methods.add(method);
    return name;
  }

  private void loop(MethodSpec.Builder method, List<Part> parts, CodeBlock range) {
    for (Part part : Part.ownParts(parts).toList()) {
      if (part instanceof Part.Group group && group.optional() && group.branches().size() == 1) {
        List<Part> inside = group.branches().get(0).parts();
        if (inside.size() == 1
            && inside.get(0) instanceof Part.Nest nest
            && nest.cases().size() == 1
            && !nest.isMixIn()
            && nest.holder() != Holder.LIST
            && Openers.of(inside).nullable()
            && !Part.values(nest.cases().get(0).parts()).isEmpty()) {
          vanishing.add(nest);
        }
      } else if (part instanceof Part.Slot slot && !slot.is(Part.Slot.Trait.DROPPED)) {
        slot(slot);
      } else if (part instanceof Part.Nest nest) {
        nest(nest);
      } else if (part instanceof Part.Option option && option.flag() != null) {
        flag(option, option.flag());
      }
    }
    Part.ownOptions(parts).forEach(this::restart);
    if (cases.isEmpty()) {
      method.addCode(after.build());
      return;
    }
    String empty = vanishes ? record.fresh("empty") : null;
    if (empty != null) {
      method.addStatement("boolean $L = true", empty);
    }
    method.addCode(before.build()).beginControlFlow("for ($L; i++)", range);
    if (readsText) {
      method.addStatement("int start = scan.startOf(i)").addStatement("int end = scan.endOf(i)");
    }
    method
        .beginControlFlow("switch (scan.tag(i))")
        .addCode(cases.build())
        .addCode(empty == null ? "default -> {}\n" : "default -> { continue; }\n")
        .endControlFlow();
    if (empty != null) {
      method.addStatement("$L = false", empty);
    }
    method.endControlFlow().addCode(after.build());
    if (empty != null) {
      method.beginControlFlow("if ($L)", empty).addStatement("return null").endControlFlow();
    }
  }

  private void flag(Part.Option option, Component flag) {
    String name = record.local(flag);
    if (option.isNegatable()) {
      Holder holder = Holder.of(flag.type());
      before.addStatement(
          "$T $L = $L",
          flag.type(),
          name,
          option.fallback() == null
              ? Construction.absent(flag, holder)
              : TokenValues.held(holder, CodeBlock.of("$L", option.fallback())));
      cases.addStatement(
          "case $L -> $L = $L",
          tables.tag(option.tag()),
          name,
          TokenValues.held(holder, CodeBlock.of("true")));
      cases.addStatement(
          "case $L -> $L = $L",
          tables.tag(option.tag() + 1),
          name,
          TokenValues.held(holder, CodeBlock.of("false")));
    } else {
      before.addStatement(option.repeats() ? "int $L = 0" : "boolean $L = false", name);
      cases.addStatement(
          option.repeats() ? "case $L -> $L++" : "case $L -> $L = true",
          tables.tag(option.tag()),
          name);
    }
  }

  /**
   * An option's name sets what it means alone; and where the last of two wins, nothing of the first
   * stays.
   */
  private void restart(Part.Option option) {
    List<Part.Value> own = Part.values(option.value());
    Part.Constant bare = option.bare();
    if (bare != null && !own.isEmpty() && own.get(0) instanceof Part.Slot slot) {
      CodeBlock value =
          TokenValues.held(
              slot,
              slot.union(),
              bare.token(),
              bare.token().isAbsence() ? null : values.of(slot, bare));
      cases.addStatement(
          "case $L -> $L = $L",
          tables.tag(option.tag()),
          locals.get(slot.component().name()),
          value);
    } else if (tables.settings.getopt()
        && !option.repeats()
        && !own.isEmpty()
        && !isOverwritten(option, own)) {
      cases.beginControlFlow("case $L ->", tables.tag(option.tag()));
      own.forEach(
          value ->
              resets
                  .getOrDefault(value.component().name(), List.of())
                  .forEach(cases::addStatement));
      cases.endControlFlow();
    }
  }

  private static boolean isOverwritten(Part.Option option, List<Part.Value> own) {
    return option.value().size() == 1
        && own.get(0).equals(option.value().get(0))
        && own.get(0).holder() != Holder.LIST
        && !(own.get(0) instanceof Part.Slot slot
            && slot.union().alternatives().stream().anyMatch(Union.Array.class::isInstance));
  }

  private void onReset(Part.Value value, CodeBlock statement) {
    resets.computeIfAbsent(value.component().name(), name -> new ArrayList<>()).add(statement);
  }

  private String single(Part.Value value) {
    String name = record.local(value.component());
    locals.put(value.component().name(), name);
    before.addStatement("$T $L = $L", value.component().type(), name, record.initial(value));
    onReset(value, CodeBlock.of("$L = $L", name, record.initial(value)));
    return name;
  }

  /** Declares the collection of a value that comes many times, and returns its name. */
  private String many(Part.Value value) {
    String name = record.local(value.component());
    before.addStatement(
        "$T $L = $L", CollectionCode.typeOf(value), name, CollectionCode.create(value));
    onReset(value, CodeBlock.of("$L.clear()", name));
    if (value.collects()) {
      after.addStatement("$T.freezeLists($L)", MapEntries.class, name);
    }
    record.pass(value.component(), CollectionCode.finished(value, name, freezes, values));
    return name;
  }

  /** A mix-in is always there, unless it may be absent and none of its options was given. */
  private void mixIn(Part.Nest nest) {
    Part.Case one = nest.cases().get(0);
    List<Part.Option> options = Part.options(one.parts());
    CodeBlock tags = tables.range(options.get(0).tag(), options.get(options.size() - 1).toTag());
    CodeBlock built =
        CodeBlock.of(
            "$L(s, scan,$W$T.openMixIn(s, scan, $L, $L))",
            nested(nest, one),
            OptionRules.class,
            tables.tag(one.tag()),
            tags);
    if (nest.holder() != Holder.PLAIN) {
      built =
          CodeBlock.of(
              "$T.used(scan, $L)$W? $L$W: $L",
              OptionRules.class,
              tags,
              TokenValues.held(nest.holder(), built),
              record.initial(nest));
    }
    after.addStatement(
        "$T $L = $L", nest.component().type(), record.local(nest.component()), built);
  }

  private void nest(Part.Nest nest) {
    if (nest.isMixIn()) {
      mixIn(nest);
      return;
    }
    String name = nest.holder() == Holder.LIST ? many(nest) : single(nest);
    for (Part.Case one : nest.cases()) {
      String method = nest.isText() ? "" : nested(nest, one);
      CodeBlock built =
          nest.isText()
              ? CodeBlock.of(
                  "$T.$L(s, scan, i, $L + 1)",
                  Words.class,
                  mayHoldSpace(one) ? "toPaddedGroup" : "toGroup",
                  tables.tag(one.tag()))
              : CodeBlock.of("$L(s, scan, i)", method);
      cases.addStatement(
          "case $L -> $L",
          tables.tag(one.tag()),
          nest.isMap()
              ? CodeBlock.of("$L(s, scan, i, $L)", method, name)
              : nest.holder() == Holder.LIST
                  ? CodeBlock.of("$L.add($L)", name, built)
                  : CodeBlock.of(
                      "$L = $L",
                      name,
                      (vanishing.contains(nest) && nest.holder().isOptional())
                          ? CodeBlock.of("$T.ofNullable($L)", Optional.class, built)
                          : TokenValues.held(nest.holder(), built)));
    }
  }

  private void slot(Part.Slot slot) {
    if (slot.holder() == Holder.LIST) {
      elements(slot, slot.values(), many(slot));
      return;
    }
    String name = single(slot);
    for (Union.Alternative alternative : slot.union().alternatives()) {
      if (alternative instanceof Union.Array array) {
        String list = record.fresh(name + "List");
        before.addStatement(
            "$T<$T> $L = new $T<>()",
            List.class,
            array.element().elementType(),
            list,
            ArrayList.class);
        onReset(slot, CodeBlock.of("$L.clear()", list));
        elements(slot, array.element(), list);
        CodeBlock value =
            TokenValues.held(
                slot, slot.union(), array, CodeBlock.of("$T.copyOf($L)", List.class, list));
        after
            .beginControlFlow("if (!$L.isEmpty())", list)
            .addStatement("$L = $L", name, value)
            .endControlFlow();
      } else {
        Union.Token token = (Union.Token) alternative;
        cases.addStatement(
            "case $L -> $L = $L", tables.tag(token.tag()), name, value(slot, slot.union(), token));
      }
    }
  }

  private void elements(Part.Slot slot, Union element, String name) {
    for (Union.Token token : element.tokens()) {
      cases.addStatement(
          "case $L -> $L.add($L)", tables.tag(token.tag()), name, value(slot, element, token));
    }
  }

  private CodeBlock value(Part.Slot slot, Union union, Union.Token token) {
    readsText |= TokenValues.readsText(token);
    return TokenValues.held(
        slot, union, token, token.isAbsence() ? null : values.of(slot, token, "start", "end"));
  }

  private static boolean mayHoldSpace(Part.Case group) {
    return Part.slots(group.parts()).stream()
        .flatMap(slot -> slot.union().tokens().stream())
        .anyMatch(Union.Token::mayEndInSpace);
  }
}

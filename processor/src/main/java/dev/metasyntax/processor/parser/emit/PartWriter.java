package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import dev.metasyntax.scan.LineWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The code that writes the parts of one record as words, for {@code format}. */
final class PartWriter {
  private static final int NO_BRANCH = -1;

  final CodeBlock.Builder code = CodeBlock.builder();
  final Presence presence;

  private final Matching matching;

  private final SlotWriter slots;
  private final Function<Component, CodeBlock> getter;

  /** Within a repeat, the element that each list has for this round. */
  private final Map<String, CodeBlock> elements = new HashMap<>();

  /** The part that the enclosing {@code if} has found given, which needs no second test. */
  private @Nullable Part knownGiven;

  /** The getter reads a component of the variable {@code value}. */
  PartWriter(Matching matching, Function<Component, CodeBlock> getter) {
    this.matching = matching;

    this.getter = getter;
    this.slots = new SlotWriter(matching.tables, code);
    this.presence = new Presence(matching.tables, getter);
  }

  static CodeBlock component(Component component) {
    return CodeBlock.of("value.$L()", component.name());
  }

  CodeBlock read(Component component) {
    return getter.apply(component);
  }

  Settings settings() {
    return matching.tables.settings;
  }

  void sequence(List<Part> parts) {
    Part previous = null;
    boolean spaceMayHang = false;
    for (Part part : parts) {
      if (part instanceof Part.Option
          || ((part instanceof Part.Group || part instanceof Part.Nest)
              && !Part.hasWords(List.of(part)))) {
        continue;
      } else if (part instanceof Part.Keyword sign
          && spaceMayHang
          && ")]}>,;".indexOf(sign.text().charAt(0)) >= 0) {
        code.addStatement("out.closer($L)", matching.tables.keyword(sign.text()));
      } else if (!(part instanceof Part.Gap && previous instanceof Part.Gap)) {
        part(part);
      }
      spaceMayHang =
          previous instanceof Part.Gap
              && !(part instanceof Part.Gap)
              && Openers.of(List.of(part)).nullable();
      previous = part;
    }
  }

  /** A nested spec starts with no space, even if it leaves out its first optionals. */
  void nestedSpec(List<Part> parts) {
    int from = 0;
    String start = null;
    for (int i = 0; i < parts.size() && Openers.of(parts.subList(0, i)).nullable(); i++) {
      if (parts.get(i) instanceof Part.Gap) {
        if (start == null) {
          start = slots.local("start");
          code.addStatement("int $L = out.length()", start);
        }
        sequence(parts.subList(from, i));
        code.addStatement("out.endPart($L, true)", start);
        from = i + 1;
      }
    }
    sequence(parts.subList(from, parts.size()));
  }

  private void part(Part part) {
    if (part instanceof Part.Gap) {
      code.addStatement("out.gap()");
    } else if (part instanceof Part.Space space) {
      code.addStatement("out.space($L)", space.usual());
    } else if (part instanceof Part.Keyword keyword) {
      code.addStatement("out.keyword($L)", matching.tables.keyword(keyword.text()));
    } else if (part instanceof Part.Slot slot) {
      slot(slot);
    } else if (part instanceof Part.Group group) {
      group(group);
    } else if (part instanceof Part.Nest nest) {
      nest(nest);
    } else if (part instanceof Part.Repeat repeat) {
      repeat(repeat);
    } else if (part instanceof Part.AnyOrder order) {
      anyOrder(order);
    } else {
      code.addStatement("out.keyword(placeholder)");
    }
  }

  /** Takes the first branch that the value has something for; else one that needs nothing. */
  private void group(Part.Group group) {
    List<List<Part>> branches = group.sequences();
    if (branches.size() == 1 && !group.optional()) {
      sequence(branches.get(0));
      return;
    }
    CodeBlock.Builder choice = CodeBlock.builder();
    List<Integer> idle = new ArrayList<>(group.optional() ? List.of(NO_BRANCH) : List.of());
    for (int i = 0; i < branches.size(); i++) {
      CodeBlock given = presence.isGiven(branches.get(i));
      if (!given.isEmpty()) {
        choice.add("$L ? $L :$W", given, i);
      }
      if (Presence.needNoValue(branches.get(i))) {
        idle.add(i);
      }
    }
    if (branches.size() == 1) {
      ifGiven(branches.get(0), idle.size() > 1, () -> sequence(branches.get(0)));
      return;
    }
    if (idle.isEmpty()) {
      // A branch that drops a word says why it cannot be written.
      boolean drops =
          Part.slots(List.of(group)).stream().anyMatch(slot -> slot.is(Part.Slot.Trait.DROPPED));
      idle.add(drops ? 0 : NO_BRANCH);
    }
    choice.add(
        idle.size() > 1 ? "out.branch($L)" : "$L",
        idle.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    String branch = slots.local("branch");
    code.addStatement("int $L = $L", branch, choice.build());
    for (int i = 0; i < branches.size(); i++) {
      List<Part> parts = branches.get(i);
      if (Part.hasWords(parts)) {
        code.beginControlFlow("if ($L == $L)", branch, i);
        knowing(idle.contains(i) ? List.of() : parts, () -> sequence(parts));
        code.endControlFlow();
      }
    }
  }

  /** Runs some writing only if parts are given or, if they may idle, when all is spelled out. */
  void ifGiven(List<Part> parts, boolean mayIdle, Runnable body) {
    CodeBlock given = presence.isGiven(parts);
    if (given.isEmpty() && !mayIdle) {
      return;
    }
    code.beginControlFlow(
        "if ($L$L)", given, !mayIdle ? "" : (given.isEmpty() ? "" : " || ") + "out.spellsOut()");
    knowing(mayIdle ? List.of() : parts, body);
    code.endControlFlow();
  }

  /** Runs some writing that is reached only if some parts are given. */
  private void knowing(List<Part> given, Runnable body) {
    List<Part> tested = Presence.tested(given);
    Part outside = knownGiven;
    knownGiven = tested.size() == 1 ? tested.get(0) : null;
    body.run();
    knownGiven = outside;
  }

  private void anyOrder(Part.AnyOrder order) {
    String start = slots.local("start");
    code.addStatement("int $L = out.length()", start);
    for (int i = 0; i < order.clauses().size(); i++) {
      sequence(order.clauses().get(i).parts());
      code.addStatement("out.endPart($L, $L)", start, i + 1 < order.clauses().size());
    }
  }

  private void repeat(Part.Repeat repeat) {
    List<Part.Value> lists = Part.values(repeat.body());
    if (lists.isEmpty() || elements.containsKey(lists.get(0).component().name())) {
      sequence(repeat.body());
      return;
    }
    String separator =
        repeat.count().commas()
            ? "element"
            : Openers.of(repeat.body()).isPunctuation() ? "gluedRound" : "repeat";
    rounds(
        lists,
        index -> {
          Part.Keyword by = repeat.count().separator();
          code.addStatement(
              by == null
                  ? CodeBlock.of("out.$L($L)", separator, index)
                  : CodeBlock.of("out.separator($L, $S)", index, by.text()));
          sequence(repeat.body());
        });
  }

  /** Writes a loop over some lists in step; the body is given the name of the index. */
  void rounds(List<Part.Value> lists, Consumer<String> body) {
    String index = slots.local("i");
    List<CodeBlock> bounds = new ArrayList<>();
    for (Part.Value value : lists) {
      String list = slots.local(Spelling.decapitalize(value.component().name()));
      code.addStatement(
          "var $L = $T.$L($L$L)",
          list,
          LineWriter.class,
          value.collects() ? "entriesOf" : "listOf",
          getter.apply(value.component()),
          value.isMap() && !value.collects() ? ".entrySet()" : "");
      bounds.add(CodeBlock.of("$L < $L.size()", index, list));
      elements.put(value.component().name(), CodeBlock.of("$L.get($L)", list, index));
    }
    code.beginControlFlow(
        "for (int $1L = 0; $2L; $1L++)",
        index,
        bounds.isEmpty() ? "false" : CodeBlock.join(bounds, " && "));
    body.accept(index);
    code.endControlFlow();
    lists.forEach(value -> elements.remove(value.component().name()));
  }

  String local(String name) {
    return slots.local(name);
  }

  private void nest(Part.Nest nest) {
    nested(
        nest,
        nest.cases(),
        "write",
        (one, writer) -> {
          if (OptionScopes.isScope(one)) {
            new OptionWriter(writer, one.parts()).amongWords(one.parts(), true);
          } else if (nest.origin() == Part.Nest.Origin.SPEC) {
            writer.nestedSpec(one.parts());
          } else {
            writer.sequence(one.parts());
          }
        });
  }

  /** Passes a nested value to a method for its case, if that is one of some cases. */
  void nested(
      Part.Nest nest, List<Part.Case> cases, String verb, BiConsumer<Part.Case, PartWriter> body) {
    if (cases.isEmpty()) {
      return;
    }
    CodeBlock held = getter.apply(nest.component());
    boolean guarded =
        nest.holder() != Holder.PLAIN && nest.holder() != Holder.LIST && !nest.equals(knownGiven);
    if (guarded) {
      code.beginControlFlow("if ($L)", presence.isGiven(nest));
    }
    CodeBlock value =
        elements.getOrDefault(
            nest.component().name(),
            nest.holder().isOptional() ? CodeBlock.of("$L.get()", held) : held);
    ResultRecord first = nest.cases().get(0).result();
    if (nest.isText()) {
      code.addStatement("out.token($1S, $2L, $2L)", nest.label(), value);
    } else if (first == null || (nest.cases().size() == 1 && first.type().equals(nest.type()))) {
      code.addStatement("$L($L, out)", method(nest, cases.get(0), verb, body), value);
    } else {
      Set<ClassName> tested = new HashSet<>();
      for (Part.Case one : cases) {
        ClassName type = Objects.requireNonNull(one.result()).type();
        if (tested.add(type)) {
          String name = slots.local(Spelling.decapitalize(type.simpleName()));
          CodeBlock test = CodeBlock.of("if ($L instanceof $T $L)", value, type, name);
          if (tested.size() == 1) {
            code.beginControlFlow("$L", test);
          } else {
            code.nextControlFlow("else $L", test);
          }
          code.addStatement("$L($L, out)", method(nest, one, verb, body), name);
        }
      }
      if (cases.size() == nest.cases().size()) {
        code.nextControlFlow("else").addStatement("out.refuse($S, $L)", nest.label(), value);
      }
      code.endControlFlow();
    }
    if (guarded) {
      code.endControlFlow();
    }
  }

  private String method(
      Part.Nest nest, Part.Case one, String verb, BiConsumer<Part.Case, PartWriter> body) {
    ResultRecord result = one.result();
    String name = matching.methods.name(verb, Tables.caseName(nest, one));
    PartWriter writer =
        new PartWriter(
            matching,
            result != null
                ? PartWriter::component
                : component ->
                    CodeBlock.of(
                        component.equals(Part.values(one.parts()).get(0).component())
                            ? "value.getKey()"
                            : "value.getValue()"));
    body.accept(one, writer);
    matching.methods.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(result == null ? nest.type() : result.type(), "value")
            .addParameter(LineWriter.class, "out")
            .addCode(writer.code.build()));
    return name;
  }

  private void slot(Part.Slot slot) {
    if (slot.is(Part.Slot.Trait.DROPPED)) {
      if (!Presence.needsNoValue(slot)) {
        code.addStatement("out.refuseDropped()");
      }
      return;
    }
    CodeBlock value = getter.apply(slot.component());
    CodeBlock element = elements.get(slot.component().name());
    boolean given = slot.equals(knownGiven);
    boolean guarded = !given && (slot.isFlag() || (slot.optional() && !slot.fallback().isEmpty()));
    if (guarded) {
      code.beginControlFlow(
          slot.isFlag() ? "if ($L)" : "if ($L || out.spellsOut())", presence.isGiven(slot));
    }
    if (slot.isFlag()) {
      Reader reader = slot.union().tokens().get(0).reader();
      code.addStatement(
          "out.keyword($L)",
          Tables.word(reader instanceof Reader.Literals word ? word.words().get(0) : null));
    } else if (element != null) {
      if (slot.union().soleArray() != null) {
        code.addStatement("out.element(0)");
      }
      slots.element(slot, slot.values(), element);
    } else if (slot.holder() == Holder.LIST) {
      slots.list(slot, slot.values(), value, !slot.repeats());
    } else {
      if (slot.union().tokens().stream()
          .anyMatch(
              t ->
                  matching.tables.isBetweenCommas(t)
                      && t.reader().has(BuiltInType.Trait.FORMLESS))) {
        // A gap or a keyword ends an element, but a comma in this word must be escaped all the
        // same.
        code.addStatement("out.element(0)");
      }
      // What differs from a default may still be absent.
      if (given && slot.fallback().isEmpty()) {
        slots.present(slot, slot.union(), slot.holder(), value);
      } else {
        slots.held(slot, slot.union(), slot.holder(), value);
      }
      if (!slot.optional() && matching.plan.standsBeforeRemainder(slot)) {
        code.addStatement("out.endOptions()");
      }
    }
    if (guarded) {
      code.endControlFlow();
    }
  }
}

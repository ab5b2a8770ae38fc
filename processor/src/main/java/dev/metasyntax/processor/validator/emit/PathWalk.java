package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the statements that follow a path into a typed value or a map, opening a loop per list.
 */
final class PathWalk {
  private final CodeBlock.Builder code;
  private final ValidatorMembers members;
  private final Set<String> taken =
      new HashSet<>(Set.of("value", "data", "report", "mark", "goOn", "overflow"));

  /** The path so far: its finished pieces, and the text after them. */
  private final List<CodeBlock> pieces = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();
  private int blocks;
  private boolean inLoop;

  PathWalk(CodeBlock.Builder code, ValidatorMembers members) {
    this.code = code;
    this.members = members;
  }

  /** Takes a step of the rule's own path. */
  Variable step(Variable from, PathStep step) {
    return switch (step.way()) {
      case EACH_ELEMENT -> eachElement(from, step);
      case EACH_VALUE -> eachValue(from, step);
      case SUBTYPE -> subtype(from, step);
      case SELF -> from;
      default -> {
        text.append(isAtRoot() ? "" : ".").append(step.key());
        yield read(from, step);
      }
    };
  }

  /** Reads a property without moving the path, as for a sibling. */
  Variable read(Variable from, PathStep step) {
    String name = Code.fresh(taken, Locals.of(step.key()));
    if (!isTyped(from, step)) {
      code.addStatement("$T $L = $L", Object.class, name, fromData(from, step));
      return Variable.dynamic(name, Holder.held(step.type()));
    }
    CodeBlock read = CodeBlock.of("$L.$L", from.name(), step.read());
    if (from.isThere()) {
      return declare(name, step.type(), read);
    }
    if (!step.type().isPrimitive()) {
      return declare(name, step.type(), CodeBlock.of("$L == null ? null : $L", from.name(), read));
    }
    return guarded(name, step.type(), CodeBlock.of("$L != null", from.name()), read);
  }

  /** Leaves the rule, or the round of its loop, if a value is missing. */
  Variable skipIfMissing(Variable operand) {
    if (!operand.isThere()) {
      code.beginControlFlow("if ($L)", operand.isPresent().not().code())
          .addStatement(inLoop ? "continue" : "return true")
          .endControlFlow();
    }
    return operand.found();
  }

  private CodeBlock fromData(Variable from, PathStep step) {
    if (step.way() != PathStep.Way.KEY) {
      return CodeBlock.of(
          "$T.$L($L)",
          Data.class,
          step.way() == PathStep.Way.LENGTH ? "length" : "entryCount",
          from.name());
    }
    CodeBlock get = CodeBlock.of("$T.get($L, $S)", Data.class, from.name(), step.key());
    TypeName owner = from.standsFor();
    if (owner == null || owner.equals(ClassName.OBJECT) || step.read() == null) {
      return get;
    }
    return CodeBlock.of(
        "$1L instanceof $2T $3L ? $4T.property($3L.$5L) : $6L",
        from.name(),
        Code.erased(owner),
        Code.fresh(taken, "typed"),
        Data.class,
        step.read(),
        get);
  }

  boolean isTyped(Variable from, PathStep step) {
    return step.read() != null && !from.fromMap();
  }

  /** Returns a name that no variable of the method has. */
  String fresh(String base) {
    return Code.fresh(taken, base);
  }

  boolean isInLoop() {
    return inLoop;
  }

  boolean isAtRoot() {
    return pieces.isEmpty() && text.length() == 0;
  }

  private Variable declare(String name, TypeName type, CodeBlock value) {
    Holder holder = Holder.of(type);
    TypeName held = Holder.held(type);
    if (holder == Holder.PLAIN || holder == Holder.OPTIONAL) {
      code.addStatement(
          "$T $L = $L",
          held,
          name,
          holder == Holder.PLAIN ? value : CodeBlock.of("$T.orNull($L)", Data.class, value));
      return Variable.typed(name, held);
    }
    String optional = Code.fresh(taken, name + "Optional");
    code.addStatement("$T $L = $L", type, optional, value);
    return guarded(
        name,
        held,
        CodeBlock.of("$1L != null && $1L.isPresent()", optional),
        CodeBlock.of("$L.$L()", optional, holder.getter()));
  }

  private Variable guarded(String name, TypeName type, CodeBlock isThere, CodeBlock value) {
    String present = Code.fresh(taken, "has" + Spelling.capitalize(name));
    code.addStatement("boolean $L = $L", present, isThere)
        .addStatement("$T $L = $L ? $L : $L", type, name, present, value, Code.zero(type));
    return new Variable(name, type, present, null, false);
  }

  private Variable subtype(Variable from, PathStep step) {
    TypeName type = Code.erased(step.type());
    if (!from.fromMap() && type.equals(step.type())) {
      String name = Code.fresh(taken, Locals.of(step.key()));
      open("if ($L instanceof $T $L)", from.name(), type, name);
      return Variable.typed(name, type).found();
    }
    List<CodeBlock> tests = new ArrayList<>();
    if (step.read() != null) {
      tests.add(CodeBlock.of("$L instanceof $T", from.name(), type));
    }
    Tagging tagging = step.tagging();
    if (tagging != null && from.fromMap()) {
      tests.add(
          CodeBlock.of("$L.in($L).equals($S)", members.tag(tagging), from.name(), step.key()));
    }
    open("if ($L)", CodeBlock.join(tests, " || "));
    return Variable.dynamic(from.name(), type).found();
  }

  private Variable eachElement(Variable from, PathStep step) {
    String index = Code.fresh(taken, "index");
    String name = Code.fresh(taken, Locals.elementOf(from.name()));
    boolean typed = isTyped(from, step);
    boolean optional = Holder.of(step.type()).isOptional();
    if (typed) {
      skipIfMissing(from);
    }
    code.addStatement("int $L = -1", index);
    if (typed) {
      open("for ($T $L : $L)", step.type(), name, from.name());
    } else {
      open("for ($T $L : $T.elements($L))", Object.class, name, Data.class, from.name());
    }
    code.addStatement("$L++", index);
    enter("[", CodeBlock.of("$L", index), "]");
    if (typed) {
      return optional
          ? declare(Code.fresh(taken, "held"), step.type(), CodeBlock.of("$L", name))
          : Variable.typed(name, step.type());
    }
    if (optional) {
      code.addStatement("$1L = $2T.unwrap($1L)", name, Data.class);
    }
    return Variable.dynamic(name, Holder.held(step.type()));
  }

  private Variable eachValue(Variable from, PathStep step) {
    String entry = Code.fresh(taken, "entry");
    String name = Code.fresh(taken, Locals.elementOf(from.name()));
    CodeBlock value = CodeBlock.of("$L.getValue()", entry);
    boolean typed = isTyped(from, step) && !step.type().equals(ClassName.OBJECT);
    if (typed) {
      skipIfMissing(from);
      open(
          "for ($T<?, ? extends $T> $L : $L.entrySet())",
          Map.Entry.class,
          step.type(),
          entry,
          from.name());
    } else {
      open("for ($T<?, ?> $L : $T.entries($L))", Map.Entry.class, entry, Data.class, from.name());
    }
    enter(".", CodeBlock.of("$T.step($L.getKey())", Data.class, entry), "");
    if (typed) {
      return declare(name, step.type(), value);
    }
    // In a typed map, as in any typed value, a null is both undefined and nil.
    if (isTyped(from, step)) {
      return declare(name, ClassName.OBJECT, value);
    }
    code.addStatement(
        "$T $L = $L",
        Object.class,
        name,
        Holder.of(step.type()).isOptional()
            ? CodeBlock.of("$T.unwrap($L)", Data.class, value)
            : value);
    return Variable.dynamic(name, Holder.held(step.type()));
  }

  private void open(String format, Object... arguments) {
    code.beginControlFlow(format, arguments);
    blocks++;
  }

  /** Adds the index or the key of a loop to the path. */
  private void enter(String before, CodeBlock variable, String after) {
    pieces.add(CodeBlock.of("$S", text + before));
    pieces.add(variable);
    text.setLength(0);
    text.append(after);
    inLoop = true;
  }

  /** Returns the path so far, with the indexes of the open loops. */
  CodeBlock path() {
    List<CodeBlock> all = new ArrayList<>(pieces);
    if (text.length() > 0 || all.isEmpty()) {
      all.add(CodeBlock.of("$S", text));
    }
    return CodeBlock.join(all, " + ");
  }

  void close() {
    for (; blocks > 0; blocks--) {
      code.endControlFlow();
    }
  }
}

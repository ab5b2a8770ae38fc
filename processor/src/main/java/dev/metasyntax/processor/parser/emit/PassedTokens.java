package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.StraightLoop;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Passes tokens on as arguments, so that a parse allocates nothing but its result. A token is its
 * span in one long, what its scan has learnt, or what its converter made of it. Methods return the
 * value, or null.
 */
final class PassedTokens implements Captures {

  private final Matching matching;
  private final String convert;
  private final boolean usesLog;
  private final boolean logsTokens;
  private final Map<Union.Token, Variable> tokens = new HashMap<>();
  private final Map<Part.Value, Variable> collections = new HashMap<>();

  /** All that is passed on, in the order of the spec. The tokens of a round stay in its method. */
  private final List<Variable> passed = new ArrayList<>();

  private final Map<Instruction, Set<Variable>> setBefore = new HashMap<>();
  private final Set<Variable> inScope = new HashSet<>();

  private record Variable(String name, TypeName type) {
    /** Returns what stands for it where the match has not come by it. */
    String none() {
      return type.isPrimitive() ? "NONE" : "null";
    }
  }

  /**
   * Prepares for one spec.
   *
   * @param convert the name of the method that builds the value
   * @param logsTokens whether a broken rule must be able to find its word
   */
  PassedTokens(
      Matching matching,
      MatchProgram program,
      List<Part> parts,
      String convert,
      boolean logsTokens) {
    this.convert = convert;
    this.matching = matching;
    this.logsTokens = logsTokens;
    this.usesLog =
        logsTokens
            || matching.plan.has(Plan.Trait.READS_OPTIONS)
            || !program.all(Instruction.Pick.class).isEmpty()
            || Part.nests(parts).stream().anyMatch(Part.Nest::isMap);
    Set<String> taken =
        new HashSet<>(Set.of("s", "at", "scan", "end", "next", "mark", "done", "placeholder"));
    List<Part.Value> repeated = program.straightLoops().stream().map(StraightLoop::value).toList();
    for (Part.Value value : Part.values(parts)) {
      List<Variable> own = nameTokens(value, taken);
      if (repeated.contains(value)) {
        String name = Code.fresh(taken, Spelling.decapitalize(value.component().name()) + "Read");
        own = List.of(new Variable(name, CollectionCode.typeOf(value)));
        collections.put(value, own.get(0));
      }
      passed.addAll(own);
    }
    findWhatIsSet(program);
  }

  private List<Variable> nameTokens(Part.Value value, Set<String> taken) {
    if (value instanceof Part.Nest nest) {
      Part.values(nest.cases().get(0).parts()).forEach(inner -> nameTokens(inner, taken));
      return List.of();
    }
    List<Union.Token> alternatives = ((Part.Slot) value).union().tokens();
    for (Union.Token token : alternatives) {
      String name =
          Spelling.decapitalize(value.component().name())
              + (alternatives.size() == 1 ? "" : Spelling.capitalize(token.kind()))
              + (isConverted(token) ? "Value" : packing(token) != null ? "Token" : "Span");
      tokens.put(token, new Variable(Code.fresh(taken, name), typeOf(token)));
    }
    return alternatives.stream().map(this::variableOf).toList();
  }

  /** The parts of a {@code ||} lead back to its start, so one pass may not be enough. */
  private void findWhatIsSet(MatchProgram program) {
    List<Instruction> steps = program.callersFirst();
    boolean grown;
    do {
      grown = false;
      for (Instruction step : steps) {
        StraightLoop loop = StraightLoop.enteredBy(step);
        Variable own =
            loop != null
                ? collections.get(loop.value())
                : step instanceof Instruction.Token read ? tokens.get(read.token) : null;
        for (Instruction next : step.successors()) {
          grown |= before(next).addAll(before(step));
          grown |= own != null && before(next).add(own);
        }
      }
    } while (grown && program.hasCycle());
  }

  static boolean isConverted(Union.Token token) {
    return token.reader() instanceof NodeCall
        || (token.reader() instanceof Reader.Custom custom && !custom.asTyped());
  }

  /** Returns how a token holds what its scan has learnt, if it is more than a span. */
  static Codec.@Nullable Packing packing(Union.Token token) {
    return token.reader() instanceof Reader.BuiltIn builtIn ? builtIn.codec().packing() : null;
  }

  private Variable variableOf(Union.Token token) {
    return Objects.requireNonNull(tokens.get(token));
  }

  String nameOf(Union.Token token) {
    return variableOf(token).name();
  }

  /** Returns the variable that gathers the rounds of a value; null if it comes only once. */
  @Nullable String collectionOf(Part.Value value) {
    Variable collection = collections.get(value);
    return collection == null ? null : collection.name();
  }

  Collection<String> names() {
    return Stream.concat(tokens.values().stream(), collections.values().stream())
        .map(Variable::name)
        .toList();
  }

  /** Returns the test that the match has read a token. */
  String isRead(Union.Token token) {
    return nameOf(token) + " != " + variableOf(token).none();
  }

  /** Returns whether every token and nested value is logged too. */
  boolean logsTokens() {
    return logsTokens;
  }

  private static TypeName typeOf(Union.Token token) {
    Codec.Packing packing = packing(token);
    if (packing != null) {
      return TypeName.get(packing.tokenClass());
    }
    return isConverted(token) ? token.type().box() : TypeName.LONG;
  }

  private Set<Variable> before(Instruction step) {
    return setBefore.computeIfAbsent(step, key -> new HashSet<>());
  }

  private List<Variable> parameters(Instruction step) {
    return passed.stream().filter(before(step)::contains).toList();
  }

  @Override
  public MethodSpec.Builder start(String name, Instruction step) {
    inScope.clear();
    inScope.addAll(parameters(step));
    return declare(Methods.start(name), parameters(step));
  }

  /** Starts the method that takes all tokens and builds the value. */
  MethodSpec.Builder startConvert() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(convert)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(String.class, "s")
            .addParameter(Scan.class, "scan");
    return declare(method, passed);
  }

  /** Declares the empty collection of a loop, and returns its name. */
  String startCollection(MethodSpec.Builder method, Part.Value value) {
    Variable collection = Objects.requireNonNull(collections.get(value));
    set(method, collection, CollectionCode.create(value));
    return collection.name();
  }

  /** A token of a {@code ||} is a parameter of its own method, which other parts lead to. */
  private void set(MethodSpec.Builder method, Variable variable, CodeBlock value) {
    if (inScope.add(variable)) {
      method.addStatement("$T $L = $L", variable.type(), variable.name(), value);
    } else {
      method.addStatement("$L = $L", variable.name(), value);
    }
  }

  private MethodSpec.Builder declare(MethodSpec.Builder method, List<Variable> variables) {
    variables.forEach(variable -> method.addParameter(variable.type(), variable.name()));
    return method.returns(Object.class);
  }

  private String arguments(List<Variable> variables) {
    return variables.stream()
        .map(variable -> ", " + (inScope.contains(variable) ? variable.name() : variable.none()))
        .collect(Collectors.joining());
  }

  @Override
  public CodeBlock call(String name, Instruction step, String at) {
    return CodeBlock.of("$L(s, $L, scan$L)", name, at, arguments(parameters(step)));
  }

  @Override
  public CodeBlock end(CodeBlock test) {
    return CodeBlock.of("$L < 0 ? null : $L(s, scan$L)", test, convert, arguments(passed));
  }

  @Override
  public Outcome outcome() {
    return Outcome.VALUE;
  }

  @Override
  public boolean usesLog() {
    return usesLog;
  }

  @Override
  public void read(MethodSpec.Builder method, String end, Instruction.Token read) {
    Variable variable = tokens.get(read.token);
    Codec.Packing packing = packing(read.reading().token());
    if (variable != null && read.token.reader() instanceof NodeCall call) {
      set(method, variable, NodeCalls.node(matching.tables, call, read.reading().inNode()));
      method.addStatement("$L = endOf($L, at)", end, variable.name());
    } else if (variable != null
        && read.token.reader() instanceof Reader.Custom custom
        && isConverted(read.token)) {
      method.addStatement("$L = $L", end, matching.tokens.reader(read.reading()));
      set(method, variable, matching.tokens.converted(custom, variable.type()));
      method.addStatement("end = scan.hold($L, end)", variable.name());
    } else if (variable != null && packing != null) {
      ReaderCode readers = new ReaderCode(matching.tables::constant);
      set(method, variable, readers.packed(packing.read(read.reading().job()), variable.name()));
      method.addStatement("$L = $L", end, readers.packed(packing.end(), variable.name()));
    } else {
      method.addStatement("$L = $L", end, matching.tokens.token(read.reading()));
    }
  }

  @Override
  public void mark(MethodSpec.Builder method, Instruction.Mark mark) {
    if (logsTokens) {
      method.addStatement("scan.keep($L, at, at)", matching.tables.tag(mark.tag));
    }
  }

  @Override
  public void keep(MethodSpec.Builder method, Instruction.Token read) {
    Variable variable = tokens.get(read.token);
    if (variable == null) {
      return;
    }
    if (!isConverted(read.token) && packing(read.token) == null) {
      set(method, variable, CodeBlock.of("span(at, end)"));
    }
    if (logsTokens) {
      method.addStatement("scan.keep($L, at, end)", matching.tables.tag(read.token.tag()));
    }
  }
}

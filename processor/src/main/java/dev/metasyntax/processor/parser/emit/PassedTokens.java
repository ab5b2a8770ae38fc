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
import dev.metasyntax.scan.Scan;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
  private final Map<Union.Token, String> names = new LinkedHashMap<>();
  private final Map<Instruction, Set<Union.Token>> readBefore = new HashMap<>();
  private final Set<Union.Token> inScope = new HashSet<>();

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
    this.usesLog = logsTokens || matching.plan.has(Plan.Trait.READS_OPTIONS);
    Set<String> taken =
        new HashSet<>(Set.of("s", "at", "scan", "end", "next", "mark", "done", "placeholder"));
    for (Part.Slot slot : kept(parts)) {
      List<Union.Token> tokens = slot.union().tokens();
      for (Union.Token token : tokens) {
        String kind = tokens.size() == 1 ? "" : Spelling.capitalize(token.kind());
        String name = Spelling.decapitalize(slot.component().name()) + kind;
        names.put(
            token,
            Code.fresh(
                taken,
                name + (isConverted(token) ? "Value" : packing(token) != null ? "Token" : "Span")));
      }
    }
    for (Instruction step : program.callersFirst()) {
      for (Instruction next : step.successors()) {
        before(next).addAll(before(step));
        if (step instanceof Instruction.Token read) {
          before(next).add(read.token);
        }
      }
    }
  }

  static List<Part.Slot> kept(List<Part> parts) {
    return Part.slots(parts).stream().filter(slot -> !slot.is(Part.Slot.Trait.DROPPED)).toList();
  }

  static boolean isConverted(Union.Token token) {
    return token.reader() instanceof NodeCall
        || (token.reader() instanceof Reader.Custom custom && !custom.asTyped());
  }

  /** Returns how a token holds what its scan has learnt, if it is more than a span. */
  static Codec.@Nullable Packing packing(Union.Token token) {
    return token.reader() instanceof Reader.BuiltIn builtIn ? builtIn.codec().packing() : null;
  }

  String nameOf(Union.Token token) {
    return Objects.requireNonNull(names.get(token));
  }

  Collection<String> names() {
    return names.values();
  }

  /** Returns what stands for a token that the match did not read. */
  static String none(Union.Token token) {
    return typeOf(token).isPrimitive() ? "NONE" : "null";
  }

  private static TypeName typeOf(Union.Token token) {
    Codec.Packing packing = packing(token);
    if (packing != null) {
      return TypeName.get(packing.tokenClass());
    }
    return isConverted(token) ? token.type().box() : TypeName.LONG;
  }

  private Set<Union.Token> before(Instruction step) {
    return readBefore.computeIfAbsent(step, key -> new HashSet<>());
  }

  private List<Union.Token> parameters(Instruction step) {
    return names.keySet().stream().filter(before(step)::contains).toList();
  }

  @Override
  public MethodSpec.Builder start(String name, Instruction step) {
    inScope.clear();
    inScope.addAll(before(step));
    return declare(Methods.start(name), parameters(step));
  }

  /** Starts the method that takes all tokens and builds the value. */
  MethodSpec.Builder startConvert() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(convert)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(String.class, "s")
            .addParameter(Scan.class, "scan");
    return declare(method, names.keySet());
  }

  private MethodSpec.Builder declare(MethodSpec.Builder method, Collection<Union.Token> tokens) {
    tokens.forEach(token -> method.addParameter(typeOf(token), nameOf(token)));
    return method.returns(Object.class);
  }

  private String arguments(Collection<Union.Token> tokens) {
    return tokens.stream()
        .map(token -> ", " + (inScope.contains(token) ? nameOf(token) : none(token)))
        .collect(Collectors.joining());
  }

  @Override
  public CodeBlock call(String name, Instruction step, String at) {
    return CodeBlock.of("$L(s, $L, scan$L)", name, at, arguments(parameters(step)));
  }

  @Override
  public CodeBlock end(CodeBlock test) {
    return CodeBlock.of("$L < 0 ? null : $L(s, scan$L)", test, convert, arguments(names.keySet()));
  }

  @Override
  public String declareDone(MethodSpec.Builder method, CodeBlock call) {
    method.addStatement("$T done = $L", Object.class, call);
    return "done == null";
  }

  @Override
  public String succeeded() {
    return "done != null";
  }

  @Override
  public boolean usesLog() {
    return usesLog;
  }

  @Override
  public void fail(MethodSpec.Builder method, @Nullable CodeBlock miss) {
    if (miss != null) {
      method.addStatement(miss);
    }
    method.addStatement("return null");
  }

  @Override
  public void cut(MethodSpec.Builder method) {
    method.addStatement("return isBadValue(end) ? CUT : null");
  }

  @Override
  public void read(MethodSpec.Builder method, String end, Instruction.Token read) {
    boolean kept = names.containsKey(read.token);
    Codec.Packing packing = kept ? packing(read.reading().token()) : null;
    if (read.token.reader() instanceof NodeCall call) {
      method
          .addStatement(
              "$T $L = $L",
              typeOf(read.token),
              nameOf(read.token),
              NodeCalls.node(matching.tables, call))
          .addStatement("$L = endOf($L, at)", end, nameOf(read.token));
    } else if (kept
        && read.token.reader() instanceof Reader.Custom custom
        && isConverted(read.token)) {
      method
          .addStatement("$L = $L", end, matching.tokens.reader(read.reading()))
          .addStatement(
              "$T $L = $L",
              typeOf(read.token),
              nameOf(read.token),
              matching.tokens.converted(custom, typeOf(read.token)))
          .addStatement("end = scan.hold($L, end)", nameOf(read.token));
    } else if (packing != null) {
      ReaderCode readers = new ReaderCode(matching.tables::constant);
      String name = nameOf(read.token);
      method
          .addStatement(
              "$T $L = $L",
              typeOf(read.token),
              name,
              readers.packed(packing.read(read.reading().job()), name))
          .addStatement("$L = $L", end, readers.packed(packing.end(), name));
    } else {
      method.addStatement("$L = $L", end, matching.tokens.token(read.reading()));
    }
  }

  @Override
  public void keep(MethodSpec.Builder method, Instruction.Token read) {
    if (!names.containsKey(read.token)) {
      return;
    }
    inScope.add(read.token);
    if (!isConverted(read.token) && packing(read.token) == null) {
      method.addStatement("long $L = span(at, end)", nameOf(read.token));
    }
    if (logsTokens) {
      method.addStatement("scan.keep($L, at, end)", matching.tables.tag(read.token.tag()));
    }
  }
}

package dev.metasyntax.samples.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.metasyntax.samples.bench.peers.AntlrCalcLexer;
import dev.metasyntax.samples.bench.peers.AntlrCalcParser;
import dev.metasyntax.samples.bench.peers.AntlrJsonLexer;
import dev.metasyntax.samples.bench.peers.AntlrJsonParser;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Formulas and JSON texts, each read into a tree. */
@Warmup(iterations = 3, time = 1)
public class TreeBenchmark extends Measured {
  private static final CalcParser CALC = new CalcParser();
  private static final JsonParser JSON = new JsonParser();
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Function<String, Object> FAST_CALC = scala("FastparseCalc");
  private static final Function<String, Object> FAST_JSON = scala("FastparseJson");

  private final String[] formulas = TreeInputs.formulas();
  private final String[] documents = TreeInputs.documents();
  private final Lexer calcLexer = new AntlrCalcLexer(CharStreams.fromString(""));
  private final Lexer jsonLexer = new AntlrJsonLexer(CharStreams.fromString(""));
  private final AntlrCalcParser calc = tuned(new AntlrCalcParser(new CommonTokenStream(calcLexer)));
  private final AntlrJsonParser json = tuned(new AntlrJsonParser(new CommonTokenStream(jsonLexer)));

  @Override
  void check() {
    agree(
        Stream.of(formulas).map(CalcByHand::parse).toList(),
        this::calcMetasyntax,
        this::calcHand,
        this::calcAntlr,
        this::calcFastparse);
    agree(
        Stream.of(documents).map(JsonByHand::parse).toList(),
        this::jsonMetasyntax,
        this::jsonHand,
        this::jsonAntlr,
        this::jsonFastparse,
        () -> converted(jsonJackson()));
  }

  @Benchmark
  public Object calcMetasyntax() {
    return CALC.parse(formulas[next()]);
  }

  @Benchmark
  public Object calcHand() {
    return CalcByHand.parse(formulas[next()]);
  }

  @Benchmark
  public Object calcAntlr() {
    feed(calc, calcLexer, formulas[next()]);
    return calc.whole().tree;
  }

  @Benchmark
  public Object calcFastparse() {
    return FAST_CALC.apply(formulas[next()]);
  }

  @Benchmark
  public Object jsonMetasyntax() {
    return JSON.parse(documents[next()]);
  }

  @Benchmark
  public Object jsonHand() {
    return JsonByHand.parse(documents[next()]);
  }

  @Benchmark
  public Object jsonAntlr() {
    feed(json, jsonLexer, documents[next()]);
    return json.whole().tree;
  }

  @Benchmark
  public Object jsonFastparse() {
    return FAST_JSON.apply(documents[next()]);
  }

  @Benchmark
  public JsonNode jsonJackson() {
    try {
      return JACKSON.readTree(documents[next()]);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** ANTLR's quickest settings: actions build the tree, and no error is recovered from. */
  private static <P extends Parser> P tuned(P parser) {
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  private static void feed(Parser parser, Lexer lexer, String text) {
    lexer.setInputStream(CharStreams.fromString(text));
    parser.setTokenStream(new CommonTokenStream(lexer));
  }

  /** The Scala classes build our records, so they are compiled after this one. */
  @SuppressWarnings("unchecked")
  private static Function<String, Object> scala(String name) {
    try {
      return Class.forName(TreeBenchmark.class.getPackageName() + ".peers." + name)
          .asSubclass(Function.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("scalac has not compiled " + name, e);
    }
  }

  private static Json converted(JsonNode node) {
    return switch (node.getNodeType()) {
      case STRING -> new Json.Text(node.textValue());
      case NUMBER -> new Json.Num(node.doubleValue());
      case BOOLEAN -> new Json.Bool(node.booleanValue());
      case ARRAY -> new Json.Array(node.valueStream().map(TreeBenchmark::converted).toList());
      case OBJECT ->
          new Json.Obj(
              node.propertyStream()
                  .map(member -> new Json.Member(member.getKey(), converted(member.getValue())))
                  .toList());
      default -> new Json.Null();
    };
  }
}

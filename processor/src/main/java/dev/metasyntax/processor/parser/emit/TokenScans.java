package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ConverterCode;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Phrases;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.CharRun;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.scan.Choices;
import dev.metasyntax.scan.NodeReader;
import dev.metasyntax.scan.Patterns;
import dev.metasyntax.scan.Scan;
import dev.metasyntax.scan.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The expressions that read one token at {@code at}, and that note its absence. */
final class TokenScans {
  /** How far past a pattern's first match a longer one is looked for. */
  private static final int LOOK_AHEAD = 256;

  private static final Pattern OWN_END =
      Pattern.compile("(?<!\\\\)([*+?}]\\?|\\(\\?[=!]|\\$(?![^\\[]*]))|\\\\[bBzZ]");

  private final Tables tables;
  private final Methods methods;
  private final ReaderCode readers;
  private final Map<String, String> helpers = new HashMap<>();

  TokenScans(Tables tables, Methods methods) {
    this.tables = tables;
    this.methods = methods;
    this.readers = new ReaderCode(tables::constant);
  }

  CodeBlock keyword(@Nullable String text, boolean anyCase) {
    return keepingSpace(fixed(text, anyCase), text != null && Openers.endsInSpace(text));
  }

  /** A node is trimmed at its end, but not into its last token. */
  private CodeBlock keepingSpace(CodeBlock scan, boolean mayEndInSpace) {
    return tables.readsNodes && mayEndInSpace ? CodeBlock.of("withSpace($L)", scan) : scan;
  }

  private CodeBlock fixed(@Nullable String text, boolean anyCase) {
    if (anyCase && (text == null || hasCase(text))) {
      return CodeBlock.of("$T.anyCase(s, at, $L)", Words.class, tables.keyword(text));
    }
    return text != null && text.length() == 1
        ? CodeBlock.of("$T.symbol(s, at, $L)", Words.class, Code.literal(text.charAt(0)))
        : CodeBlock.of("$T.exact(s, at, $L)", Words.class, tables.keyword(text));
  }

  CodeBlock token(Reading reading) {
    CodeBlock scan = isConverted(reading.token()) ? holding(reading) : reader(reading);
    return switch (reading.border()) {
      case NONE -> scan;
      case WORD_EDGE -> CodeBlock.of("scan.edge(s, $L)", scan);
      case STOP -> CodeBlock.of("scan.element(s, $L, $L)", scan, stop(reading));
    };
  }

  private boolean isConverted(Union.Token token) {
    return tables.convertsAtOnce(token)
        || (token.reader() instanceof Reader.Custom custom && custom.converter() != null);
  }

  /** Reads a token, and does not convert it. */
  CodeBlock reader(Reading reading) {
    Reading.InNode node = reading.inNode();
    CodeBlock scan = keepingSpace(anyToken(reading), reading.token().mayEndInSpace());
    return node.reserved().isEmpty()
        ? scan
        : CodeBlock.of(
            "unreserved(s, at, $L, $L)",
            scan,
            NodeCalls.reserved(tables, node.reserved(), node.anyCase()));
  }

  private CodeBlock anyToken(Reading reading) {
    Reader reader = reading.token().reader();
    boolean anyCase = reading.slot().is(Part.Slot.Trait.ANY_CASE);
    if (reading.only() != null) {
      return fixed(reading.only(), anyCase);
    } else if (reader instanceof Reader.Literals literals) {
      return literals.words().size() == 1 && !literals.loose()
          ? fixed(literals.words().get(0), anyCase)
          : CodeBlock.of("$L.scan(s, at)", tables.choices(reading.slot(), literals));
    } else if (reader instanceof Reader.Custom custom) {
      return pattern(reading, custom);
    } else if (reader instanceof Reader.BuiltIn builtIn) {
      return builtIn(reading, builtIn);
    } else if (reader instanceof NodeCall call) {
      return NodeCalls.scan(tables, methods, call, reading.inNode());
    }
    return keyword(null, anyCase);
  }

  private CodeBlock stop(Reading reading) {
    return tables.stop(reading.slot(), reading.stops());
  }

  private CodeBlock builtIn(Reading reading, Reader.BuiltIn reader) {
    Supplier<CodeBlock> stop = () -> stop(reading);
    Job job = reading.job();
    CodeBlock scan = readers.scan(reader, job, stop);
    if (!reading.leavesBrokenWord()) {
      return scan;
    }
    CodeBlock limit =
        CodeBlock.of("$T.beforeBrokenWord(s, at, end, scan, $L)", Words.class, stop.get());
    String name =
        once(
            "scan " + scan + " " + limit,
            () -> {
              String own = methods.name("scan", reading.slot().component().name());
              methods.add(
                  Methods.start(own)
                      .addStatement("int end = $L", scan)
                      .addStatement("int limit = $L", limit)
                      .addStatement(
                          "return limit < 0 ? end : $L", readers.scanUpTo(reader, job, "limit")));
              return own;
            });
    return CodeBlock.of("$L(s, at, scan)", name);
  }

  /** Reads the text of a custom type. */
  private CodeBlock pattern(Reading reading, Reader.Custom custom) {
    boolean anyCase = reading.slot().is(Part.Slot.Trait.ANY_CASE);
    List<CharRun> runs = CharRun.of(custom.pattern(), anyCase);
    return runs.isEmpty()
        ? CodeBlock.of(
            "$T.scan(s, at, scan, $L, $L, $L)",
            Patterns.class,
            stop(reading),
            tables.pattern(custom, anyCase),
            mayStopShort(custom.pattern()) ? LOOK_AHEAD : 0)
        : CodeBlock.of(
            "$L(s, at, scan)",
            once(
                "scan " + custom.name() + " " + custom.pattern(),
                () -> runsMethod(custom.name(), runs)));
  }

  /** A lazy quantifier means to stop short, and an assertion would take a cut for the end. */
  private static boolean mayStopShort(String pattern) {
    return pattern.contains("|") && !OWN_END.matcher(pattern).find();
  }

  private String once(String key, Supplier<String> method) {
    if (!helpers.containsKey(key)) {
      helpers.put(key, method.get());
    }
    return helpers.get(key);
  }

  /** Reads and converts a token, whose value the scan then holds. */
  private CodeBlock holding(Reading reading) {
    CodeBlock read = reader(reading);
    Union.Token token = reading.token();
    CodeBlock converted =
        token.converter() == null
            ? converted((Reader.Custom) token.reader(), ClassName.OBJECT)
            : guarded(
                token.kind(),
                new TokenValues(tables).converted(reading.slot(), token, token.converter()),
                ClassName.OBJECT,
                !token.converter().isOfJdk());
    String name =
        once(
            "read " + read + " " + converted,
            () -> {
              String own = methods.name("read", reading.token().kind());
              methods.add(
                  Methods.start(own)
                      .addStatement("int end = $L", read)
                      .addStatement("return scan.hold($L, end)", converted));
              return own;
            });
    return CodeBlock.of("$L(s, at, scan)", name);
  }

  /** Converts the text up to {@code end}; gives null if there is none, or it is refused. */
  CodeBlock converted(Reader.Custom custom, TypeName type) {
    StaticMethod converter = Objects.requireNonNull(custom.converter());
    CodeBlock call = ConverterCode.call(converter, CodeBlock.of("s.substring(at, end)"));
    return guarded(Spelling.camel(custom.name()), call, type, true);
  }

  private CodeBlock guarded(String kind, CodeBlock value, TypeName type, boolean explains) {
    return CodeBlock.of(
        "$L(s, at, scan, end)",
        once("convert " + value + " " + type, () -> converterMethod(kind, value, type, explains)));
  }

  private String runsMethod(String type, List<CharRun> runs) {
    String name = methods.name("scan", Spelling.camel(type));
    MethodSpec.Builder method =
        Methods.start(name)
            .addStatement("int limit = scan.limit(s, at)")
            .addStatement("int end = at");
    for (CharRun run : runs) {
      // The source goes in a string literal, in which no backslash can start a Unicode escape.
      method.addCode("end = $T.$L; // $S\n", Patterns.class, runCall(type, run), run.source());
    }
    methods.add(method.addStatement("return end > at ? end : $T.FAIL", Scan.class));
    return name;
  }

  private CodeBlock runCall(String type, CharRun run) {
    if (run.others() && run.ascii().cardinality() == 127) {
      char other = (char) run.ascii().nextClearBit(0);
      return CodeBlock.of("runUntil(s, end, limit, $L, $L)", Code.literal(other), run.least());
    }
    return CodeBlock.of(
        "run(s, end, limit, $L, $L, $L, $L, $L)",
        chars(type, run, 0),
        chars(type, run, 1),
        run.others(),
        run.least(),
        run.most() == Integer.MAX_VALUE ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : run.most());
  }

  /** Returns a constant for 64 members of a run's class: the digits and signs, or the letters. */
  private String chars(String type, CharRun run, int half) {
    long bits = run.bits(half);
    String name =
        bits == 0 ? "noChars" : Spelling.camel(type) + (half == 0 ? "DigitsAndSigns" : "Letters");
    return tables.constant(TypeName.LONG, name, CodeBlock.of("0x$LL", Long.toHexString(bits)));
  }

  private String converterMethod(String kind, CodeBlock value, TypeName type, boolean explains) {
    String name = methods.name("convert", kind);
    methods.add(
        Methods.start(name)
            .returns(type)
            .addParameter(int.class, "end")
            .beginControlFlow("try")
            .addStatement("return end < 0 ? null : $L", value)
            .nextControlFlow("catch ($L e)", Code.REFUSALS)
            .addCode(explains ? "scan.refuse(e);\n" : "")
            .addStatement("return null")
            .endControlFlow());
    return name;
  }

  /** Notes a missing word. That of a nested spec may not share the parser's {@code ignoreCase}. */
  CodeBlock missWord(@Nullable String text, boolean anyCase) {
    if (text == null || anyCase == tables.settings.ignoreCase() || !hasCase(text)) {
      return CodeBlock.of("scan.missWord(at, $L)", tables.keyword(text));
    }
    CodeBlock word = CodeBlock.of("$T.$L($S)", Choices.class, anyCase ? "anyCase" : "exact", text);
    return CodeBlock.of(
        "scan.missChoice(at, $S, $L)",
        "",
        tables.constant(ClassName.get(Choices.class), "keyword", word));
  }

  private static boolean hasCase(String text) {
    return !text.toUpperCase(Locale.ROOT).equals(text.toLowerCase(Locale.ROOT));
  }

  /** Notes that a token is missing; {@code end} holds what its reader returned. */
  CodeBlock miss(Reading reading) {
    Part.Slot slot = reading.slot();
    Union.Token token = reading.token();
    if (token.reader() instanceof Reader.Literals literals) {
      return literals.words().size() == 1
          ? missWord(literals.words().get(0), slot.is(Part.Slot.Trait.ANY_CASE))
          : CodeBlock.of(
              "scan.missChoice(at, $S, $L)", slot.label(), tables.choices(slot, literals));
    }
    if (token.reader() instanceof Reader.Placeholder) {
      return CodeBlock.of("scan.missPrefix(at, placeholder)");
    }
    if (token.reader() instanceof NodeCall) {
      return CodeBlock.of("$T.missGap(end, scan)", NodeReader.class);
    }
    String opens = reading.inNode().opens();
    Message what = opens == null ? Phrases.of(token) : Message.of("token.node", opens);
    TextShape shape = token.reader().shape();
    // Where a class stops within a word, the character that it stops at is the fault.
    String at =
        token.isClass() && !Objects.requireNonNull(shape).width().isBounded()
            ? "end > at ? end : at"
            : "at";
    if (what.arguments().size() > 1) {
      String constant =
          tables.constant(
              ClassName.get(Message.class), slot.component().name() + "Expected", message(what));
      return CodeBlock.of("scan.missType($L, end, $S, $L)", at, slot.label(), constant);
    }
    CodeBlock.Builder miss =
        CodeBlock.builder().add("scan.missType($L, end, $S, $S", at, slot.label(), what.code());
    what.arguments().forEach(argument -> miss.add(", $S", argument));
    return miss.add(")").build();
  }

  private static CodeBlock message(Message message) {
    CodeBlock.Builder code = CodeBlock.builder().add("$T.of($S", Message.class, message.code());
    message
        .arguments()
        .forEach(
            argument ->
                code.add(
                    ", $L",
                    argument instanceof Message inner ? message(inner) : Code.literal(argument)));
    return code.add(")").build();
  }
}

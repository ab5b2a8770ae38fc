package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import dev.metasyntax.processor.common.model.Call;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.DateLayout;
import dev.metasyntax.processor.common.model.Operand;
import dev.metasyntax.processor.common.model.Operand.Input;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.scan.Scan;
import dev.metasyntax.scan.Stop;
import dev.metasyntax.scan.Words;
import dev.metasyntax.scan.time.TimeLayout;
import dev.metasyntax.scan.time.TimeToken;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The expressions that scan, convert and write the values of a built-in type. Those for a token
 * within a line use the variables {@code s}, {@code at} and {@code scan}; those for a whole string
 * use none.
 */
public final class ReaderCode {
  /** The constants of the class that is being written. */
  public interface Fields {
    /** Declares a constant unless an equal one exists, and returns its name. */
    String constant(TypeName type, String name, CodeBlock initializer);
  }

  private final Fields fields;

  /** Writes expressions for a class, which declares the constants that they need. */
  public ReaderCode(Fields fields) {
    this.fields = fields;
  }

  /** Returns the end of the token at {@code at}, or a fault; the job is one of those that scan. */
  public CodeBlock scan(Reader.BuiltIn reader, Job job, Supplier<CodeBlock> stop) {
    return code(reader.codec().call(job), in -> in == Input.STOP ? stop.get() : inLine(in));
  }

  /** Returns the end to try next; the function writes the inputs that only its caller knows. */
  public CodeBlock nextEnd(Reader.BuiltIn reader, Function<Input, CodeBlock> others) {
    return code(
        reader.codec().call(Job.NEXT_END),
        in -> in == Input.TEXT || in == Input.SCAN ? inLine(in) : others.apply(in));
  }

  /** Returns the constant that holds the runtime's reader of some text. */
  public CodeBlock reader(TextShape shape) {
    return code(shape.reader(), ReaderCode::inLine);
  }

  /** Like {@link #scan}, for a type that takes a limit, and with that limit in a variable. */
  public CodeBlock scanUpTo(Reader.BuiltIn reader, Job job, String limit) {
    return code(
        reader.codec().call(job), in -> in == Input.LIMIT ? CodeBlock.of("$L", limit) : inLine(in));
  }

  /** Returns the value of a token that has been scanned. */
  public CodeBlock convert(Reader.BuiltIn reader, boolean inArray, String start, String end) {
    return code(
        reader.codec().call(inArray ? Job.CONVERT_ELEMENT : Job.CONVERT),
        in ->
            switch (in) {
              case START -> CodeBlock.of("$L", start);
              case END -> CodeBlock.of("$L", end);
              case CONTENT ->
                  CodeBlock.of(
                      "$T.$L(s, $L, $L, scan)",
                      Words.class,
                      inArray ? "toTextElement" : "toText",
                      start,
                      end);
              default -> inLine(in);
            });
  }

  /** Returns one of the calls of a {@link Codec.Packing}, for the token in a variable. */
  public CodeBlock packed(Call call, String token) {
    return code(call, in -> in == Input.TOKEN ? CodeBlock.of("$L", token) : inLine(in));
  }

  /** Returns the text of a value, without quotes. */
  public CodeBlock write(Reader.BuiltIn reader, CodeBlock value) {
    Codec codec = reader.codec();
    if (codec.has(Job.WRITE)) {
      return code(codec.call(Job.WRITE), in -> value);
    }
    return codec.javaClass() == String.class
        ? value
        : CodeBlock.of("$T.valueOf($L)", String.class, value);
  }

  /** Returns the test that a whole string, which is best a variable, is one token. */
  public CodeBlock accepts(Reader.BuiltIn reader, CodeBlock text) {
    if (!reader.has(Trait.VERBATIM)) {
      return CodeBlock.of("$L == $L.length()", fault(reader, text), text);
    }
    return reader.codec().has(Job.CHECK)
        ? CodeBlock.of("$L == 0", fault(reader, text))
        : CodeBlock.of("true");
  }

  /** Returns why a whole string is refused: a code of {@code Fault}, if it is negative. */
  public CodeBlock fault(Reader.BuiltIn reader, CodeBlock text) {
    Codec codec = reader.codec();
    if (!reader.has(Trait.VERBATIM)) {
      return whole(codec.call(Job.SCAN_BEFORE_REST), text, CodeBlock.of("$L.length()", text));
    }
    return codec.has(Job.CHECK) ? code(codec.call(Job.CHECK), in -> text) : CodeBlock.of("0");
  }

  /** Returns the value of a whole string that {@link #accepts} holds for. */
  public CodeBlock value(Reader.BuiltIn reader, CodeBlock text) {
    return reader.codec().javaClass() == String.class
        ? text
        : whole(reader.codec().call(Job.CONVERT), text, CodeBlock.of("$L.length()", text));
  }

  /**
   * Returns the value of text that {@link Constants#check} has accepted: a literal, or a constant.
   *
   * @param name what to call the constant, in camel case
   */
  public CodeBlock constant(Reader.BuiltIn reader, String text, String name) {
    Codec codec = reader.codec();
    if (codec.javaClass().isPrimitive() || codec.javaClass() == String.class) {
      return Code.literal(Constants.value(reader, text));
    }
    CodeBlock value =
        whole(codec.call(Job.CONVERT), Code.literal(text), Code.literal(text.length()));
    return CodeBlock.of("$L", fields.constant(codec.javaType(), name, value));
  }

  private CodeBlock whole(Call call, CodeBlock text, CodeBlock length) {
    return code(
        call,
        in ->
            switch (in) {
              case START -> CodeBlock.of("0");
              case END, LIMIT -> length;
              case SCAN -> CodeBlock.of("$T.constant(false)", Scan.class);
              case STOP -> CodeBlock.of("$T.SPACE", Stop.class);
              default -> text;
            });
  }

  private static CodeBlock inLine(Input input) {
    return CodeBlock.of(
        switch (input) {
          case TEXT -> "s";
          case START -> "at";
          case LIMIT -> "scan.limit(s, at)";
          case SCAN -> "scan";
          default -> throw new IllegalArgumentException("a scan has no " + input);
        });
  }

  private CodeBlock layout(DateLayout layout) {
    CodeBlock.Builder body = CodeBlock.builder();
    steps(layout.steps(), body, new HashSet<>());
    // No statements, since these cannot nest in the one that declares the constant.
    return CodeBlock.builder()
        .add("new $T($S) {\n$>@$T\n", TimeLayout.class, layout.pattern(), Override.class)
        .add("public $T read($T s, int at, int limit) {\n$>", TimeToken.class, String.class)
        .add("$1T time = new $1T(s, at, limit);\n", TimeToken.class)
        .add("$Lreturn time;\n$<}\n$<}", body.build())
        .build();
  }

  private void steps(List<DateLayout.Step> steps, CodeBlock.Builder body, Set<String> marks) {
    for (DateLayout.Step step : steps) {
      if (step instanceof DateLayout.Section section) {
        String mark = Code.fresh(marks, "mark");
        body.add("long $L = time.mark();\n", mark);
        steps(section.steps(), body, marks);
        body.add("time.optional($L);\n", mark);
      } else {
        body.add("$L;\n", code((Call) step, in -> CodeBlock.of("time")));
      }
    }
  }

  private CodeBlock code(Operand operand, Function<Input, CodeBlock> inputs) {
    if (operand instanceof Input input) {
      return inputs.apply(input);
    } else if (operand instanceof Operand.Fixed fixed) {
      return Code.literal(fixed.value());
    } else if (operand instanceof Operand.Named named) {
      return CodeBlock.of("$T.$L", named.owner(), named.name());
    } else if (operand instanceof DateLayout layout) {
      return layout(layout);
    } else if (operand instanceof Operand.Shared shared) {
      CodeBlock maker = code(shared.maker(), inputs);
      return CodeBlock.of("$L", fields.constant(TypeName.get(shared.type()), shared.name(), maker));
    }
    Call call = (Call) operand;
    List<CodeBlock> operands = call.operands().stream().map(o -> code(o, inputs)).toList();
    boolean isStatic = call.owner() != null;
    return CodeBlock.of(
        "$L.$L($L)",
        isStatic ? CodeBlock.of("$T", Objects.requireNonNull(call.owner())) : operands.get(0),
        call.method(),
        CodeBlock.join(operands.subList(isStatic ? 0 : 1, operands.size()), ", "));
  }
}

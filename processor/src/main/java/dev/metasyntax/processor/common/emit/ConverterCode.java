package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.scan.LineWriter;
import java.util.function.Function;

/** The expressions that convert what a reader yields to a member's type, and back. */
public final class ConverterCode {
  /**
   * A value on its way back to a token.
   *
   * @param isText whether it is the token's text already, and not a value of the reader's type
   */
  public record Reverted(CodeBlock code, boolean isText) {}

  private final ReaderCode.Fields fields;

  private final boolean checksRules;

  /**
   * Writes expressions for a class, which declares the constants that they need.
   *
   * @param checksRules whether a record's own rules are checked; a validator does that itself
   */
  public ConverterCode(ReaderCode.Fields fields, boolean checksRules) {
    this.checksRules = checksRules;
    this.fields = fields;
  }

  /** Returns the converted value. It may throw one of {@link Code#REFUSALS}, or be null. */
  public CodeBlock apply(Converter converter, CodeBlock read) {
    CodeBlock value = read;
    for (Converter.Step step : converter.steps()) {
      if (step instanceof Converter.Factory factory) {
        value =
            factory.throwsChecked()
                ? CodeBlock.of("$L.apply($L)", unchecked(factory), value)
                : call(factory.method(), value);
      } else if (step instanceof Converter.Wrap wrap) {
        String diamond = wrap.record() instanceof ParameterizedTypeName ? "<>" : "";
        value = CodeBlock.of("new $T$L($L)", Code.erased(wrap.record()), diamond, value);
      } else if (step instanceof Converter.Rules rules) {
        value =
            checksRules
                ? CodeBlock.of("valid($L, $L)", instanceOf(rules.validator(), fields), value)
                : value;
      } else {
        value = CodeBlock.of("$L.toCharArray()", value);
      }
    }
    return value;
  }

  /** Returns the constant that holds the one instance of a validator. */
  public static String instanceOf(ClassName validator, ReaderCode.Fields fields) {
    return fields.constant(validator, validator.simpleName(), CodeBlock.of("new $T()", validator));
  }

  /** Returns the call of a converter, which may also take the context of the parser. */
  public static CodeBlock call(StaticMethod converter, CodeBlock value) {
    return CodeBlock.of(
        "$T.$L($L$L)",
        converter.owner(),
        converter.name(),
        value,
        converter.context() == null ? "" : ", this.context");
  }

  /** Returns a constant that calls a factory, and makes a refusal of its checked exception. */
  private String unchecked(Converter.Factory factory) {
    TypeName type =
        ParameterizedTypeName.get(
            ClassName.get(Function.class), factory.takes().box(), factory.gives().box());
    // No statements, since these cannot nest in the one that declares the constant.
    CodeBlock lambda =
        CodeBlock.builder()
            .add(
                "text -> {\n$>try {\n$>return $L;\n$<",
                call(factory.method(), CodeBlock.of("text")))
            .add("} catch ($T e) {\n$>throw e;\n$<", RuntimeException.class)
            .add("} catch ($T e) {\n$>", Exception.class)
            .add("throw new $T(e.getMessage(), e);\n$<}\n$<}", IllegalArgumentException.class)
            .build();
    return fields.constant(type, "to" + factory.method().owner().simpleName(), lambda);
  }

  /** Undoes the steps of a converter, as far as they can be undone. */
  public static Reverted revert(Converter converter, CodeBlock converted) {
    CodeBlock value = converted;
    for (int i = converter.steps().size() - 1; i >= 0 && !converter.onlyChecks(); i--) {
      Converter.Step step = converter.steps().get(i);
      if (step instanceof Converter.Wrap wrap) {
        value = CodeBlock.of("$L.$L()", value, wrap.component());
      } else if (step instanceof Converter.Factory factory) {
        boolean toText = factory.back() == Converter.Back.TEXT;
        if (factory.inverse() != null) {
          value =
              CodeBlock.of("$T.$L($L)", factory.inverse().owner(), factory.inverse().name(), value);
        } else if (factory.component() != null) {
          value =
              CodeBlock.of(
                  "$1T.textOf($2L, $2L.$3L())", LineWriter.class, value, factory.component());
        } else if (toText) {
          value = CodeBlock.of("$T.valueOf($L)", String.class, value);
        }
        if (toText) {
          return new Reverted(value, true);
        }
      } else if (step instanceof Converter.Chars) {
        return new Reverted(CodeBlock.of("new $T($L)", String.class, value), true);
      }
    }
    return new Reverted(value, converter.onlyChecks());
  }
}

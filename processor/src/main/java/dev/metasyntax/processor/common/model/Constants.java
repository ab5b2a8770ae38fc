package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.scan.Fault;
import dev.metasyntax.scan.Scan;
import dev.metasyntax.scan.Stop;
import dev.metasyntax.scan.time.TimeLayout;
import dev.metasyntax.scan.time.TimeToken;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads constants at compile time, with the readers that will read input at run time. */
public final class Constants {
  /** What an operand came to, and the type of the parameter that takes it. */
  private record Value(Object object, Class<?> type) {}

  private final String text;
  private @Nullable TimeToken token;

  private Constants(String text) {
    this.text = text;
  }

  /** Returns zero if some text is one whole token, else the reader's fault. */
  public static int check(Reader.BuiltIn reader, String text) {
    Codec codec = reader.codec();
    if (reader.has(Trait.VERBATIM)) {
      return codec.has(Job.CHECK) ? (Integer) run(codec.call(Job.CHECK), text) : 0;
    }
    int end = (Integer) run(codec.call(Job.SCAN_BEFORE_REST), text);
    return end == text.length() ? 0 : Math.min(end, Fault.NO_MATCH);
  }

  /** Returns whether a converter opens with a factory of the JDK that refuses some text. */
  public static boolean isRefused(Converter converter, String text) {
    if (!(converter.steps().get(0) instanceof Converter.Factory first)
        || !first.method().owner().packageName().startsWith("java.")) {
      return false;
    }
    try {
      for (Method method : Class.forName(first.method().owner().reflectionName()).getMethods()) {
        if (method.getName().equals(first.method().name())
            && method.getParameterCount() == 1
            && method.getParameterTypes()[0].isInstance(text)) {
          method.invoke(null, text);
        }
      }
      return false;
    } catch (ReflectiveOperationException e) {
      return e instanceof InvocationTargetException;
    }
  }

  /** Returns whether a reader finds a token at the start of some text. */
  public static boolean startsToken(Reader.BuiltIn reader, String text) {
    return reader.has(Trait.VERBATIM) || (Integer) run(reader.codec().call(Job.SCAN), text) >= 0;
  }

  /** Returns the value of text that {@link #check} has accepted. */
  public static Object value(Reader.BuiltIn reader, String text) {
    return reader.codec().javaClass() == String.class
        ? text
        : run(reader.codec().call(Job.CONVERT), text);
  }

  static Object run(Call call, String text) {
    return new Constants(text).make(call).object();
  }

  private Value of(Operand operand) {
    if (operand instanceof Call call) {
      return make(call);
    } else if (operand instanceof Operand.Shared shared) {
      return new Value(of(shared.maker()).object(), shared.type());
    } else if (operand instanceof DateLayout layout) {
      return new Value(interpreted(layout), TimeLayout.class);
    } else if (operand instanceof Operand.Named named) {
      return constant(named);
    } else if (operand instanceof Operand.Fixed fixed) {
      Class<?> type = MethodType.methodType(fixed.value().getClass()).unwrap().returnType();
      return new Value(fixed.value(), type);
    }
    return switch ((Operand.Input) operand) {
      case TEXT, CONTENT -> new Value(text, String.class);
      case START -> new Value(0, int.class);
      case END, LIMIT -> new Value(text.length(), int.class);
      case SCAN -> new Value(Scan.constant(false), Scan.class);
      case STOP -> new Value(Stop.SPACE, Stop.class);
      case TOKEN -> new Value(Objects.requireNonNull(token), TimeToken.class);
      case VALUE, DELIMITERS, MEMO ->
          throw new IllegalArgumentException("a constant has no " + operand);
    };
  }

  private static Value constant(Operand.Named named) {
    try {
      Field field = named.owner().getField(named.name());
      return new Value(field.get(null), field.getType());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + named, e);
    }
  }

  private TimeLayout interpreted(DateLayout layout) {
    return new TimeLayout(layout.pattern()) {
      @Override
      public TimeToken read(String s, int at, int limit) {
        TimeToken read = new TimeToken(s, at, limit);
        token = read;
        follow(layout.steps(), read);
        return read;
      }
    };
  }

  private void follow(List<DateLayout.Step> steps, TimeToken read) {
    for (DateLayout.Step step : steps) {
      if (step instanceof DateLayout.Section section) {
        long mark = read.mark();
        follow(section.steps(), read);
        read.optional(mark);
      } else {
        make((Call) step);
      }
    }
  }

  private Value make(Call call) {
    List<Value> values = call.operands().stream().map(this::of).toList();
    Class<?> owner = call.owner() == null ? values.get(0).type() : call.owner();
    Object receiver = call.owner() == null ? values.get(0).object() : null;
    List<Value> arguments = values.subList(receiver == null ? 0 : 1, values.size());
    try {
      var method =
          owner.getMethod(
              call.method(), arguments.stream().map(Value::type).toArray(Class<?>[]::new));
      return new Value(
          method.invoke(receiver, arguments.stream().map(Value::object).toArray()),
          method.getReturnType());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call " + call, e);
    }
  }
}

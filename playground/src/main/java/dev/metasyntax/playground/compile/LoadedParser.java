package dev.metasyntax.playground.compile;

import dev.metasyntax.Parser;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.values.Shapes;
import dev.metasyntax.processor.unit.Unit;
import dev.metasyntax.scan.Scan;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A generated parser that has been loaded, and what the processor knew about it. */
public record LoadedParser(Parser<?> parser, List<BoundSpec> forms, Shapes shapes) {
  /** Which spec has read a line, and which text each of its fields took. */
  public record Match(BoundSpec form, List<BoundSpec.Token> tokens) {}

  static LoadedParser load(Unit unit, List<Unit> all, ClassLoader loader, String placeholder) {
    try {
      Class<?> type = loader.loadClass(unit.names().parser().reflectionName());
      return new LoadedParser(
          create(type, placeholder), BoundTypes.forms(unit), BoundTypes.shapes(all));
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new UserError("the parser cannot be made: " + Shown.text(String.valueOf(e.getCause())));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static Parser<?> create(Class<?> type, String placeholder)
      throws ReflectiveOperationException {
    Optional<Constructor<?>> plain = constructor(type);
    Optional<Constructor<?>> given = constructor(type, String.class);
    if (given.isPresent() && !placeholder.isEmpty()) {
      return (Parser<?>) given.get().newInstance(placeholder);
    } else if (plain.isPresent()) {
      return (Parser<?>) plain.get().newInstance();
    }
    throw new UserError(
        given.isPresent()
            ? "$ stands for a placeholder; give its text with --placeholder, or write '$' for the sign"
            : "this parser needs a context, which only your own program can give it");
  }

  private static Optional<Constructor<?>> constructor(Class<?> type, Class<?>... parameters) {
    return Arrays.stream(type.getConstructors())
        .filter(one -> Arrays.equals(one.getParameterTypes(), parameters))
        .filter(Constructor::trySetAccessible)
        .findFirst();
  }

  /** Returns the type of a parsed value. */
  public Class<?> valueType() {
    ParameterizedType base = (ParameterizedType) parser.getClass().getGenericSuperclass();
    return (Class<?>) base.getActualTypeArguments()[0];
  }

  /** Returns how the parser read a line, from which it has just made a value. */
  public Optional<Match> match(String line, Object value) {
    Scan known = Probe.scanOf(value);
    Scan scan = known != null ? known : parser.exec(line).map(Probe::scanOf).orElse(null);
    Match best = null;
    for (BoundSpec form : forms) {
      if (scan != null
          && (forms.size() == 1 || form.result().equals(value.getClass().getCanonicalName()))) {
        // The commands of a group give one record, and each knows only the tags of its own case.
        Match match = new Match(form, form.tokens(scan));
        best = best == null || match.tokens.size() > best.tokens.size() ? match : best;
      }
    }
    return Optional.ofNullable(best);
  }
}

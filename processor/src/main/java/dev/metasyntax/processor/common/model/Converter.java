package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What makes a member's value of the value that a reader yields. For {@code record Home(ZoneId
 * zone)}, the reader is {@code text}, and the steps are {@code ZoneId.of} and {@code new Home}.
 *
 * @param name what to call it in generated code
 * @param from the Java type that the reader yields
 * @param description what a message says was expected; null if the reader says it
 * @param onlyChecks whether the member is a {@code String}, which gets the text and not the result
 */
public record Converter(
    String name,
    TypeName from,
    List<Step> steps,
    @Nullable Message description,
    boolean onlyChecks) {
  /** One call. Each may refuse the token by throwing. */
  public sealed interface Step {}

  /**
   * A static method that takes the value so far.
   *
   * @param inverse the static method that leads back, if there is one
   * @param back what that gives; without it, {@code toString()} gives the text
   * @param component the only one, if it gives a record, whose usual {@code toString()} is no token
   */
  public record Factory(
      StaticMethod method,
      TypeName takes,
      TypeName gives,
      boolean throwsChecked,
      @Nullable StaticMethod inverse,
      Back back,
      @Nullable String component)
      implements Step {}

  /** The constructor of a record of one component. */
  public record Wrap(TypeName record, String component) implements Step {}

  /** The rules of the value's own type. */
  public record Rules(ClassName validator) implements Step {}

  /** {@code toCharArray()}. */
  public record Chars() implements Step {}

  /** What a value is turned back into. */
  public enum Back {
    /** The text of the token, less its quotes. */
    TEXT,
    /** The value that the step took. */
    VALUE
  }

  /** Returns this converter with one more step at its end. */
  public Converter then(String other, Step step) {
    List<Step> all = new ArrayList<>(steps);
    all.add(step);
    return new Converter(other, from, List.copyOf(all), description, false);
  }

  /** Returns whether all its steps are the JDK's, whose complaints are not fit for a user. */
  public boolean isOfJdk() {
    return steps.stream()
        .allMatch(
            step ->
                step instanceof Factory factory
                    && factory.method().owner().packageName().startsWith("java."));
  }
}

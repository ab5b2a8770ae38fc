package dev.metasyntax.samples.config;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts variables into the values of a Compose file: {@code $PORT}, {@code ${PORT:-80}}. */
record Variables(Map<String, String> environment) implements UnaryOperator<String> {
  private static final Pattern USE =
      Pattern.compile("\\$(?:\\$|([A-Za-z_]\\w*+)|\\{([A-Za-z_]\\w*+)(?:(:?)-([^{}]*+))?})");

  @Override
  public String apply(String text) {
    return USE.matcher(text).replaceAll(use -> Matcher.quoteReplacement(valueOf(use)));
  }

  /** As in Compose, a variable that is not set is empty, and {@code $$} is a dollar sign. */
  private String valueOf(MatchResult use) {
    String name = use.group(1) != null ? use.group(1) : use.group(2);
    if (name == null) {
      return "$";
    }
    String value = environment.get(name);
    boolean isUnset = value == null || (value.isEmpty() && ":".equals(use.group(3)));
    return Objects.requireNonNullElse(isUnset ? use.group(4) : value, "");
  }
}

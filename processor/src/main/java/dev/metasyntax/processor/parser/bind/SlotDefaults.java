package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Phrases;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.scan.Choices;
import dev.metasyntax.scan.Fault;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Checks the default of a slot, and finds the alternative that each of its tokens is. */
final class SlotDefaults {
  private static final int MOST_TOKENS = 32;

  private final SpecSite spec;
  private final Settings settings;

  SlotDefaults(SpecSite spec, Settings settings) {
    this.spec = spec;
    this.settings = settings;
  }

  List<Part.Constant> read(
      Node.Slot slot, Union values, boolean skippable, boolean many, boolean commas) {
    Node.Default given = slot.fallback();
    if (given == null) {
      return List.of();
    }
    if (!skippable) {
      spec.error(given.span(), SlotFault.DEFAULT_NEVER_USED.message());
    }
    List<String> texts =
        many && !given.quoted()
            ? List.of(given.text().split(separator(slot, commas), -1))
            : List.of(given.text());
    if (texts.size() > MOST_TOKENS) {
      spec.error(given.span(), SlotFault.DEFAULT_TOO_LONG.message(MOST_TOKENS));
      return List.of();
    }
    List<Union.Token> tokens = new ArrayList<>();
    values.alternatives().stream()
        .filter(Union.Token.class::isInstance)
        .forEach(a -> tokens.add((Union.Token) a));
    if (given.quoted()) {
      // Quotes say that '12' is text, as they would in the input.
      tokens.sort(
          Comparator.comparing(token -> !token.reader().has(BuiltInType.Trait.QUOTED_TEXT)));
    }
    List<Part.Constant> constants = new ArrayList<>();
    for (String text : texts) {
      Union.Token token = tokens.stream().filter(t -> check(t, text) == 0).findFirst().orElse(null);
      if (token == null) {
        int fault = tokens.stream().mapToInt(t -> check(t, text)).min().orElse(Fault.NO_MATCH);
        String cause = fault < Fault.NO_MATCH ? ": " + Fault.describe(fault) : "";
        spec.error(
            given.span(),
            SlotFault.BAD_DEFAULT.message(Echo.quote(text), Phrases.of(values), cause));
      } else {
        constants.add(
            new Part.Constant(
                token,
                token.reader() instanceof Reader.Literals words
                    ? choices(words).spelling(text, 0, text.length())
                    : text));
      }
    }
    return constants;
  }

  private int check(Union.Token token, String text) {
    Reader reader = token.reader();
    if (token.converter() != null && Constants.isRefused(token.converter(), text)) {
      return Fault.NO_MATCH;
    } else if (reader instanceof Reader.BuiltIn builtIn) {
      return Constants.check(builtIn, text);
    }
    if (reader instanceof Reader.Literals words) {
      return choices(words).scan(text, 0) == text.length() ? 0 : Fault.NO_MATCH;
    }
    return reader instanceof Reader.Custom custom && matches(custom.pattern(), text)
        ? 0
        : Fault.NO_MATCH;
  }

  private boolean matches(String pattern, String text) {
    try {
      int flags = settings.ignoreCase() ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
      return Pattern.compile(pattern, flags).matcher(text).matches();
    } catch (PatternSyntaxException e) {
      // The definition has been complained about already.
      return true;
    }
  }

  private Choices choices(Reader.Literals literals) {
    String[] words = literals.words().toArray(String[]::new);
    return literals.loose()
        ? Choices.constants(words)
        : settings.ignoreCase() ? Choices.anyCase(words) : Choices.exact(words);
  }

  /** Returns the pattern of what stands between the elements of a default. */
  private static String separator(Node.Slot slot, boolean commas) {
    String by = slot.count() == null ? null : slot.count().separator();
    String sign = by != null ? by.strip() : commas ? "," : "";
    return sign.isEmpty() ? "\\s+" : "\\s*" + Pattern.quote(sign) + "\\s*";
  }
}

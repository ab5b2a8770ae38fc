package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.syntax.Habits;
import dev.metasyntax.scan.value.Echo;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Shows the spec to write to someone who has written a regex, or the like. */
final class HabitCures {
  private static final int SHOWN = 40;

  private HabitCures() {}

  /**
   * Binds a spec. If that fails for a habit, the cure takes the place of the complaints that came
   * of it. If the spec compiles, the cure is a warning.
   */
  static <T> @Nullable T around(
      SpecSite spec, Vocabulary vocabulary, List<Member> members, Supplier<@Nullable T> binding) {
    List<Complaint> all = spec.context().complaints;
    int known = all.size();
    T bound = binding.get();
    Habits habits =
        new Habits(
            spec.text(),
            vocabulary::isType,
            name -> members.stream().anyMatch(member -> member.name().equals(name)));
    habits.first().ifPresent(span -> cure(spec, span, habits.cure(), known));
    habits.firstEscape().ifPresent(span -> warnOfEscape(spec, span));
    return bound;
  }

  private static void cure(SpecSite spec, Span span, String cure, int known) {
    List<Complaint> all = spec.context().complaints;
    String written = Echo.head(spec.text(), span.start(), span.end(), SHOWN);
    int before = all.size();
    spec.warning(span, SyntaxFault.PATTERN_AS_TEXT.message(written, cure));
    // Who has silenced the warning means the text, and needs the other complaints as they are.
    boolean silenced = all.size() == before;
    List<Complaint> own = all.subList(known, all.size());
    if (!silenced && own.stream().anyMatch(one -> one.kind() == Diagnostic.Kind.ERROR)) {
      own.removeIf(one -> one.site().equals(spec.site()));
      spec.error(span, SyntaxFault.NOT_SPEC_SYNTAX.message(written, cure));
    }
  }

  private static void warnOfEscape(SpecSite spec, Span span) {
    String escape = span.in(spec.text());
    String meant = escape.endsWith("t") ? "a tab" : "a line break";
    spec.warning(span, SyntaxFault.ESCAPE_AS_TEXT.message(escape, meant));
  }
}

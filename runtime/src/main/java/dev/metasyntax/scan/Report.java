package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.CheckedValues;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.data.Tag;
import dev.metasyntax.scan.value.Checks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects violations. Every method that checks returns whether to go on, and a quiet report says
 * no at the first violation; so one piece of code serves both {@code test} and {@code validate}.
 */
public final class Report {
  /** Keeps nothing and never changes. */
  public static final Report QUIET = new Report(0);

  /** Like {@link #QUIET}, but does not go into a value of a type that holds itself. */
  static final Report SHALLOW = new Report(0);

  static final int MOST = 100;

  private final int room;
  private final List<Finding> findings = new ArrayList<>(0);

  /** Made for the first value of a type that holds itself. */
  private @Nullable GraphWalk walk;

  /** What a user's constructor threw. */
  private @Nullable Throwable cause;

  private boolean cut;

  /** Whether a sealed type and a subtype that inherits its rules may both have reported one. */
  private boolean mayRepeat;

  /** What the parser that built the value was given; null for any other value. */
  @Nullable Object context;

  Report(int room) {
    this.room = room;
  }

  /** Starts a report that passes the values which others have found sound. */
  Report(int room, @Nullable CheckedValues sound) {
    this.room = room;
    this.walk = sound == null ? null : new GraphWalk(this, sound);
  }

  /** Returns the context of the parser that has built the value, if one has. */
  public @Nullable Object context() {
    return context;
  }

  /** Notes a violation, and returns whether to go on. */
  public boolean add(String path, String rule, Message expected) {
    return room > 0 && add(new Finding(path, rule, expected));
  }

  /** The same for a value that may be missing, which the message then says. */
  public boolean add(String path, String rule, Message expected, boolean isMissing) {
    return room > 0
        && add(path, rule, isMissing ? expected.noting(Message.of("violation.missing")) : expected);
  }

  /** The same for code that release 1.0.0 generated, which has English phrases. */
  public boolean add(String path, String rule, String phrase) {
    return room > 0 && add(path, rule, Message.of("rule.other", phrase));
  }

  boolean add(Finding finding) {
    if (room == 0 || cut) {
      return false;
    }
    cut = findings.size() - (walk == null ? 0 : walk.standIns()) >= room;
    return !cut && findings.add(finding);
  }

  /** Returns how many violations there are so far. */
  public int size() {
    return findings.size();
  }

  /** Puts the violations since a mark under a property. */
  public void prefix(int mark, String property) {
    for (int i = mark; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      findings.set(i, finding.at(Finding.join(property, finding.path())));
    }
  }

  /** Checks a member whose type has rules of its own, be it typed or a map. */
  public boolean nested(RuleValidator<?> validator, @Nullable Object value) {
    return value == null || Checks.isMissing(value) || check(validator, value);
  }

  /** Checks a value as one of the subtypes of its sealed type, which has already been entered. */
  public boolean subtype(RuleValidator<?> validator, Object value) {
    if (room > 0) {
      mayRepeat |= validator.has(RuleValidator.INHERITS);
    }
    GraphWalk entered = walk;
    if (entered == null || entered.depth == 0) {
      return validator.checkEither(value, this);
    }
    // In a type that holds itself, it takes about as much of the stack as a level of nesting does.
    entered.depth++;
    boolean goOn = validator.checkEither(value, this);
    entered.depth--;
    return goOn;
  }

  /** Checks that a map's tag names a subtype. */
  public boolean tagged(Tag tag, Object data) {
    return !tag.in(data).isEmpty() || add(tag.key(), Violation.TYPE, tag.expected());
  }

  /**
   * Runs a check that may lead back to itself.
   *
   * @param check a constant, since the objects that it has met are remembered under it
   */
  public boolean recurse(BiPredicate<Object, Report> check, @Nullable Object value) {
    if (value == null || Checks.isMissing(value) || this == SHALLOW) {
      return true;
    }
    return this == QUIET ? new Report(0).recurse(check, value) : walk().visit(check, value);
  }

  boolean check(RuleValidator<?> validator, Object value) {
    if (!validator.recursive) {
      return validator.checkEither(value, this);
    } else if (this == SHALLOW) {
      return true;
    }
    return this == QUIET ? new Report(0).check(validator, value) : walk().visit(validator, value);
  }

  private GraphWalk walk() {
    if (walk == null) {
      walk = new GraphWalk(this, new CheckedValues());
    }
    return walk;
  }

  boolean isQuiet() {
    return room == 0;
  }

  /** Notes the violations of an exception under a path. */
  void adopt(ValidationException refusal, String path) {
    for (Violation violation : refusal.violations()) {
      Message message = refusal.reasonOf(violation);
      boolean isText = message.equals(Message.ofText(violation.message()));
      add(
          Finding.join(path, violation.path()),
          violation.rule(),
          isText && !path.isEmpty() ? Message.of("rule.valid", message) : message);
    }
  }

  /** Adds the values that did not fit their types, unless a broken rule has already named them. */
  void addMismatches(Report mismatches) {
    List<Finding> broken = List.copyOf(findings);
    for (Finding mismatch : mismatches.findings) {
      boolean named = false;
      for (Finding finding : broken) {
        // A rule on the whole object says nothing about its members.
        named |=
            finding.path().isEmpty()
                ? mismatch.path().isEmpty()
                : mismatch.isWithin(finding.path());
      }
      if (!named) {
        add(mismatch);
      }
    }
    cut |= mismatches.cut;
    cause = mismatches.cause;
  }

  /** Says that the violations since a mark are about a map's key, and not about its value. */
  void markAsKeys(int mark) {
    for (int i = mark; i < findings.size(); i++) {
      findings.set(i, findings.get(i).ofKey());
    }
  }

  List<Finding> findings() {
    return findings;
  }

  void replaceAll(List<Finding> others) {
    findings.clear();
    findings.addAll(others.subList(0, Math.min(room, others.size())));
    cut |= others.size() > room;
  }

  void causedBy(Throwable thrown) {
    cause = thrown;
  }

  boolean isCut() {
    return cut;
  }

  /** Returns whether checking stopped before the end of the data. */
  boolean metLimit() {
    boolean met = cut;
    for (Finding finding : findings) {
      met |= finding.rule().equals(Violation.LIMIT);
    }
    return met;
  }

  private List<Finding> shown() {
    List<Finding> shown = new ArrayList<>();
    Set<Violation> seen = new HashSet<>();
    for (Finding finding : findings) {
      if (!mayRepeat || seen.add(finding.violation())) {
        shown.add(finding);
      }
    }
    if (cut) {
      shown.add(new Finding("", Violation.LIMIT, Message.of("violation.list-cut", room)));
    }
    return shown;
  }

  List<Violation> violations() {
    List<Violation> violations = new ArrayList<>();
    for (Finding finding : shown()) {
      violations.add(finding.violation());
    }
    return List.copyOf(violations);
  }

  private List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    for (Finding finding : shown()) {
      messages.add(finding.message());
    }
    return messages;
  }

  /** Returns the violations or, if there are none, a value. */
  <V> Verdict<V> verdict(@Nullable V value) {
    return value != null && findings.isEmpty()
        ? Verdict.valid(value)
        : Verdict.invalid(violations(), messages());
  }

  ValidationException refusal() {
    ValidationException refusal = new ValidationException(violations(), messages());
    refusal.initCause(cause);
    return refusal;
  }
}

package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.data.Tag;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects violations. Every method that checks returns whether to go on, and a quiet report says
 * no at the first violation; so one piece of code serves both {@code test} and {@code validate}.
 */
public final class Report {
  /** Keeps nothing and never changes. */
  public static final Report QUIET = new Report(0);

  static final int MOST = 100;

  private final int room;
  private final List<Finding> findings = new ArrayList<>(0);

  /**
   * The objects that each recursive check has met: true for a sound one, and false for one that is
   * still being checked. Visiting a sound object once keeps a graph from costing as much as its
   * tree; a faulty one is reported on each path to it, until the list is cut.
   */
  private @Nullable IdentityHashMap<Object, Map<Object, Boolean>> visited;

  /** What a user's constructor threw. */
  private @Nullable Throwable cause;

  private int depth;
  private boolean cut;

  Report(int room) {
    this.room = room;
  }

  /** Notes a violation, and returns whether to go on. */
  public boolean add(String path, String rule, Message expected) {
    return room > 0 && add(new Finding(path, rule, expected));
  }

  /** The same for code that release 1.0.0 generated, which has English phrases. */
  public boolean add(String path, String rule, String phrase) {
    return room > 0 && add(path, rule, Message.of("rule.other", phrase));
  }

  boolean add(Finding finding) {
    if (room == 0 || cut) {
      return false;
    }
    cut = findings.size() == room;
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
    if (depth == 0) {
      return validator.checkEither(value, this);
    }
    // In a type that holds itself, it takes about as much of the stack as a level of nesting does.
    depth++;
    boolean goOn = validator.checkEither(value, this);
    depth--;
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
    if (value == null || Checks.isMissing(value)) {
      return true;
    }
    return this == QUIET ? new Report(0).recurse(check, value) : visit(check, null, check, value);
  }

  boolean check(RuleValidator<?> validator, Object value) {
    if (!validator.recursive) {
      return validator.checkEither(value, this);
    }
    return this == QUIET
        ? new Report(0).check(validator, value)
        : visit(validator.getClass(), validator, null, value);
  }

  /** Takes a validator or a check, so that a level of nesting costs the stack no more frames. */
  private boolean visit(
      Object key,
      @Nullable RuleValidator<?> validator,
      @Nullable BiPredicate<Object, Report> check,
      Object value) {
    Map<Object, Boolean> met = visitedBy(key);
    Boolean sound = met.get(value);
    if (sound != null) {
      return sound || add(Finding.endless("", true));
    }
    if (depth >= Wording.DEEPEST) {
      add(Finding.endless("", false));
      return false;
    }
    int mark = size();
    met.put(value, false);
    depth++;
    boolean goOn =
        validator != null
            ? validator.checkEither(value, this)
            : check != null && check.test(value, this);
    depth--;
    if (size() == mark) {
      met.put(value, true);
    } else {
      met.remove(value);
    }
    return goOn;
  }

  private Map<Object, Boolean> visitedBy(Object key) {
    if (visited == null) {
      visited = new IdentityHashMap<>(2);
    }
    if (!visited.containsKey(key)) {
      visited.put(key, new IdentityHashMap<>(2));
    }
    return Objects.requireNonNull(visited.get(key));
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
  void addMisfits(Report misfits) {
    List<Finding> broken = List.copyOf(findings);
    for (Finding misfit : misfits.findings) {
      boolean named = false;
      for (Finding finding : broken) {
        named |= misfit.isWithin(finding.path());
      }
      if (!named) {
        add(misfit);
      }
    }
    cut |= misfits.cut;
    cause = misfits.cause;
  }

  /** Says that the violations since a mark are about a map's key, and not about its value. */
  void blameKeys(int mark) {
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
    List<Finding> shown = new ArrayList<>(findings);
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

package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.matching.DeepStack;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subtype that a value of a sealed type stands for, by trying to build each. The outcome
 * for each value is remembered, so a union inside another is decided once, however many of the
 * outer subtypes lead to it.
 */
final class Unions {
  /**
   * One way to read a value as a subtype.
   *
   * @param sole its one member, if the value is to be that member's and not the subtype's own
   * @param score how likely it was meant: two for each given key that the subtype has, or for a
   *     number where it wants one; one if it takes such a value bare
   */
  private record Way(
      Schema.Subtype subtype, Schema schema, Schema.@Nullable Member sole, int score) {}

  /** What became of one value. */
  private static final class Outcome {
    /** The depth at which it is being decided, or -1 once it has been. */
    int openAt;

    @Nullable Object value;
  }

  /** Deeper unions are read on another stack, since all levels would not fit one of 256 KB. */
  private static final int DEEP = 64;

  private static final int DEEP_FRAMES = 32 * Wording.DEEPEST;

  private final Intake intake;
  private final Map<Visit, Outcome> outcomes = new HashMap<>();

  /** The values that each check has passed. */
  final CheckedValues sound = new CheckedValues();

  /** The unions that are being tried on one text or number, which a list of one cannot end. */
  private final List<Schema> openForScalar = new ArrayList<>();

  Unions(Intake intake) {
    this.intake = intake;
  }

  /** Returns the built value; or else the given one, after noting its faults. */
  @Nullable Object read(UnionSchema union, List<Given> givens, Location outer) {
    Given top = givens.get(givens.size() - 1);
    if (!top.merges() && (top.value == null || union.type.isInstance(top.value))) {
      return top.value;
    }
    Location place = outer.under(union.mode);
    boolean scalar = !top.merges() && !Checks.isArray(top.value);
    if (!scalar && place.depth() >= DEEP && !DeepStack.isInUse()) {
      return DeepStack.call(DEEP_FRAMES, () -> read(union, givens, outer));
    }
    Visit visit = new Visit(union, place.mode(), givens);
    Outcome outcome = outcomes.get(visit);
    // With Not(Expr inner), a bare value could be wrapped without end.
    if (scalar
        ? openForScalar.contains(union)
        : outcome != null && outcome.openAt == place.depth()) {
      intake.faults.mismatch(place, Message.of("rule.instance", union.type.getSimpleName()));
      return top.value;
    } else if (place.depth() >= Wording.DEEPEST || (outcome != null && outcome.openAt >= 0)) {
      throw Finding.endless(place.path(), place.depth() < Wording.DEEPEST).refusal();
    } else if (outcome != null && outcome.value != null) {
      return outcome.value;
    }
    // What one text fits can depend on the unions that are open for it, and is quick to find again.
    boolean isNew = outcome == null || scalar;
    if (outcome == null) {
      outcome = new Outcome();
      outcomes.put(visit, outcome);
    }
    outcome.openAt = place.depth();
    if (scalar) {
      openForScalar.add(union);
    }
    List<Way> ways = ways(union, givens, place.mode());
    for (int i = 0; isNew && i < ways.size() && outcome.value == null; i++) {
      outcome.value = attempt(ways.get(i), givens, place, new IntakeFaults(null), null);
    }
    if (outcome.value == null && intake.faults.countValue()) {
      explain(union, ways, givens, place);
    }
    outcome.openAt = -1;
    if (scalar) {
      openForScalar.remove(union);
    }
    return outcome.value != null ? outcome.value : top.merges() ? Map.of() : top.value;
  }

  /**
   * Reports the violations of the way that has most of the keys and, of those, the fewest faults.
   */
  private void explain(UnionSchema union, List<Way> ways, List<Given> givens, Location place) {
    int most = 0;
    for (Way way : ways) {
      most = Math.max(most, way.score);
    }
    Way best = null;
    int fewest = Integer.MAX_VALUE;
    for (Way way : ways) {
      int weight = way.score == most ? weigh(way, givens, place) : Integer.MAX_VALUE;
      if (weight < fewest) {
        best = way;
        fewest = weight;
      }
    }
    List<Finding> findings = new ArrayList<>();
    int known = intake.faults.count();
    if (best != null) {
      attempt(best, givens, place, intake.faults, findings);
      Schema.Member sole = best.sole;
      if (sole != null) {
        // The user wrote no such key.
        findings.replaceAll(
            fault ->
                fault.isWithin(sole.key)
                    ? fault.at(fault.path().substring(sole.key.length()).replaceFirst("^\\.", ""))
                    : fault);
      }
    }
    if (findings.isEmpty() && intake.faults.count() == known) {
      Message expected =
          best == null
              ? Message.of("rule.object")
              : Message.of("rule.instance", union.type.getSimpleName());
      findings.add(new Finding("", Violation.TYPE, expected));
    }
    intake.faults.refuse(place, findings);
  }

  /** Counts the faults of a way. A broken rule says more than a wrong type, so it weighs less. */
  private int weigh(Way way, List<Given> givens, Location place) {
    IntakeFaults faults = new IntakeFaults(null);
    List<Finding> findings = new ArrayList<>();
    attempt(way, givens, place, faults, findings);
    int weight = 2 * faults.count();
    for (Finding fault : findings) {
      weight += fault.rule().equals(Violation.TYPE) ? 3 : 2;
    }
    return weight;
  }

  private @Nullable Object attempt(
      Way way,
      List<Given> givens,
      Location place,
      IntakeFaults faults,
      @Nullable List<Finding> findings) {
    IntakeFaults outer = intake.faults;
    intake.faults = faults;
    int before = faults.count();
    List<Given> copies = Given.copies(givens);
    Given last = copies.get(copies.size() - 1);
    Object data;
    try {
      if (way.sole == null && last.merges() && way.schema instanceof Schema.Keys) {
        // The same as below, in fewer frames.

        data = intake.record(way.schema, copies, place.under(way.schema.mode));
      } else if (way.sole == null) {
        data = intake.read(way.schema, last, place);
      } else {
        Location inside = place.under(way.schema.forMaps().mode);
        Object value = intake.read(way.sole.schema, last, inside);
        data = value == Data.ABSENT ? value : Collections.singletonMap(way.sole.key, value);
      }
    } finally {
      intake.faults = outer;
    }
    boolean wasReadWell = faults.count() == before;
    return wasReadWell || findings != null
        ? way.subtype.build(
            data == null || data == Data.ABSENT ? Map.of() : data, wasReadWell, sound, findings)
        : null;
  }

  /** Returns the ways in the order of the subtypes, but those last that would reshape the value. */
  private static List<Way> ways(UnionSchema union, List<Given> givens, Mode mode) {
    Given top = givens.get(givens.size() - 1);
    List<Given> entries = top.merges() ? RecordKeys.entries(givens) : null;
    boolean isList = entries == null && Checks.isArray(top.value);
    List<Way> ways = new ArrayList<>();
    List<Way> reshaping = new ArrayList<>(0);
    for (int i = 0; i < union.schemas.length; i++) {
      Schema.Subtype subtype = union.subtypes[i];
      Schema schema = union.schemas[i].resolve();
      Schema.Member sole = schema.forMaps() instanceof Schema.Keys keys ? keys.sole() : null;
      Schema bare = sole == null ? null : sole.schema.forMaps();
      if (entries != null) {
        int found = keysIn(schema, entries, mode);
        Way byKeys = new Way(subtype, schema, null, 2 * found);
        ways.add(byKeys);
        if (bare != null && takesMaps(bare, entries)) {
          ways.add(ways.size() - (found == 0 ? 1 : 0), new Way(subtype, schema, sole, 1));
        }
        continue;
      }
      boolean parsed = schema instanceof ParsedSchema spec && spec.reads(top.value, mode.coerce);
      if (parsed || schema instanceof UnionSchema || (schema instanceof Schema.Scalar && !isList)) {
        ways.add(new Way(subtype, schema, null, 1));
      }
      if (sole != null && bare != null && !parsed) {
        boolean fits =
            bare == Schema.ANY
                || bare instanceof UnionSchema
                || (!isList && sole.schema.resolve() instanceof ParsedSchema)
                || (bare instanceof Schema.ListOf
                    ? isList
                    : !isList && !takesMaps(bare, List.of()));
        boolean isNumber =
            top.value instanceof Number
                && bare instanceof Schema.Scalar scalar
                && Number.class.isAssignableFrom(scalar.type);
        (fits && !changesKind(top.value, bare) ? ways : reshaping)
            .add(new Way(subtype, schema, sole, isNumber ? 2 : fits ? 1 : 0));
      }
    }
    ways.addAll(reshaping);
    return ways;
  }

  /** Returns whether a number would become text or a boolean, or a boolean text. */
  private static boolean changesKind(@Nullable Object value, Schema wanted) {
    return wanted == Schema.STRING
        ? value instanceof Number || value instanceof Boolean
        : value instanceof Number
            && wanted instanceof Schema.Scalar scalar
            && scalar.type == Boolean.class;
  }

  /** A list takes keys only as the steps of a path, as in {@code command[0]}. */
  private static boolean takesMaps(Schema schema, List<Given> entries) {
    if (schema instanceof Schema.ListOf) {
      Given last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
      return last != null
          && last.rest > 0
          && new KeyFinder(String.valueOf(last.key)).element(last.rest) != null;
    }
    return schema != Schema.STRING && !(schema instanceof Schema.Scalar);
  }

  /** Returns how many of some keys a subtype has; of a sealed one, the most that any below has. */
  private static int keysIn(Schema subtype, List<Given> entries, Mode mode) {
    Schema schema = subtype.forMaps();
    int count = 0;
    if (schema instanceof Schema.Keys record) {
      for (Given entry : entries) {
        count += RecordKeys.find(record, entry, mode.and(record.mode)) == null ? 0 : 1;
      }
    } else if (schema instanceof UnionSchema || schema instanceof Schema.Tagged) {
      for (Schema below :
          schema instanceof UnionSchema union ? union.schemas : ((Schema.Tagged) schema).subtypes) {
        count = Math.max(count, keysIn(below, entries, mode.and(schema.mode)));
      }
      if (schema instanceof Schema.Tagged tagged
          && new RecordKeys.Tags().find(tagged.tag, entries, mode) != null) {
        count++;
      }
    }
    return count;
  }
}

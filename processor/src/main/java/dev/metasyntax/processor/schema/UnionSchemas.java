package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.PathStep.Way;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.ArrayList;
import java.util.List;

/** Writes out a sealed type without a tag, as all that any of its subtypes takes. */
final class UnionSchemas {
  private UnionSchemas() {}

  /** The rules of the place are the sealed type's own. */
  static Allowed of(Shape.Union union, DataSite place, PlaceSchemas places, RecordSchemas records) {
    Values values = Values.NONE;
    for (Shape.Case subtype : union.subtypes()) {
      DataSite site =
          place.as(subtype.conversion(), subtype.shape()).with(rulesFor(subtype, place));
      values = values.or(places.typed(site).values()).or(records.bareValuesOf(site));
    }
    return Allowed.of(values.without(JsonType::isMissing));
  }

  private static List<Reach> rulesFor(Shape.Case subtype, DataSite place) {
    List<Reach> rules = new ArrayList<>();
    for (Reach reach : place.rules()) {
      if (!reach.goes(Way.SUBTYPE)) {
        rules.add(reach);
      } else if (reach.next().type().equals(subtype.type())) {
        rules.add(new Reach(reach.rule(), reach.taken() + 1));
      } else if (subtype.conversion() instanceof Conversion.Instance) {
        // It is sealed too, and the rule may be for one of its subtypes.
        rules.add(reach);
      }
    }
    return rules;
  }
}

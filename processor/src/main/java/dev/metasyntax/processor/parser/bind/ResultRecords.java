package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Says how a user's record is built. */
public final class ResultRecords {
  private ResultRecords() {}

  /** Describes a record, whose validator, if it has rules, must be called. */
  public static ResultRecord ofRecord(Context context, TypeElement record) {
    ClassName name = ClassName.get(record);
    ClassName validator =
        Annotated.find(record, TypedAs.class) == null ? null : Names.generated(name, "Validator");
    // A constructor with a body of the user's may refuse values.
    boolean ownConstructor =
        ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
            .anyMatch(
                constructor -> context.elements.getOrigin(constructor) == Elements.Origin.EXPLICIT);
    List<String> arguments =
        record.getRecordComponents().stream()
            .map(component -> component.getSimpleName().toString())
            .toList();
    return new ResultRecord(
        name,
        arguments,
        true,
        validator != null || ownConstructor,
        validator,
        validator == null ? null : ContextTypes.of(record),
        null);
  }

  /** Describes a generated record. Its constructor checks the rules, but knows no context. */
  public static ResultRecord ofGenerated(
      ClassName name,
      List<Component> components,
      @Nullable ClassName validator,
      @Nullable TypeName context) {
    boolean again = validator != null && context != null;
    return new ResultRecord(
        name,
        components.stream().map(Component::name).toList(),
        false,
        validator != null,
        again ? validator : null,
        again ? context : null,
        null);
  }

  /** Returns a subtype's case with the rules of the sealed type that its member has, if any. */
  static Part.Case inFamily(Part.Case one, TypeElement family) {
    ResultRecord result = one.result();
    if (result == null
        || Annotated.find(family, TypedAs.class) == null
        || NestedSpecs.leaves(family).contains(family)
        || !family.getTypeParameters().isEmpty()) {
      return one;
    }
    ClassName rules = Names.generated(ClassName.get(family), "Validator");
    return new Part.Case(
        one.tag(), one.parts(), result.inFamily(rules), one.doc(), one.subcommand());
  }
}

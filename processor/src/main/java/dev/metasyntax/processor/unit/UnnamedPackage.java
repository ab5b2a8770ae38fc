package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.parser.model.CommandSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Complains where a generated nested type would hide a type of the unnamed package. Any other type
 * can still be named in full.
 */
final class UnnamedPackage {
  private UnnamedPackage() {}

  static void check(Context context, TypeElement type, Unit unit) {
    if (!unit.names().source().packageName().isEmpty()) {
      return;
    }
    List<RecordType> records = new ArrayList<>();
    if (unit instanceof Unit.Commands found && !found.set().isOfClasses()) {
      CommandSet set = found.set();
      set.commands().forEach(command -> records.add(command.record()));
    } else if (unit instanceof Unit.Single single && single.record() != null) {
      records.add(single.record());
    }
    List<ClassName> generated = new ArrayList<>();
    Set<String> used = new HashSet<>();
    noteUse(unit.names().source(), used);
    for (int i = 0; i < records.size(); i++) {
      RecordType record = records.get(i);
      records.addAll(record.nested());
      generated.add(record.name());
      record.components().forEach(component -> noteUse(component.type(), used));
      for (SealedType union : record.sealedTypes()) {
        generated.add(union.name());
        records.addAll(union.cases());
      }
    }
    for (ClassName name : generated) {
      if (name.enclosingClassName() != null && used.contains(name.simpleName())) {
        context.error(type, BuildFault.GENERATED_HIDES_TYPE.message(name, name.simpleName()));
      }
    }
  }

  private static void noteUse(TypeName type, Set<String> used) {
    if (JavaTypes.raw(type) instanceof ClassName name && name.packageName().isEmpty()) {
      used.add(name.topLevelClassName().simpleName());
    }
    if (type instanceof ParameterizedTypeName generic) {
      for (int i = 0; i < generic.typeArguments().size(); i++) {
        noteUse(JavaTypes.argument(generic, i), used);
      }
    }
  }
}

package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SecretComponents;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.processor.validator.syntax.RulesReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Finds the components that a rule calls {@code secret}, and those that would show one. */
public final class SecretSearch {
  private final Context context;
  private final TypeFacts types;
  private final List<RecordType> generated = new ArrayList<>();
  private final Map<ClassName, Set<String>> found = new LinkedHashMap<>();

  /** Prepares for one annotated type. */
  public SecretSearch(Context context, Specs specs) {
    this.context = context.aside();
    this.types = new TypeFacts(this.context, specs);
  }

  /** Notes a record that is generated for that type, with those nested in it. */
  public void expect(RecordType record) {
    types.expect(record);
    generated.add(record);
    record.nested().forEach(this::expect);
    record.sealedTypes().forEach(choice -> choice.cases().forEach(this::expect));
  }

  /** Notes the secrets of the rules on a record, and returns whether there are any. */
  public boolean note(RuleSet rules, ClassName record) {
    List<RuleSet.Rule> secrets = rules.rules().stream().filter(RuleSet.Rule::secret).toList();
    for (RuleSet.Rule rule : secrets) {
      note(rule.path(), record);
    }
    return !secrets.isEmpty();
  }

  /**
   * Marks the last component on a path. If a generated record holds one of the user's on the way,
   * that is marked too, since its {@code toString} is not ours.
   */
  private void note(List<PathStep> path, ClassName top) {
    TypeName owner = top;
    List<Map.Entry<ClassName, String>> components = new ArrayList<>();
    for (PathStep step : path) {
      if (step.way() == PathStep.Way.SELF) {
        types.members(top).forEach(member -> mark(top, member.name()));
      } else if (step.way() == PathStep.Way.KEY
          && step.read() != null
          && JavaTypes.raw(owner) instanceof ClassName record) {
        components.add(Map.entry(record, step.read().replace("()", "")));
      }
      owner = Holder.held(step.type());
    }
    for (int i = 0; i < components.size(); i++) {
      Map.Entry<ClassName, String> own = components.get(i);
      if (i == components.size() - 1
          || (types.isGenerated(own.getKey())
              && !types.isGenerated(components.get(i + 1).getKey()))) {
        mark(own.getKey(), own.getValue());
      }
    }
  }

  private void mark(ClassName record, String component) {
    found.computeIfAbsent(record, key -> new LinkedHashSet<>()).add(component);
  }

  /** Returns whether the rules of a type, or of any that it holds, call something a secret. */
  public boolean isIn(TypeName type) {
    return isIn(type, new HashSet<>());
  }

  private boolean isIn(TypeName declared, Set<TypeName> seen) {
    if (isOfJdk(declared)) {
      return false;
    }
    TypeName type = types.innermost(declared);
    if (!seen.add(JavaTypes.raw(type))) {
      return false;
    }
    ClassName record = types.recordFor(type);
    boolean any = isDeclaredBy(type);
    for (TypeName inner : types.held(record == null ? type : record, true).toList()) {
      any |= isIn(inner, seen);
    }
    return any;
  }

  /** Such a type has no rules. Most components have one, and javac need not be asked about it. */
  private static boolean isOfJdk(TypeName type) {
    return type.isPrimitive()
        || (type instanceof ClassName name && name.packageName().startsWith("java."))
        || (type instanceof ParameterizedTypeName generic
            && isOfJdk(generic.rawType())
            && generic.typeArguments().stream().allMatch(SecretSearch::isOfJdk));
  }

  /** Returns whether the rules of just this type call something a secret, which is then marked. */
  public boolean isDeclaredBy(TypeName type) {
    TypeElement withRules = types.withRules(type);
    List<RuleNode> secrets =
        (withRules == null ? List.<TypeElement>of() : RuleText.sources(context, withRules))
            .stream()
                .filter(source -> RuleText.textOf(source).contains(WrittenRule.SECRET))
                .filter(
                    source ->
                        !VocabularyReader.read(context, source)
                            .checks()
                            .containsKey(WrittenRule.SECRET))
                .flatMap(source -> RulesReader.read(RuleText.textOf(source)).tree().stream())
                .filter(rule -> rule.checks().leaves().anyMatch(SecretSearch::isSecret))
                .toList();
    for (RuleNode rule : secrets) {
      String name = Spelling.component(String.valueOf(rule.path().get(0).text()), "key");
      if (withRules != null) {
        mark(ClassName.get(withRules), name);
        mark(Names.generated(ClassName.get(withRules), "Record"), name);
      }
    }
    return !secrets.isEmpty();
  }

  /** Like {@link #isDeclaredBy}, with the sealed types above, as which the value may be meant. */
  public boolean isDeclaredFor(TypeName type) {
    TypeElement element = context.java.element(type);
    boolean any = isDeclaredBy(type);
    for (TypeMirror parent : element == null ? List.<TypeMirror>of() : element.getInterfaces()) {
      if (parent instanceof DeclaredType above
          && above.asElement().getModifiers().contains(Modifier.SEALED)) {
        any |= isDeclaredFor(ClassName.get((TypeElement) above.asElement()));
      }
    }
    return any;
  }

  private static boolean isSecret(RuleNode.Expr check) {
    return check instanceof RuleNode.Call call && call.name().equals(WrittenRule.SECRET);
  }

  /**
   * Returns all that is marked, and each generated component that holds a user's record with a
   * secret.
   */
  public SecretComponents result() {
    for (RecordType record : generated) {
      for (Component component : record.components()) {
        if (isIn(component.type()) && !hidesItself(types.innermost(component.type()))) {
          mark(record.name(), component.name());
        }
      }
    }
    return new SecretComponents(found);
  }

  private boolean hidesItself(TypeName type) {
    TypeElement element = context.java.element(type);
    return types.isGenerated(type) || (element != null && types.hasGeneratedRecord(element));
  }
}

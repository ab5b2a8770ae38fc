package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.Uses;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.plan.Lowering;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.processor.parser.syntax.SpecReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Finds the specs of other types, and binds them anew in place, as parts of the spec that names
 * them.
 */
final class NestedSpecs {
  /** Specs that hold each other twice would double in size at each level. */
  private static final int MOST_TAGS = 2000;

  private final TypeElement type;
  private final @Nullable NestedSpecs outer;

  /** The subtypes that stand for the sealed member here and below, in one command of a group. */
  private final List<CommandPaths.Pick> path;

  private final Map<String, TypeElement> used = new HashMap<>();

  /** Binds the tree that these specs are in, if they are in one. */
  private @Nullable TreeBinder tree;

  /** Serves the specs of a type, which may itself be nested in another's. */
  NestedSpecs(TypeElement type, @Nullable NestedSpecs outer) {
    this(type, outer, List.of());
  }

  /** Serves one command of a group. */
  NestedSpecs(TypeElement type, @Nullable NestedSpecs outer, List<CommandPaths.Pick> path) {
    this.path = path;
    this.type = type;
    this.outer = outer;
    this.tree = outer == null ? null : outer.tree;
    use(type, new HashSet<>());
  }

  /** Serves the subtypes of a type that holds itself. */
  static NestedSpecs within(TreeBinder tree, TypeElement family) {
    NestedSpecs specs = new NestedSpecs(family, null);
    specs.tree = tree;
    return specs;
  }

  Collection<TypeElement> used() {
    return used.values();
  }

  /** Returns the call of a type that holds itself, or null after a complaint. */
  @Nullable NodeCall call(SpecContext in, TypeElement family, Span span, NodeCall.Role role) {
    if (tree != null) {
      tree.reach(family);
      return new NodeCall(ClassName.get(family), NodeCall.Role.INNER, 0, null);
    }
    Tree whole = new TreeBinder(in, span, false).bind(family);
    return whole == null ? null : new NodeCall(ClassName.get(family), role, 0, whole);
  }

  /** Also knows the specs that another type uses. */
  NestedSpecs using(TypeElement other) {
    use(other, new HashSet<>());
    return this;
  }

  private boolean isPicked(TypeElement subtype) {
    return !path.isEmpty() && subtype.equals(path.get(0).subtype());
  }

  /** Returns whether the command at hand decides on a member, so that it is not optional there. */
  boolean picks(@Nullable TypeElement family) {
    return !path.isEmpty() && path.get(0).family().equals(family);
  }

  /** Returns whether the command at hand is a group's own, with no command after it. */
  boolean picksNone() {
    return !path.isEmpty() && path.get(0).subtype() == null;
  }

  private void use(TypeElement user, Set<TypeElement> seen) {
    Annotated uses = Annotated.find(user, Uses.class);
    for (Object value : uses == null ? List.of() : uses.list("value")) {
      if (value instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement element
          && seen.add(element)) {
        if (hasSpec(element)) {
          used.putIfAbsent(element.getSimpleName().toString(), element);
        }
        use(element, seen);
      }
    }
  }

  /** Returns the type with a spec that {@code @Uses} brings in under a name, if any. */
  @Nullable TypeElement named(String name) {
    return used.get(name);
  }

  /** Returns whether a type has a spec, or is a sealed family of which some member has. */
  static boolean hasSpec(TypeElement type) {
    return leaves(type).stream().anyMatch(leaf -> declaring(leaf) != null);
  }

  /**
   * Returns the types that a sealed one permits, at any depth and in their order; any other is its
   * own.
   */
  static List<TypeElement> leaves(TypeElement type) {
    if (!type.getModifiers().contains(Modifier.SEALED)
        || type.getKind() != ElementKind.INTERFACE
        || declaring(type) != null) {
      return List.of(type);
    }
    return type.getPermittedSubclasses().stream()
        .map(permitted -> (TypeElement) ((DeclaredType) permitted).asElement())
        .flatMap(permitted -> leaves(permitted).stream())
        .distinct()
        .toList();
  }

  /**
   * Returns the type that carries a type's spec: itself or, for a generated record, its interface.
   */
  static @Nullable TypeElement declaring(TypeElement type) {
    if (Annotated.find(type, Metasyntax.class) != null) {
      return type;
    }
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement source
          && Annotated.find(source, Metasyntax.class) != null
          && Names.generated(ClassName.get(source), "Record").equals(ClassName.get(type))) {
        return source;
      }
    }
    return null;
  }

  /** Returns a case for each spec of a type, or null after a complaint. */
  @Nullable List<Part.Case> bind(SpecContext in, TypeElement family, Span span) {
    TypeElement picked = picks(family) ? path.get(0).subtype() : null;
    List<TypeElement> leaves = picked != null ? List.of(picked) : leaves(family);
    int tag = in.tags().count();
    leaves.forEach(leaf -> in.tags().next());
    in.spans().put(tag, span);
    List<Part.Case> cases = new ArrayList<>();
    for (TypeElement leaf : leaves) {
      TypeElement source = declaring(leaf);
      if (source != null && holds(source)) {
        in.spec().error(span, SlotFault.SPEC_HOLDS_ITSELF.message(source.getSimpleName()));
        return null;
      }
      Part.Case one = bindSubtype(in, family, leaf, tag + cases.size(), span, false);
      if (one == null) {
        return null;
      }
      cases.add(ResultRecords.inFamily(one, family));
    }
    return cases;
  }

  /**
   * Returns the case for one spec of a type, or null after a complaint.
   *
   * @param reports whether it has no parser of its own to report its faults; else only the first is
   *     repeated
   */
  Part.@Nullable Case bindSubtype(
      SpecContext in, TypeElement family, TypeElement leaf, int tag, Span span, boolean reports) {
    TypeElement source = declaring(leaf);
    if (leaf.asType().getKind() == TypeKind.ERROR) {
      in.context().unresolved(in.spec().site(), "a subtype of " + family.getSimpleName());
      return null;
    }
    Diagnosis fault =
        source == null
            ? SlotFault.SUBTYPE_WITHOUT_SPEC.message(leaf.getSimpleName(), family.getSimpleName())
            : !in.context().java.canReach(source)
                ? SlotFault.NESTED_NOT_VISIBLE.message(source.getSimpleName())
                : tag > MOST_TAGS ? SlotFault.NESTED_TOO_LARGE.message(MOST_TAGS) : null;
    if (fault != null) {
      in.spec().error(span, fault);
      return null;
    }
    Context context = in.context().aside();
    Part.Case bound = bindAside(context, in, Objects.requireNonNull(source), tag, reports);
    in.context().unresolved |= context.unresolved;
    if (reports) {
      in.context().complaints.addAll(context.complaints);
    } else if (context.errors() > 0) {
      in.spec()
          .error(
              span,
              SlotFault.NESTED_SPEC_FAULTY.message(source.getSimpleName(), firstError(context)));
    }
    return context.errors() == 0 ? bound : null;
  }

  private boolean holds(TypeElement source) {
    return type.equals(source) || (outer != null && outer.holds(source));
  }

  /** Returns the first line of the first error. */
  static String firstError(Context context) {
    return context.complaints.stream()
        .filter(complaint -> complaint.kind() == Diagnostic.Kind.ERROR)
        .flatMap(complaint -> complaint.message().text().lines())
        .findFirst()
        .orElse("");
  }

  /** Reads the members of another type with a spec, whose generated types are nested in one. */
  static List<Member> membersOf(Context context, TypeElement source, ClassName owner) {
    context.checkedBefore =
        context.java.element(Names.generated(ClassName.get(source), "Parser")) != null;
    Members reader = new Members(context, owner.simpleName());
    return (source.getKind() == ElementKind.RECORD
            ? reader.ofRecord(source)
            : reader.ofInterface(source))
        .stream().map(member -> unwritten(member, owner)).toList();
  }

  private Part.@Nullable Case bindAside(
      Context context, SpecContext in, TypeElement source, int tag, boolean reports) {
    Annotated annotation = Objects.requireNonNull(context.annotation(source, Metasyntax.class));
    boolean isRecord = source.getKind() == ElementKind.RECORD;
    ClassName owner = Names.generated(ClassName.get(source), isRecord ? "Parser" : "Record");
    List<Member> members = membersOf(context, source, owner);
    Vocabulary vocabulary = VocabularyReader.read(context, source);
    if (context.errors() > 0) {
      return null;
    }
    Settings usual = in.settings();
    String placeholder = annotation.text("placeholder");
    Settings settings =
        new Settings(
            placeholder,
            usual.strict(),
            false,
            annotation.get(
                "ignoreCase",
                Boolean.class,
                (isPicked(source) && usual.ignoreCase()) || (tree != null && tree.ignoresCase())),
            usual.maxLength(),
            false,
            usual.looseSpaces() || annotation.get("looseSpaces", Boolean.class, false),
            null);
    SpecSite spec = SpecSite.of(context, annotation);
    SpecContext inner =
        new SpecContext(
            spec,
            vocabulary,
            settings,
            placeholder.isEmpty() ? in.placeholder() : placeholder,
            new NestedSpecs(
                source, this, isPicked(source) ? path.subList(1, path.size()) : List.of()),
            in.tags(),
            new HashMap<>());
    List<Node> nodes = spec.accept(SpecReader.read(spec.text()));
    SlotNames names = new SlotNames(inner, members, nodes, Set.of());
    Scope scope =
        new Scope(
            inner,
            nodes,
            isRecord ? names.withoutSigns() : names,
            new Layout(owner),
            context.docOf(source));
    List<Part> parts = scope.bind(spec.whole());
    MemberChecks.check(spec, spec.whole(), scope.names, isRecord);
    NestedOptionChecks.check(inner, parts);
    if (reports && context.errors() == 0) {
      Guesses.check(spec, nodes);
      new OrderChecks(inner).check(Lowering.ofNode(parts, settings), parts);
      new UnfillableSlots(inner).check(parts);
    }
    return new Part.Case(
        tag,
        parts,
        isRecord
            ? ResultRecords.ofRecord(context, source)
            : ResultRecords.ofGenerated(
                owner,
                scope.components,
                Annotated.find(source, TypedAs.class) == null
                    ? null
                    : Names.generated(ClassName.get(source), "Validator"),
                ContextTypes.of(source)),
        context.docOf(source).text(),
        isPicked(source));
  }

  /** In a jar, the types generated for a spec exist; its members must bind as they did before. */
  private static Member unwritten(Member member, ClassName owner) {
    Component component = member.component();
    return new Member(
        new Component(
            component.name(),
            unwritten(component.type(), owner),
            component.nullable(),
            component.typeUse(),
            component.doc()),
        member.role(),
        member.element());
  }

  private static TypeName unwritten(TypeName type, ClassName owner) {
    if (type instanceof ParameterizedTypeName generic) {
      return ParameterizedTypeName.get(
          generic.rawType(),
          generic.typeArguments().stream()
              .map(argument -> unwritten(argument, owner))
              .toArray(TypeName[]::new));
    }
    return type instanceof ClassName name && owner.equals(name.enclosingClassName())
        ? JavaTypes.pending(name.simpleName())
        : type;
  }
}

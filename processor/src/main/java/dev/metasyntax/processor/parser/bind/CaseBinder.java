package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds the branches of a named group to records: the user's own, or generated ones. */
final class CaseBinder {
  /** The cases of a group, and the type that takes them all. */
  record Bound(TypeName type, List<Part.Case> cases) {}

  private final SpecContext in;
  private final SpecSite spec;
  private final Layout layout;
  private final Javadoc doc;

  CaseBinder(SpecContext in, Layout layout, Javadoc doc) {
    this.in = in;
    this.spec = in.spec();
    this.layout = layout;
    this.doc = doc;
  }

  /** Binds a group whose member, if it has one, wants some type; returns null after a complaint. */
  @Nullable Bound bind(Node.Named node, String name, @Nullable TypeName wanted) {
    long known = in.context().errors();
    TypeElement declared = wanted == null ? null : in.context().java.element(wanted);
    Bound bound = null;
    if (wanted == null || wanted.equals(ClassName.OBJECT) || JavaTypes.isPending(wanted)) {
      ClassName type = layout.name(name);
      if (wanted != null
          && JavaTypes.isPending(wanted)
          && !wanted.equals(JavaTypes.pending(type.simpleName()))) {
        spec.error(node.span(), SlotFault.GROUP_TYPE_MISSING.message(name, JavaTypes.show(type)));
      }
      bound = new Bound(type, generate(node, type));
    } else if (wanted.equals(JavaTypes.STRING)) {
      bound = new Bound(wanted, List.of(text(node)));
    } else if (declared != null && declared.getKind() == ElementKind.RECORD) {
      List<Node> nodes =
          node.branches().size() == 1
              ? node.branches().get(0)
              : List.of(new Node.Group(node.span(), false, node.branches()));
      bound = new Bound(wanted, List.of(own(in.tags().next(), node.span(), nodes, declared)));
    } else if (declared != null && declared.getModifiers().contains(Modifier.SEALED)) {
      bound = new Bound(wanted, family(node, declared));
    } else {
      spec.error(
          node.span(),
          SlotFault.MEMBER_CANNOT_HOLD_GROUP.message(
              name,
              JavaTypes.show(wanted),
              node.branches().size() > 1
                  ? ", as a sealed interface with a record for each branch"
                  : ""));
    }
    return known == in.context().errors() ? bound : null;
  }

  /** The slots of a group that yields its text are checked, and then forgotten with their types. */
  private Part.Case text(Node.Named node) {
    int tag = reserveTags(2);
    List<Node> nodes =
        node.branches().size() == 1
            ? node.branches().get(0)
            : List.of(new Node.Group(node.span(), false, node.branches()));
    List<Part> parts =
        new Scope(in, nodes, new SlotNames(in, List.of(), nodes, Set.of()), layout.scratch(), doc)
            .bind(node.span());
    return new Part.Case(
        tag, parts, new ResultRecord(ClassName.get(String.class), List.of(), false, false, null));
  }

  private int reserveTags(int count) {
    int first = in.tags().count();
    IntStream.range(0, count).forEach(i -> in.tags().next());
    return first;
  }

  private List<Part.Case> generate(Node.Named node, ClassName type) {
    boolean choice = node.branches().size() > 1;
    int tag = reserveTags(node.branches().size());
    List<Part.Case> cases = new ArrayList<>();
    List<RecordType> records = new ArrayList<>();
    Set<String> taken =
        type.simpleNames().stream()
            .map(CaseBinder::folded)
            .collect(Collectors.toCollection(HashSet::new));
    for (List<Node> nodes : node.branches()) {
      ClassName name =
          choice ? type.nestedClass(unique(branchName(nodes, cases.size()), taken)) : type;
      Layout inner = new Layout(name);
      Scope scope = new Scope(in, nodes, new SlotNames(in, List.of(), nodes, Set.of()), inner, doc);
      List<Part> parts = scope.bind(spanOf(nodes));
      String sentence =
          (choice ? "The branch " : "The values of ")
              + spanOf(nodes).in(spec.text()).replaceAll("\\s+", " ")
              + ".";
      records.add(
          new RecordType(
              name,
              scope.components,
              choice ? type : null,
              null,
              true,
              inner.sealedTypes,
              inner.records,
              sentence));
      cases.add(
          new Part.Case(
              tag++,
              parts,
              new ResultRecord(
                  name,
                  scope.components.stream().map(Component::name).toList(),
                  false,
                  false,
                  null)));
    }
    if (choice) {
      layout.sealedTypes.add(
          new SealedType(
              type,
              "The choice of " + node.name().text() + ": one record for each branch.",
              records));
    } else {
      layout.records.addAll(records);
    }
    return cases;
  }

  private static Span spanOf(List<Node> nodes) {
    return nodes.get(0).span().to(nodes.get(nodes.size() - 1).span());
  }

  /** A branch is named after its first keyword or slot, or else by its place. */
  private static String branchName(List<Node> nodes, int index) {
    String first =
        nodes.stream()
            .flatMap(Node::flatten)
            .map(CaseBinder::word)
            .flatMap(Optional::stream)
            .findFirst()
            .orElse("");
    String name = Spelling.capitalize(Spelling.camel(first));
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0)) ? name : "Branch" + (index + 1);
  }

  private static Optional<String> word(Node node) {
    if (node instanceof Node.Slot slot) {
      return Optional.of(slot.name() != null ? slot.name().text() : slot.forms().get(0).text());
    } else if (node instanceof Node.Named named) {
      return Optional.of(named.name().text());
    }
    return node instanceof Node.Keyword keyword ? Optional.of(keyword.text()) : Optional.empty();
  }

  private static String unique(String base, Set<String> taken) {
    String name = base;
    for (int n = 2; !taken.add(folded(name)); n++) {
      name = base + n;
    }
    return name;
  }

  /** Class files whose names differ only in case are one file on some systems. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Gives each branch the record of its name, or else the one that has its slots as components. */
  private List<Part.Case> family(Node.Named node, TypeElement family) {
    List<TypeElement> records =
        NestedSpecs.leaves(family).stream()
            .filter(type -> type.getKind() == ElementKind.RECORD)
            .toList();
    int tag = reserveTags(node.branches().size());
    List<Part.Case> cases = new ArrayList<>();
    for (int i = 0; i < node.branches().size(); i++) {
      List<Node> nodes = node.branches().get(i);
      String name = branchName(nodes, i);
      List<TypeElement> fitting =
          records.stream()
              .filter(type -> type.getSimpleName().toString().equalsIgnoreCase(name))
              .toList();
      if (fitting.isEmpty()) {
        Set<String> slots = Set.copyOf(new SlotNames(in.quiet(), List.of(), nodes, Set.of()).all());
        fitting =
            records.stream()
                .filter(type -> !slots.isEmpty() && slots.equals(componentNames(type)))
                .toList();
      }
      if (fitting.size() == 1) {
        cases.add(
            ResultRecords.inFamily(own(tag + i, spanOf(nodes), nodes, fitting.get(0)), family));
      } else {
        spec.error(
            spanOf(nodes), SlotFault.BRANCH_WITHOUT_RECORD.message(family.getSimpleName(), name));
      }
    }
    return cases;
  }

  private static Set<String> componentNames(TypeElement record) {
    return record.getRecordComponents().stream()
        .map(component -> component.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  private Part.Case own(int tag, Span span, List<Node> nodes, TypeElement record) {
    Context context = in.context();
    if (!record.getTypeParameters().isEmpty() || !context.java.canReach(record)) {
      spec.error(span, SlotFault.GROUP_CANNOT_BUILD.message(record.getSimpleName()));
      return new Part.Case(tag, List.of(), null);
    }
    List<Member> members = new Members(context, layout.topName()).ofRecord(record);
    Scope scope =
        new Scope(
            in,
            nodes,
            new SlotNames(in, members, nodes, Set.of()).withoutSigns(),
            layout,
            context.docOf(record));
    List<Part> parts = scope.bind(span);
    MemberChecks.check(spec, span, scope.names, true);
    return new Part.Case(tag, parts, ResultRecords.ofRecord(context, record));
  }

  /** Binds the two slots of a map's entry; returns null after a complaint. */
  Part.@Nullable Case entry(Span span, List<Node> nodes, String map, List<TypeName> types) {
    long known = in.context().errors();
    SlotNames names = new SlotNames(in, List.of(), nodes, Set.of());
    if (names.all().size() > 2) {
      names.withoutSigns();
    }
    if (names.all().size() != 2) {
      spec.error(span, SlotFault.MAP_GROUP_SLOTS.message(map, names.all().size()));
      return null;
    }
    names.declare(types);
    int tag = in.tags().next();
    List<Part> parts = new Scope(in, nodes, names, layout, doc).bind(span);
    return known == in.context().errors() ? new Part.Case(tag, parts, null) : null;
  }
}

package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Follows the keys of rules through Java types, and learns which key each member has in a map. */
final class Paths {
  private final SpecSite spec;
  private final TypeFacts types;
  private final JavaTypes java;
  private final RulesBinder.Subject subject;
  private final Map<String, String> keys = new HashMap<>();

  /** The members, by their {@link #id}, that some rule allows to be null. */
  final Set<String> mayBeMissing = new HashSet<>();

  /**
   * A path, bound.
   *
   * @param mayBeMissing whether a typed value can lack what it leads to
   * @param member the {@link #id} of the last member on it, with {@code []} for its elements
   * @param isInMap whether it has gone into a declared map, where a rule that cannot hold is only
   *     warned of
   */
  record Bound(
      List<PathStep> steps, TypeName type, boolean mayBeMissing, String member, boolean isInMap) {
    /** Returns the type that arguments and defaults must suit. */
    TypeName enforcedType() {
      return isInMap ? ClassName.OBJECT : type;
    }

    Bound then(PathStep step, String id) {
      boolean primitive = step.type().isPrimitive();
      return new Bound(
          Stream.concat(steps.stream(), Stream.of(step)).toList(),
          step.type(),
          (mayBeMissing && !step.isEach()) || !primitive,
          id,
          isInMap);
    }

    private Bound enteringMap() {
      return new Bound(steps, type, mayBeMissing, member, true);
    }
  }

  Paths(SpecSite spec, TypeFacts types, RulesBinder.Subject subject) {
    this.spec = spec;
    this.types = types;
    this.java = spec.context().java;
    this.subject = subject;
  }

  Bound root() {
    return new Bound(List.of(), subject.type(), false, "", false);
  }

  /** Names a member; the subject and the record built for it count as one owner. */
  static String id(@Nullable TypeName owner, Member member) {
    return (owner == null ? "" : JavaTypes.raw(owner).toString()) + "#" + member.name();
  }

  String keyOf(@Nullable TypeName owner, Member member) {
    return keys.getOrDefault(id(owner, member), member.property());
  }

  List<Member> membersAt(Bound at) {
    return at.steps().isEmpty() ? subject.members() : types.members(Holder.held(at.type()));
  }

  /** Returns whether any key can follow a path. */
  boolean isOpen(Bound at) {
    return !at.steps().isEmpty() && types.isOpen(Holder.held(at.type()));
  }

  /**
   * Returns the owners of a key: the path itself or, if its type is sealed and lacks the key, each
   * subtype that has it.
   */
  List<Bound> owners(Bound at, RuleNode.Key key) {
    TypeName type = Holder.held(at.type());
    String text = key.text();
    if (text == null || isOpen(at) || find(at, text) != null) {
      return List.of(at);
    }
    List<Bound> owners =
        subtypes(at, type).stream()
            .flatMap(subtype -> owners(subtype, key).stream())
            .filter(owner -> find(owner, text) != null)
            .toList();
    return owners.isEmpty() ? List.of(at) : owners;
  }

  private List<Bound> subtypes(Bound at, TypeName type) {
    Tagging tagging = types.subtypes.tagging(type);
    List<Bound> bounds = new ArrayList<>();
    for (TypeName subtype : tagging == null ? types.subtypes.of(type) : tagging.subtypes()) {
      TypeElement element = java.element(subtype);
      if (element == null || java.canReach(element)) {
        bounds.add(
            at.then(
                new PathStep(
                    PathStep.Way.SUBTYPE, Subtypes.nameOf(subtype), "", subtype, false, tagging),
                at.member()));
      }
    }
    return bounds;
  }

  /** Returns a path one step longer, or null after a complaint. */
  @Nullable Bound step(Bound from, RuleNode.Key key, boolean last) {
    TypeName owner = Holder.held(from.type());
    String text = key.text();
    if (text == null) {
      return each(from, owner, key);
    }
    if (last && from.steps().isEmpty() && isSelf(key) && find(from, text) == null) {
      PathStep self = PathStep.of(PathStep.Way.SELF, text, "", subject.type());
      return new Bound(List.of(self), subject.type(), false, "", false);
    }
    boolean length = last && text.equals("length") && !from.steps().isEmpty();
    if (isOpen(from) && !owner.equals(ClassName.OBJECT)) {
      return inMap(from, owner, text, length && key.form() == RuleNode.Form.NAME);
    }
    String size =
        owner instanceof ArrayTypeName
            ? "length"
            : java.isA(owner, Collection.class)
                ? "size()"
                : java.isA(owner, CharSequence.class) ? "length()" : null;
    if (length && size != null) {
      return from.then(PathStep.of(PathStep.Way.LENGTH, text, size, TypeName.INT), "");
    }
    Member member = isOpen(from) ? null : find(from, text);
    if (member != null) {
      return member(from, member, text, key.span());
    }
    if (!isOpen(from) && !complain(from, key.span(), noSuchProperty(from, owner, text))) {
      return null;
    }
    return from.then(
        PathStep.dynamic(length ? PathStep.Way.LENGTH : PathStep.Way.KEY, text),
        from.member() + "." + text);
  }

  /**
   * Returns whether a key is {@code this}, which is the whole object unless a member has that key.
   */
  static boolean isSelf(RuleNode.Key key) {
    return key.form() == RuleNode.Form.NAME && "this".equals(key.text());
  }

  /** Reports a step that leads nowhere, and returns whether to take it all the same. */
  private boolean complain(Bound from, Span span, Diagnosis message) {
    if (from.isInMap()) {
      spec.warning(span, message);
    } else {
      spec.error(span, message);
    }
    return from.isInMap();
  }

  private Bound inMap(Bound from, TypeName map, String key, boolean isSize) {
    if (isSize) {
      return from.then(PathStep.of(PathStep.Way.ENTRY_COUNT, key, "size()", TypeName.INT), "")
          .enteringMap();
    }
    TypeName value = java.argumentOf(map, Map.class, 1);
    TypeName known = Holder.of(value).isOptional() ? ClassName.OBJECT : value;
    return from.then(PathStep.of(PathStep.Way.KEY, key, null, known), from.member() + "." + key)
        .enteringMap();
  }

  private Diagnosis noSuchProperty(Bound from, TypeName owner, String text) {
    List<String> names =
        Stream.concat(Stream.of(from), subtypes(from, owner).stream())
            .flatMap(at -> membersAt(at).stream())
            .filter(TypeFacts::isStored)
            .map(Member::property)
            .distinct()
            .toList();
    String hint = Nearest.hint(text, names);
    String cure =
        names.isEmpty() || names.size() > 12 || owner.toString().startsWith("java.")
            ? ""
            : "; it has " + String.join(", ", names);
    String where =
        from.steps().isEmpty()
            ? "this type"
            : "'" + PathStep.show(from.steps()) + "', a " + JavaTypes.show(owner) + ",";
    return RuleFault.UNKNOWN_PROPERTY.message(
        where, Echo.quote(text), hint.isEmpty() ? cure : hint);
  }

  @Nullable Member find(Bound at, String key) {
    List<Member> members = membersAt(at);
    String respelled = Spelling.component(key, "key");
    return Stream.<Predicate<Member>>of(
            m -> m.name().equals(key) && m.role() != Member.Role.FIELD,
            m -> m.property().equals(key),
            m -> m.property().equals(respelled),
            m -> m.name().equals("get" + key))
        .flatMap(test -> members.stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  Bound member(Bound from, Member member, String key, Span span) {
    String id = id(from.steps().isEmpty() ? null : Holder.held(from.type()), member);
    String other = keys.putIfAbsent(id, key);
    if (other != null && !other.equals(key)) {
      spec.error(
          span,
          RuleFault.KEY_SPELLED_TWICE.message(Echo.quote(other), Echo.quote(key), member.name()));
    }
    if (JavaTypes.isPending(member.type())) {
      spec.context().unresolved(spec.site(), "the type of '" + member.name() + "'");
    }
    TypeMirror mirror = java.mirror(member.type());
    if (mirror != null && !java.canReach(mirror)) {
      spec.error(
          span,
          RuleFault.PROPERTY_TYPE_NOT_VISIBLE.message(
              member.name(), JavaTypes.show(member.type())));
    }
    String read = member.role() == Member.Role.FIELD ? member.name() : member.name() + "()";
    return from.then(
        new PathStep(PathStep.Way.KEY, key, read, member.type(), isComputed(from, member), null),
        id);
  }

  /** Returns whether a member is a method of a built record that no component stands behind. */
  private boolean isComputed(Bound owner, Member member) {
    Tagging tagging =
        types.subtypes.tagging(
            owner.steps().isEmpty() ? subject.type() : Holder.held(owner.type()));
    if (tagging != null) {
      return tagging.subtypes().stream()
          .map(types::components)
          .anyMatch(components -> components != null && lacks(components, member));
    }
    List<Member> components =
        owner.steps().isEmpty()
            ? subject.components()
            : types.components(Holder.held(owner.type()));
    boolean builds = subject.built() != null || types.subtypes.tagging(subject.type()) != null;
    return builds && components != null && lacks(components, member);
  }

  private static boolean lacks(List<Member> components, Member member) {
    return components.stream()
        .noneMatch(component -> component.property().equals(member.property()));
  }

  private @Nullable Bound each(Bound from, TypeName owner, RuleNode.Key key) {
    boolean ofMap = key.form() == RuleNode.Form.EACH_VALUE;
    PathStep.Way way = ofMap ? PathStep.Way.EACH_VALUE : PathStep.Way.EACH_ELEMENT;
    PathStep step = types.eachOf(owner);
    if (step != null && step.way() == way) {
      return from.then(step, from.member() + "[]");
    }
    String cure =
        step == null ? "" : ofMap ? "; for its elements, write []" : "; for its values, write .*";
    Diagnosis fault =
        RuleFault.PATH_INTO_NO_CONTAINER.message(
            PathStep.show(from.steps()),
            JavaTypes.show(owner),
            ofMap ? "is no map" : "has no elements",
            cure);
    return owner.equals(ClassName.OBJECT) || complain(from, key.span(), fault)
        ? from.then(PathStep.dynamic(way, ""), from.member() + "[]")
        : null;
  }
}

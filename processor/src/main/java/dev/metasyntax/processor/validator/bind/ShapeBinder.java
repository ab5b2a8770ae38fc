package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Readers;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Shape;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out which keys a type has, and which slot type reads the text under each. */
final class ShapeBinder {
  private final JavaTypes java;
  private final TypeFacts types;
  private final Readers readers;
  private final Paths paths;
  private final SpecSite spec;
  private final Conversions conversions;
  private final Map<ClassName, Shape> records = new LinkedHashMap<>();
  private final Set<ClassName> entered = new HashSet<>();

  ShapeBinder(
      SpecSite spec, Vocabulary vocabulary, TypeFacts types, Paths paths, Conversions conversions) {
    this.spec = spec;
    this.conversions = conversions;
    this.java = spec.context().java;
    this.types = types;
    this.readers = new Readers(spec, vocabulary);
    this.paths = paths;
  }

  /** Returns the records that the shapes so far name, inner ones first. */
  Map<ClassName, Shape> records() {
    return records;
  }

  /** Returns the keys of some members; the owner is null for the subject. */
  Shape.Keys keys(@Nullable TypeName owner, List<Member> members) {
    Map<String, Shape> keys = new LinkedHashMap<>();
    for (Member member : members) {
      keys.putIfAbsent(paths.keyOf(owner, member), of(member.type(), 0));
    }
    Map<String, List<String>> aliases = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(keys.keySet());
    for (Member member : members) {
      String key = paths.keyOf(owner, member);
      for (String alias : KeyAliases.of(member)) {
        if (taken.add(alias)) {
          aliases.computeIfAbsent(key, own -> new ArrayList<>()).add(alias);
        } else if (!alias.equals(key) && !aliases.getOrDefault(key, List.of()).contains(alias)) {
          spec.warning(
              spec.whole(), RuleFault.ALIAS_TAKEN.message(Echo.quote(alias), member.name()));
        }
      }
    }
    return new Shape.Keys(keys, aliases);
  }

  /** Returns the shape of a sealed type without a tag; null if no map or value can become one. */
  Shape.@Nullable Union union(TypeName type) {
    List<ClassName> subtypes = types.untaggedSubtypes(type);
    if (subtypes.isEmpty() || !(type instanceof ClassName sealed)) {
      return null;
    }
    List<Shape.Case> cases = new ArrayList<>();
    for (ClassName subtype : subtypes) {
      Shape keys = asMap(subtype);
      // That a record of one component can be read as text says no more than its bare value does.
      boolean byKeys = keys != null && parserOf(subtype) == null && !hasOwnType(subtype);
      cases.add(
          new Shape.Case(
              subtype, keys != null && byKeys ? keys : of(subtype), conversions.of(subtype, "")));
    }
    return new Shape.Union(
        sealed, cases, types.withRules(type) == null ? null : Names.generated(sealed, "Validator"));
  }

  /** Returns the parser that reads text as a type; a custom type for it comes first. */
  @Nullable ClassName parserOf(TypeName type) {
    ClassName parser = types.parserOf(type);
    return parser == null || hasOwnType(type) ? null : parser;
  }

  Shape of(TypeName type) {
    return of(type, 0);
  }

  /**
   * The depth is limited, since {@code class Tree extends ArrayList<Tree>} has no last element
   * type.
   */
  private Shape of(TypeName declared, int depth) {
    TypeName type = Holder.held(declared);
    TypeMirror mirror = java.mirror(type);
    if (depth > SpecText.DEEPEST || (mirror != null && !java.canReach(mirror))) {
      return Shape.Stock.ANY;
    }
    if (type.equals(JavaTypes.STRING) || type.equals(ClassName.get(CharSequence.class))) {
      return Shape.Stock.STRING;
    }
    if (type.box().equals(TypeName.BOOLEAN.box())) {
      return Shape.Stock.BOOLEAN;
    }
    if (java.isEnum(type)) {
      return new Shape.Constants(type);
    }
    Shape asMap = asMap(type);
    ClassName parser = parserOf(type);
    if (parser != null) {
      return new Shape.Parsed(
          parser,
          JavaTypes.show(type).replaceFirst(".*\\.", ""),
          asMap == null ? Shape.Stock.ANY : asMap);
    }
    // A sealed type is read as one of its subtypes, even if it has a factory.
    Readers.Typed reader =
        types.untaggedSubtypes(type).isEmpty() || hasOwnType(type) ? readerOf(type) : null;
    if (reader != null) {
      return text(reader, type, asMap);
    }
    if (asMap != null) {
      return asMap;
    }
    PathStep each = types.eachOf(type);
    // Any other class of collection is taken only as an instance, which reading would lose.
    if (each == null || !Conversions.isRebuilt(type)) {
      return Shape.Stock.ANY;
    }
    Shape inner = of(each.type(), depth + 1);
    return each.way() == PathStep.Way.EACH_ELEMENT
        ? new Shape.ListOf(inner)
        : new Shape.MapOf(of(JavaTypes.argument(type, 0), depth + 1), inner);
  }

  private @Nullable Shape asMap(TypeName type) {
    TypeElement withRules = types.withRules(type);
    if (withRules != null) {
      return new Shape.Validated(Names.generated(ClassName.get(withRules), "Validator"));
    }
    ClassName generated = types.recordFor(type);
    if (!((generated == null ? type : generated) instanceof ClassName record)) {
      return null;
    }
    List<Member> components = types.components(record);
    if (components == null && types.untaggedSubtypes(type).isEmpty()) {
      return null;
    } else if (entered.add(record)) {
      records.put(
          record,
          components != null ? keys(record, components) : Objects.requireNonNull(union(type)));
    }
    return new Shape.Named(record);
  }

  /**
   * Returns how a slot would read a member: by a built-in or custom type, a factory method, or as
   * the one component of its record. Returns null if it could not.
   */
  Readers.@Nullable Typed readerOf(TypeName type) {
    Readers.Typed typed = readers.forJavaType(type);
    // A list has a factory, List.of, but is read element by element.
    if (typed == null && !Conversions.isRebuilt(type) && !type.equals(ClassName.OBJECT)) {
      typed = readers.converted(type);
    }
    if (typed == null) {
      return null;
    } else if (typed.reader() instanceof Reader.Custom custom) {
      boolean canRead =
          custom.converter() == null ? typed.converter() != null : canCall(custom.converter());
      return canRead ? typed : null;
    }
    return typed.reader() instanceof Reader.BuiltIn || typed.converter() != null ? typed : null;
  }

  /**
   * Returns whether the user has defined a type for it, or it is one that a built-in type yields.
   */
  private boolean hasOwnType(TypeName type) {
    return readers.forJavaType(type) != null && readerOf(type) != null;
  }

  private Shape text(Readers.Typed typed, TypeName type, @Nullable Shape asMap) {
    Converter converter = typed.converter();
    if (converter == null) {
      return new Shape.Text(typed.reader(), type.box(), asMap, null);
    }
    Shape from =
        typed.reader() instanceof Reader.Literals
            ? of(converter.from())
            : new Shape.Text(typed.reader(), converter.from().box(), null, null);
    return new Shape.Text(typed.reader(), type.box(), asMap, new Shape.Converted(from, converter));
  }

  /** Returns the shape of a subtype that a tag has named, which is always given as a map. */
  Shape byKeys(TypeName type) {
    return Objects.requireNonNullElse(asMap(type), Shape.Stock.ANY);
  }

  private boolean canCall(@Nullable StaticMethod converter) {
    TypeElement owner = converter == null ? null : java.element(converter.owner());
    return converter != null
        && converter.context() == null
        && owner != null
        && ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
            .anyMatch(
                method ->
                    method.getSimpleName().contentEquals(converter.name())
                        && java.canReach(method));
  }
}

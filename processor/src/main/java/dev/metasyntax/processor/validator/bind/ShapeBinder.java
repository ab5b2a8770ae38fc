package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Readers;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<ClassName, Shape.Keys> records = new LinkedHashMap<>();
  private final Set<ClassName> entered = new HashSet<>();

  ShapeBinder(SpecSite spec, Vocabulary vocabulary, TypeFacts types, Paths paths) {
    this.java = spec.context().java;
    this.types = types;
    this.readers = new Readers(spec, vocabulary);
    this.paths = paths;
  }

  /** Returns the records that the shapes so far name, inner ones first. */
  Map<ClassName, Shape.Keys> records() {
    return records;
  }

  /** Returns the keys of some members; the owner is null for the subject. */
  Shape.Keys keys(@Nullable TypeName owner, List<Member> members) {
    Map<String, Shape> keys = new LinkedHashMap<>();
    for (Member member : members) {
      keys.putIfAbsent(paths.keyOf(owner, member), of(member.type(), 0));
    }
    return new Shape.Keys(keys);
  }

  Shape of(TypeName type) {
    return of(type, 0);
  }

  /** A class can be a list of itself, so the depth is limited. */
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
    Reader reader = readerOf(type);
    if (reader != null) {
      return new Shape.Text(reader, type.box(), asMap);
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
    TypeElement ruled = types.ruled(type);
    if (ruled != null) {
      return new Shape.Validated(Names.generated(ClassName.get(ruled), "Validator"));
    }
    List<Member> components = types.components(type);
    if (components == null || !(type instanceof ClassName record)) {
      return null;
    }
    if (entered.add(record)) {
      records.put(record, keys(record, components));
    }
    return new Shape.Named(record);
  }

  /** Returns the built-in or custom type that a slot would read a member as, or null. */
  @Nullable Reader readerOf(TypeName type) {
    Readers.Typed typed = readers.forJavaType(type);
    Reader reader = typed == null ? null : typed.reader();
    return reader instanceof Reader.BuiltIn
            || (reader instanceof Reader.Custom custom && canCall(custom.converter()))
        ? reader
        : null;
  }

  private boolean canCall(@Nullable StaticMethod converter) {
    TypeElement owner = converter == null ? null : java.element(converter.owner());
    return converter != null
        && owner != null
        && ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
            .anyMatch(
                method ->
                    method.getSimpleName().contentEquals(converter.name())
                        && java.canReach(method));
  }
}

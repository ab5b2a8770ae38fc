package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Spelling;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Something that a slot or a rule can be bound to: an accessor, a field or a parameter.
 *
 * @param element its declaration; a derived component has none
 */
public record Member(Component component, Role role, @Nullable Element element) {
  /** How a member takes part in binding. */
  public enum Role {
    /** Needs a slot, and can take an unnamed one. */
    OWN,
    /** Needs a slot, but only by name, since compilers order inherited members differently. */
    INHERITED,
    /** Has a body, so it can do without a slot. */
    CONCRETE,
    /** A visible field. */
    FIELD
  }

  /** Returns the member of a component that the user did not declare. */
  public static Member derived(Component component) {
    return new Member(component, Role.OWN, null);
  }

  /** Returns the name as declared. */
  public String name() {
    return component.name();
  }

  /** Returns the declared type. */
  public TypeName type() {
    return component.type();
  }

  /** Returns whether a generated record must supply this member. */
  public boolean isAbstract() {
    return role == Role.OWN || role == Role.INHERITED;
  }

  /**
   * Returns the name of the property: {@code age} for {@code getAge}, {@code id} for {@code getID}.
   */
  public String property() {
    boolean getter = element != null && element.getKind() == ElementKind.METHOD;
    String bare = name().replaceFirst("^((get|is)(?=\\p{Lu})|get(?=[a-rt-z]\\p{Lu}))", "");
    if (!getter || bare.equals(name())) {
      return name();
    }
    return bare.matches("\\p{Lu}+") ? bare.toLowerCase(Locale.ROOT) : Spelling.decapitalize(bare);
  }
}

package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.time.DateTimeException;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Small pieces that all generated types share. */
public final class Code {
  /** A variable of such a name would hide the start of a qualified name. */
  private static final Set<String> PACKAGE_ROOTS = Set.of("java", "dev");

  /** What a user's converter or check throws to refuse a value. */
  public static final CodeBlock REFUSALS =
      CodeBlock.of(
          "$T | $T | $T",
          IllegalArgumentException.class,
          ArithmeticException.class,
          DateTimeException.class);

  private Code() {}

  /** Returns users' text for a doc comment or a line comment, where it stays text. */
  static String doc(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              boolean closes = c == '/' && out.length() > 0 && out.charAt(out.length() - 1) == '*';
              if (c == '<' || c == '>' || c == '&') {
                out.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
              } else if (c == '@' || c == '\\' || closes) {
                out.append("&#").append(c).append(';');
              } else {
                out.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
              }
            });
    return out.toString();
  }

  /** Returns a spec for a doc comment, as readable as is safe. */
  public static String spec(String spec) {
    String line = spec.strip().replaceAll("\\s*\\R\\s*", " ");
    boolean plain = line.matches("[^{}\\\\@\\p{Cntrl}]*") && !line.contains("*/");
    return plain ? "{@code " + line + "}" : "<code>" + doc(line) + "</code>";
  }

  /** Returns the modifiers of a public or package-private type. */
  public static Modifier[] visibility(boolean isPublic) {
    return isPublic ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  /** Starts a method that overrides another. */
  public static MethodSpec.Builder override(String name, Modifier access) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(access);
  }

  /** Returns an annotation that silences some warnings. */
  public static AnnotationSpec suppress(String... warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    CodeBlock list = strings(List.of(warnings));
    return annotation.addMember("value", warnings.length == 1 ? "$L" : "{$L}", list).build();
  }

  /** Silences what the user's own types may provoke, where the user could not mend it. */
  public static AnnotationSpec suppressUsersWarnings() {
    return suppress(
        "deprecation",
        "removal",
        "exports",
        "rawtypes",
        "serial",
        "NullAway",
        "UnusedVariable",
        "JavaLangClash",
        "AlreadyChecked");
  }

  /** Returns the field that fixes the version of a serial form. */
  public static FieldSpec serialVersion() {
    return FieldSpec.builder(
            long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("1L")
        .build();
  }

  /** Returns string literals with commas between. */
  public static CodeBlock strings(List<String> texts) {
    return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(", "));
  }

  /** Returns the literal of a string, a boolean, a char or a primitive number. */
  public static CodeBlock literal(Object value) {
    if (value instanceof Character c) {
      return c >= ' ' && c < 0x7F && c != '\'' && c != '\\'
          ? CodeBlock.of("'$L'", c)
          : CodeBlock.of("(char) $L", (int) c);
    }
    if (value instanceof Short || value instanceof Byte) {
      return CodeBlock.of("($L) $L", value instanceof Byte ? "byte" : "short", value);
    }
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      double infinite = number.doubleValue();
      String name = infinite > 0 ? "POSITIVE_INFINITY" : infinite < 0 ? "NEGATIVE_INFINITY" : "NaN";
      return CodeBlock.of("$T.$L", value.getClass(), name);
    }
    String suffix = value instanceof Long ? "L" : value instanceof Float ? "f" : "";
    return value instanceof String
        ? CodeBlock.of("$S", value)
        : CodeBlock.of("$L$L", value, suffix);
  }

  /** Returns a type without its arguments, also as the element of an array. */
  public static TypeName erased(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erased(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Returns what a field of a type holds before it is set. */
  public static String zero(TypeName type) {
    return !type.isPrimitive() ? "null" : type.equals(TypeName.BOOLEAN) ? "false" : "0";
  }

  /** Returns an unused name; the second of a kind ends in 2. */
  public static String fresh(Set<String> taken, String base) {
    String plain = NameAllocator.toJavaIdentifier(base);
    String name = plain;
    for (int n = 2;
        SourceVersion.isKeyword(name) || PACKAGE_ROOTS.contains(name) || !taken.add(name);
        n++) {
      name = plain + n;
    }
    return name;
  }
}

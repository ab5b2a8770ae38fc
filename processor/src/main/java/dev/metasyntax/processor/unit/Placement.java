package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.bind.Recursion;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Complains about annotations that stand where they can do nothing. */
final class Placement {
  private final Context context;
  private final TypeElement type;

  Placement(Context context, TypeElement type) {
    this.context = context;
    this.type = type;
  }

  /** Returns whether the annotations of the type itself can be acted on. */
  boolean isRight(
      @Nullable Annotated syntax,
      @Nullable Annotated typedAs,
      @Nullable Annotated commands,
      @Nullable Annotated grammar) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      checkMethod(method, commands != null);
    }
    long known = context.errors();
    ElementKind kind = type.getKind();
    boolean isInterface = kind == ElementKind.INTERFACE;
    refuse(commands, !isInterface, CommandFault.COMMANDS_MISPLACED.message());
    refuse(
        syntax,
        !isInterface && kind != ElementKind.RECORD,
        BuildFault.METASYNTAX_MISPLACED.message());
    refuse(
        typedAs,
        !isInterface && kind != ElementKind.RECORD && kind != ElementKind.CLASS,
        RuleFault.TYPED_AS_MISPLACED.message());
    refuse(syntax, commands != null, CommandFault.SPEC_BESIDE_COMMANDS.message());
    refuse(typedAs, commands != null, CommandFault.RULES_BESIDE_COMMANDS.message());
    refuse(
        grammar,
        !isInterface
            || !type.getModifiers().contains(Modifier.SEALED)
            || syntax != null
            || commands != null,
        SlotFault.GRAMMAR_MISPLACED.message());
    refuse(
        syntax,
        hasPrecedence(syntax) && !Recursion.isPartOfGrammar(type),
        SlotFault.PRECEDENCE_OF_NO_OPERATOR.message(type.getSimpleName()));
    Annotated any =
        commands != null ? commands : syntax != null ? syntax : grammar != null ? grammar : typedAs;
    refuse(any, !context.java.canReach(type), BuildFault.PRIVATE_TYPE.message());
    refuse(
        any,
        !type.getTypeParameters().isEmpty() && (isInterface || syntax != null),
        BuildFault.GENERIC_TYPE.message());
    refuse(
        any,
        commands == null && syntax != null && isInterface && !permitsRecord(),
        BuildFault.RECORD_NOT_PERMITTED.message());
    return known == context.errors();
  }

  /** A sealed interface that does not permit its record gets only a validator. */
  boolean permitsRecord() {
    String record = Names.generated(ClassName.get(type), "Record").simpleName();
    return !type.getModifiers().contains(Modifier.SEALED)
        || type.getPermittedSubclasses().stream().anyMatch(t -> t.toString().endsWith(record));
  }

  private void checkMethod(ExecutableElement method, boolean inCommands) {
    Annotated syntax = Annotated.find(method, Metasyntax.class);
    Set<Modifier> modifiers = method.getModifiers();
    refuse(
        syntax,
        // A generic interface can only be the base of one with @Commands.
        !inCommands
            && !(type.getKind() == ElementKind.INTERFACE && !type.getTypeParameters().isEmpty()),
        CommandFault.COMMAND_WITHOUT_COMMANDS.message());
    refuse(
        syntax,
        inCommands && (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)),
        CommandFault.COMMAND_IS_STATIC.message());
    refuse(
        syntax,
        hasPrecedence(syntax),
        SlotFault.PRECEDENCE_OF_NO_OPERATOR.message(method.getSimpleName()));
    refuse(
        Annotated.find(method, TypedAs.class), syntax == null, RuleFault.RULES_ON_METHOD.message());
  }

  private static boolean hasPrecedence(@Nullable Annotated syntax) {
    return syntax != null
        && (syntax.value("precedence") != null || syntax.value("associativity") != null);
  }

  private void refuse(@Nullable Annotated use, boolean misplaced, Diagnosis message) {
    if (use != null && misplaced) {
      context.error(new Site(use.element(), use.mirror(), null), message);
    }
  }
}

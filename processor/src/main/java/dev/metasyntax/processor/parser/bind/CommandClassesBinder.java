package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Binds commands that are records: the subtypes of a sealed interface, or the paths of a group. */
public final class CommandClassesBinder {
  private final Context context;
  private final TypeElement type;
  private final Settings settings;
  private final Shadowing shadowing;
  private final List<Command> commands = new ArrayList<>();

  private CommandClassesBinder(Context context, TypeElement type, Settings settings) {
    this.context = context;
    this.type = type;
    this.settings = settings;
    this.shadowing = new Shadowing(settings);
  }

  /** Returns the commands of a sealed interface or of a group, or null after a complaint. */
  public static @Nullable CommandSet bind(
      Context context, TypeElement type, Names names, Settings settings) {
    long known = context.errors();
    CommandClassesBinder binder = new CommandClassesBinder(context, type, settings);
    Annotated annotation = Annotated.find(type, Commands.class);
    if (annotation != null && !annotation.text("options").isBlank()) {
      context.error(
          annotation.site("options"),
          CommandFault.OPTIONS_ON_CLASSES.message(
              annotation.text("options").strip(), type.getSimpleName()));
    }
    NestedSpecs.leaves(type).stream().filter(binder::isFit).forEach(binder::add);
    if (binder.commands.size() > CommandsBinder.MOST_COMMANDS) {
      context.error(
          type,
          CommandFault.COMMAND_COUNT.message(CommandsBinder.MOST_COMMANDS, binder.commands.size()));
    }
    TypeElement family = Objects.requireNonNullElse(CommandPaths.familyOf(type), type);
    String doc = context.docOf(type).text();
    return known != context.errors() || context.unresolved
        ? null
        : new CommandSet(
            names,
            names.source(),
            settings,
            SharedOptions.none(settings).grammar(),
            binder.commands,
            TypeName.VOID,
            List.of(),
            doc.isEmpty() ? context.docOf(family).text() : doc);
  }

  private boolean isFit(TypeElement record) {
    long known = context.errors();
    Annotated spec = context.annotation(record, Metasyntax.class);
    if (record.asType().getKind() == TypeKind.ERROR) {
      context.unresolved(Site.of(type), "a subtype of " + type.getSimpleName());
    } else if (spec == null || record.getKind() != ElementKind.RECORD) {
      context.error(type, CommandFault.SUBTYPE_IS_NO_COMMAND.message(record.getSimpleName()));
    } else if (!context.java.canReach(record)) {
      context.error(type, SlotFault.NESTED_NOT_VISIBLE.message(record.getSimpleName()));
    } else if (!record.equals(type)) {
      checkSettings(spec);
    }
    return known == context.errors();
  }

  /** A command may repeat a setting, for the sake of its own parser, but not differ in one. */
  private void checkSettings(Annotated spec) {
    Annotated all = Objects.requireNonNull(Annotated.find(type, Commands.class));
    for (ExecutableElement attribute : spec.mirror().getElementValues().keySet()) {
      String name = attribute.getSimpleName().toString();
      if (!name.equals("value") && !spec.list(name).toString().equals(all.list(name).toString())) {
        context.error(spec.site(name), CommandFault.SETTING_ON_COMMAND.message(name));
      }
    }
  }

  private void add(TypeElement record) {
    boolean first = true;
    for (List<CommandPaths.Pick> path : CommandPaths.of(record)) {
      // Each path has the faults of the group again, and another type reports its own.
      Context aside = context.aside();
      FlatGrammar grammar = bind(aside, record, path);
      context.unresolved |= aside.unresolved;
      if (record.equals(type) && (first || aside.errors() > 0)) {
        context.complaints.addAll(aside.complaints);
      } else if (aside.errors() > 0) {
        context.error(
            type,
            SlotFault.NESTED_SPEC_FAULTY.message(
                record.getSimpleName(), NestedSpecs.firstError(aside)));
      }
      if (grammar == null || aside.errors() > 0) {
        return;
      }
      TypeElement last = record;
      for (CommandPaths.Pick pick : path) {
        last = Objects.requireNonNullElse(pick.subtype(), last);
      }
      add(record, last, grammar, !path.isEmpty() && path.get(path.size() - 1).subtype() == null);
      first = false;
    }
  }

  private @Nullable FlatGrammar bind(
      Context aside, TypeElement record, List<CommandPaths.Pick> path) {
    ClassName owner = Names.generated(ClassName.get(record), "Parser");
    List<Member> members = NestedSpecs.membersOf(aside, record, owner);
    Vocabulary vocabulary = VocabularyReader.read(aside, record);
    Annotated spec = Objects.requireNonNull(Annotated.find(record, Metasyntax.class));
    return aside.errors() > 0
        ? null
        : new GrammarBinder(new NestedSpecs(record, null, path), vocabulary, settings)
            .in(ContextTypes.of(type))
            .bind(
                SpecSite.of(aside, spec),
                new GrammarBinder.Target(members, owner, true, aside.docOf(record)));
  }

  private void add(TypeElement record, TypeElement last, FlatGrammar grammar, boolean isBareGroup) {
    String name = last.getSimpleName().toString();
    Set<String> takers = shadowing.add(name, grammar);
    // The user has not written the path without a command, and cannot move it.
    if (!takers.isEmpty() && !isBareGroup) {
      context.error(
          type, CommandFault.COMMAND_UNREACHABLE.message(name, String.join("' or '", takers)));
    }
    ResultRecord result = ResultRecords.ofRecord(context, record);
    RecordType described =
        new RecordType(
            result.type(),
            grammar.components(),
            ClassName.get(type),
            null,
            true,
            List.of(),
            List.of());
    commands.add(new Command(name, List.of(), true, List.of(), grammar, described, null, result));
  }
}

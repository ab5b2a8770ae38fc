package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.HashMap;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds a sealed interface with {@code @Grammar}. Its parser is that of a spec with one slot. */
public final class GrammarTypeBinder {
  private GrammarTypeBinder() {}

  /** Returns the parser, or null after a complaint. */
  public static @Nullable Parsing bind(
      Context context,
      TypeElement type,
      Annotated annotation,
      Vocabulary vocabulary,
      Settings settings,
      @Nullable ClassName validator) {
    long known = context.errors();
    String brackets = annotation.text("brackets");
    if (!brackets.isEmpty()
        && !(brackets.length() == 2
            && brackets.charAt(0) != brackets.charAt(1)
            && brackets.matches("[\\p{P}\\p{S}]+"))) {
      context.error(annotation.site("brackets"), SlotFault.BAD_BRACKETS.message());
    }
    if (annotation.get("maxDepth", Integer.class, Tree.USUAL_DEPTH) < 1) {
      context.error(annotation.site("maxDepth"), SlotFault.BAD_MAX_DEPTH.message());
    }
    SpecSite site =
        new SpecSite(
            context, new Site(type, annotation.mirror(), null), type.getSimpleName().toString());
    Tags tags = new Tags();
    SpecContext in =
        new SpecContext(
            site, vocabulary, settings, null, new NestedSpecs(type, null), tags, new HashMap<>());
    Tree tree = new TreeBinder(in, site.whole(), true).bind(type);
    if (tree == null || known != context.errors()) {
      return null;
    }
    ClassName name = ClassName.get(type);
    Component component =
        Component.derived(
            Spelling.component(Spelling.decapitalize(name.simpleName()), "value"), name, "");
    Part.Slot slot =
        new NodeCall(name, NodeCall.Role.INNER, 0, tree)
            .slot(tags.next(), component, Holder.PLAIN, false);
    FlatGrammar grammar =
        FlatGrammar.ofTree(slot, context.docOf(type).text(), ContextTypes.of(type));
    return GrammarBinder.hasContext(site, grammar)
        ? new Parsing(settings, grammar, ResultRecord.itself(name, validator), null)
        : null;
  }
}

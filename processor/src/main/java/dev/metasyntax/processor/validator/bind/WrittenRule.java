package dev.metasyntax.processor.validator.bind;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.processor.validator.syntax.RulesReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A rule as it is bound, once the checks that say something about the others are taken out.
 *
 * @param text the checks as written
 * @param optional whether it holds for a missing value
 */
record WrittenRule(RuleNode node, String text, boolean optional, boolean secret) {
  static final String SECRET = "secret";

  /** Reads the rules. Of two defaults for one key, that of the more special type stays. */
  static List<WrittenRule> read(RuleText text) {
    List<RuleNode> nodes = text.spec.accept(RulesReader.read(text.spec.text()));
    return nodes.stream()
        .map(
            node ->
                isOverridden(node, nodes, text)
                    ? new RuleNode(node.path(), node.checks(), null, node.message())
                    : node)
        .flatMap(node -> split(node, text))
        .toList();
  }

  private static boolean isOverridden(RuleNode node, List<RuleNode> all, RuleText text) {
    return node.fallback() != null
        && all.stream()
            .anyMatch(
                other ->
                    other.fallback() != null
                        && text.at(other.pathSpan()).start() > text.at(node.pathSpan()).start()
                        && keys(other).equals(keys(node)));
  }

  private static List<String> keys(RuleNode node) {
    return node.path().stream().map(key -> Objects.toString(key.text(), "[]")).toList();
  }

  /** {@code vat:requiredIf(company)&string} is two rules: that demand, and {@code vat?:string}. */
  private static Stream<WrittenRule> split(RuleNode node, RuleText text) {
    Span span = node.checks().span();
    String written = span.in(text.spec.text());
    List<RuleNode.Expr> demands = new ArrayList<>();
    List<RuleNode.Expr> others = new ArrayList<>();
    boolean secret = false;
    for (RuleNode.Expr expr : node.checks().conjuncts()) {
      if (text.calls(expr, List.of(SECRET)) && ((RuleNode.Call) expr).arguments().isEmpty()) {
        secret = true;
      } else {
        (text.calls(expr, BuiltInCheck.REQUIRED_IF.names()) ? demands : others).add(expr);
      }
    }
    RuleNode.Expr checks = new RuleNode.Join(span, true, others);
    RuleNode.Key last = node.path().get(node.path().size() - 1);
    if (demands.isEmpty()) {
      RuleNode rest = new RuleNode(node.path(), checks, node.fallback(), node.message());
      return Stream.of(new WrittenRule(rest, written, last.optional(), secret));
    }
    List<RuleNode.Key> path = new ArrayList<>(node.path());
    path.set(path.size() - 1, new RuleNode.Key(last.span(), last.text(), last.form(), true));
    RuleNode demand =
        new RuleNode(
            path,
            new RuleNode.Join(span, true, demands),
            others.isEmpty() ? node.fallback() : null,
            node.message());
    RuleNode rest = new RuleNode(path, checks, node.fallback(), node.message());
    return Stream.of(
            new WrittenRule(demand, written, false, secret),
            new WrittenRule(rest, written, true, secret))
        .limit(others.isEmpty() ? 1 : 2);
  }
}

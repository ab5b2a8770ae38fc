package dev.metasyntax.samples.logs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Predicate;

/** Says whether a query holds for a line, by one walk over its tree. */
final class Filter implements Predicate<AccessRecord> {
  private final Query query;

  Filter(Query query) {
    this.query = query;
  }

  /**
   * The parser limits nesting, but not a chain: {@code a or b or c} is a tree as deep as it is
   * long. So the operators that wait for an operand are kept in a list, and not on the stack.
   */
  @Override
  public boolean test(AccessRecord line) {
    Deque<Query> waiting = new ArrayDeque<>();
    boolean holds = descend(query, line, waiting);
    while (!waiting.isEmpty()) {
      Query operator = waiting.pop();
      if (operator instanceof Query.Not) {
        holds = !holds;
      } else if (holds && operator instanceof Query.And and) {
        holds = descend(and.right(), line, waiting);
      } else if (!holds && operator instanceof Query.Or or) {
        holds = descend(or.right(), line, waiting);
      }
    }
    return holds;
  }

  /** Tests the leftmost condition of a tree, and notes the operators on the way there. */
  private static boolean descend(Query tree, AccessRecord line, Deque<Query> waiting) {
    Query node = tree;
    while (true) {
      if (node instanceof Query.Comparison comparison) {
        return holds(comparison, line);
      } else if (node instanceof Query.Match match) {
        return holds(match, line);
      }
      waiting.push(node);
      if (node instanceof Query.And and) {
        node = and.left();
      } else if (node instanceof Query.Or or) {
        node = or.left();
      } else {
        node = ((Query.Not) node).operand();
      }
    }
  }

  private static boolean holds(Query.Comparison comparison, AccessRecord line) {
    long actual =
        switch (comparison.quantity()) {
          case STATUS -> line.status();
          case BYTES -> line.bytes().orElse(0);
        };
    return switch (comparison.op()) {
      case "<" -> actual < comparison.value();
      case "<=" -> actual <= comparison.value();
      case ">" -> actual > comparison.value();
      case ">=" -> actual >= comparison.value();
      case "!=" -> actual != comparison.value();
      default -> actual == comparison.value();
    };
  }

  private static boolean holds(Query.Match match, AccessRecord line) {
    String actual =
        switch (match.field()) {
          case CLIENT -> line.client();
          case USER -> line.user();
          case METHOD -> AccessSummary.request(line).map(RequestRecord::method).orElse("");
          case PATH -> AccessSummary.request(line).map(AccessSummary::path).orElse("");
          case REFERER -> line.referer();
          case AGENT -> line.agent();
        };
    return switch (match.op()) {
      case "~" -> actual.toLowerCase(Locale.ROOT).contains(match.value().toLowerCase(Locale.ROOT));
      case "!=" -> !actual.equals(match.value());
      default -> actual.equals(match.value());
    };
  }
}

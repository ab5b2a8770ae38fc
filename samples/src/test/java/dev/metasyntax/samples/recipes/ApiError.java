package dev.metasyntax.samples.recipes;

import dev.metasyntax.Message;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import java.util.List;

/** One entry of an API's answer to a bad request. */
record ApiError(String path, String code, List<String> arguments, String message) {
  static List<ApiError> of(Verdict<?> verdict) {
    return verdict.violations().stream().map(v -> of(v, verdict.reasonOf(v))).toList();
  }

  private static ApiError of(Violation violation, Message message) {
    List<String> arguments = message.arguments().stream().map(String::valueOf).toList();
    return new ApiError(violation.path(), message.code(), arguments, violation.message());
  }
}

package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a program, each with the line of the file that it came from, if any. */
final class Invocation {
  private final List<String> args = new ArrayList<>();
  private final List<@Nullable Message> origins = new ArrayList<>();

  static Invocation of(List<String> typed) {
    Invocation call = new Invocation();
    for (String arg : typed) {
      call.add(arg, null);
    }
    return call;
  }

  void add(String arg, @Nullable Message origin) {
    args.add(arg);
    origins.add(origin);
  }

  List<String> args() {
    return args;
  }

  @Nullable Message originOf(int index) {
    return origins.get(index);
  }
}

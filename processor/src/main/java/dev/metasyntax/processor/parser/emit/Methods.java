package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The private methods of one parser. Those that match take the text, a position and the scan. */
final class Methods {
  private final Set<String> taken = new HashSet<>(InheritedNames.METHODS);
  private final List<MethodSpec> done = new ArrayList<>();

  Methods() {
    taken.addAll(Set.of("convert", "readResolve", "readObject", "writeReplace", "writeObject"));
    taken.add(InheritedNames.WRITE_WORDS);
  }

  String name(String verb, String subject) {
    return Code.fresh(taken, verb + Spelling.capitalize(subject));
  }

  static MethodSpec.Builder start(String name) {
    return parameters(MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE));
  }

  static MethodSpec.Builder parameters(MethodSpec.Builder method) {
    return method
        .returns(int.class)
        .addParameter(String.class, "s")
        .addParameter(int.class, "at")
        .addParameter(Scan.class, "scan");
  }

  void add(MethodSpec.Builder method) {
    done.add(method.build());
  }

  /** Returns the methods that were added since the last call. */
  List<MethodSpec> take() {
    List<MethodSpec> methods = List.copyOf(done);
    done.clear();
    return methods;
  }
}

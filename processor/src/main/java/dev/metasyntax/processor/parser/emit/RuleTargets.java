package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.Part;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the methods by which a broken rule finds its word. */
final class RuleTargets {
  private final Tables tables;

  RuleTargets(Tables tables) {
    this.tables = tables;
  }

  List<MethodSpec> emit(List<Part> parts) {
    MethodSpec top =
        start().addParameter(String.class, "key").addCode("return $L", byKey(parts, false)).build();
    return Stream.concat(Stream.of(top), emitNested(parts).stream()).toList();
  }

  /** Returns the method for the records that are nested in some parts, if any has values. */
  List<MethodSpec> emitNested(List<Part> parts) {
    List<Part.Case> records =
        Part.nests(parts).stream()
            .flatMap(nest -> nest.cases().stream())
            .filter(one -> one.result() != null)
            .filter(one -> one.hasOptions() || !Part.values(one.parts()).isEmpty())
            .toList();
    if (records.isEmpty()) {
      return List.of();
    }
    MethodSpec.Builder nested =
        start()
            .addParameter(int.class, "record")
            .addParameter(String.class, "key")
            .addCode("return switch (record) {\n$>");
    records.forEach(
        one ->
            nested.addCode(
                "case $L -> $L", tables.tag(one.tag()), byKey(one.parts(), one.hasOptions())));
    return List.of(nested.addStatement("default -> new int[0]").addCode("$<};\n").build());
  }

  private static MethodSpec.Builder start() {
    return Code.override("tagsOf", Modifier.PROTECTED).returns(int[].class);
  }

  /** If the tokens may lie {@code anywhere} in the log, a third number says so. */
  private CodeBlock byKey(List<Part> parts, boolean anywhere) {
    Map<String, CodeBlock> ranges = new LinkedHashMap<>();
    for (Part.Value value : Part.values(parts)) {
      ranges.put(
          value.component().name(),
          value instanceof Part.Nest nest
              ? tables.range(nest)
              : tables.range(((Part.Slot) value).union()));
    }
    for (Part.Option option : Part.ownOptions(parts)) {
      if (option.flag() != null) {
        ranges.put(option.flag().name(), tables.range(option.tag(), option.toTag()));
      }
    }
    CodeBlock.Builder code = CodeBlock.builder().add("switch (key) {\n$>");
    Set<String> used = new HashSet<>(ranges.keySet());
    ranges.forEach(
        (name, range) -> {
          String bare =
              name.replaceFirst("^(get|is)(?=\\p{Lu})", "")
                  .replaceAll("[^\\p{L}\\p{N}]", "")
                  .toLowerCase(Locale.ROOT);
          code.addStatement(
              "case $L -> new int[] {$L$L}",
              Code.strings(used.add(bare) ? List.of(name, bare) : List.of(name)),
              range,
              anywhere ? ", 0" : "");
        });
    return code.addStatement("default -> new int[0]").add("$<};\n").build();
  }
}

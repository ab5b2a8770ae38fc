package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.StraightLoop;
import dev.metasyntax.scan.MapEntries;
import java.util.List;

/** Writes {@code convert}, which builds the record from what it is passed, and a round's value. */
final class ArgumentBuilder {
  private final TokenValues values;
  private final PassedTokens tokens;
  private final Construction record;

  ArgumentBuilder(Tables tables, PassedTokens tokens) {
    this.values = new TokenValues(tables);
    this.tokens = tokens;
    this.record = new Construction(tables, tokens.names());
  }

  MethodSpec emit(List<Part> parts, ResultRecord result) {
    MethodSpec.Builder method =
        tokens
            .startConvert()
            .beginControlFlow("if (!scan.builds())")
            .addStatement("return MATCHED")
            .endControlFlow();
    if (Part.nests(parts).stream().anyMatch(nest -> nest.isMap() && !nest.collects())) {
      method.addStatement("$T.requireUniqueKeys(scan)", MapEntries.class);
    }
    for (Part.Value value : Part.values(parts)) {
      String collection = tokens.collectionOf(value);
      if (collection == null) {
        single(method, (Part.Slot) value, parts.contains(value));
      } else {
        many(method, value, collection, result);
      }
    }
    record.finish(method, result);
    return method.build();
  }

  private void single(MethodSpec.Builder method, Part.Slot slot, boolean outsideGroups) {
    String name = record.local(slot.component());
    List<Union.Token> alternatives = slot.union().tokens();
    boolean always = alternatives.size() == 1 && !slot.optional() && outsideGroups;
    method.addStatement(
        "$T $L = $L",
        slot.component().type(),
        name,
        always ? passed(slot, alternatives.get(0)) : record.initial(slot));
    for (Union.Token token : always ? List.<Union.Token>of() : alternatives) {
      method
          .beginControlFlow("if ($L)", tokens.isRead(token))
          .addStatement("$L = $L", name, passed(slot, token))
          .endControlFlow();
    }
  }

  private void many(
      MethodSpec.Builder method, Part.Value value, String collection, ResultRecord result) {
    String name = record.local(value.component());
    method.addStatement(
        "$1T $2L = $3L != null ? $3L : $4L",
        CollectionCode.typeOf(value),
        name,
        collection,
        CollectionCode.create(value));
    if (value.collects()) {
      method.addStatement("$T.freezeLists($L)", MapEntries.class, name);
    }
    record.pass(value.component(), CollectionCode.finished(value, name, result.usersOwn(), values));
  }

  /** Returns the statement that adds what a round has read to its collection. */
  CodeBlock addition(StraightLoop loop, String collection) {
    for (Part.Value value : Part.values(loop.parts())) {
      Part.Slot slot = (Part.Slot) value;
      record.pass(slot.component(), passed(slot, slot.union().tokens().get(0)));
    }
    if (!(loop.value() instanceof Part.Nest nest)) {
      return CodeBlock.of("$L.add($L)", collection, record.inSpecOrder());
    }
    ResultRecord result = nest.cases().get(0).result();
    return result != null
        ? CodeBlock.of("$L.add($L)", collection, record.create(result))
        : CodeBlock.of(
            nest.collects() ? "$T.collect($L, $L)" : "$T.offer($L, $L, entry, scan)",
            MapEntries.class,
            collection,
            record.inSpecOrder());
  }

  private CodeBlock passed(Part.Slot slot, Union.Token token) {
    String name = tokens.nameOf(token);
    Codec.Packing packing = PassedTokens.packing(token);
    if (packing != null) {
      return TokenValues.held(slot, slot.union(), token, values.unpacked(packing, name));
    }
    CodeBlock value =
        PassedTokens.isConverted(token)
            ? CodeBlock.of("$L", name)
            : token.isAbsence()
                ? null
                : values.of(slot, token, "from(" + name + ")", "to(" + name + ")");
    return TokenValues.held(slot, slot.union(), token, value);
  }
}

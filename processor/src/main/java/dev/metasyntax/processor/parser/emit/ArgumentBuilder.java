package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Union;
import java.util.List;

/** Writes {@code convert}, which builds the record from the tokens that it is passed. */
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
    for (Part.Slot slot : PassedTokens.kept(parts)) {
      String name = record.local(slot.component());
      List<Union.Token> alternatives = slot.union().tokens();
      boolean always = alternatives.size() == 1 && !slot.optional() && parts.contains(slot);
      method.addStatement(
          "$T $L = $L",
          slot.component().type(),
          name,
          always ? passed(slot, alternatives.get(0)) : record.initial(slot));
      for (Union.Token token : always ? List.<Union.Token>of() : alternatives) {
        method
            .beginControlFlow("if ($L != $L)", tokens.nameOf(token), PassedTokens.none(token))
            .addStatement("$L = $L", name, passed(slot, token))
            .endControlFlow();
      }
    }
    record.finish(method, result);
    return method.build();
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

package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Call;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.DateLayout;
import dev.metasyntax.processor.common.model.Operand;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import java.util.List;

/**
 * The pass that decides whether a line of a file can be matched before it is decoded, with a char
 * for each byte of its UTF-8. That holds for {@code <user:any> '['<at:date>']' <message:rest>}, to
 * which all beyond ASCII is just text, and not for {@code <name:letters>} or {@code <n:digits> €}.
 * What is not known to be safe is not.
 */
final class NarrowText {
  private NarrowText() {}

  static boolean suffices(MatchProgram program, List<Part> parts, Settings settings) {
    return !settings.partial()
        && !settings.strict()
        && settings.probe() == null
        && Part.nests(parts).isEmpty()
        && program.instructions().stream().allMatch(NarrowText::suffices);
  }

  private static boolean suffices(Instruction instruction) {
    if (instruction instanceof Instruction.Keyword keyword) {
      return !keyword.loose && keyword.text != null && isAscii(keyword.text);
    } else if (instruction instanceof Instruction.Token read) {
      return !read.loose && suffices(read.token.reader());
    }
    return (instruction instanceof Instruction.Gap gap && !gap.loose)
        || instruction instanceof Instruction.Choice
        || instruction instanceof Instruction.Mark
        || instruction instanceof Instruction.End;
  }

  private static boolean suffices(Reader reader) {
    if (reader instanceof Reader.Literals literals) {
      return literals.words().stream().allMatch(NarrowText::isAscii);
    } else if (!(reader instanceof Reader.BuiltIn builtIn
        && builtIn.has(BuiltInType.Trait.BYTEWISE))) {
      return false;
    } else if (builtIn.has(BuiltInType.Trait.VERBATIM)) {
      // A width counts characters, and an escape makes them.
      return builtIn.type().readers().contains(builtIn);
    } else {
      return !(builtIn.has(BuiltInType.Trait.NUMERIC) && builtIn.hasArguments())
          && hasAsciiLayout(builtIn.codec().call(Codec.Job.SCAN));
    }
  }

  private static boolean hasAsciiLayout(Operand operand) {
    if (operand instanceof Call call) {
      return call.operands().stream().allMatch(NarrowText::hasAsciiLayout);
    } else if (operand instanceof Operand.Shared shared) {
      return hasAsciiLayout(shared.maker());
    }
    return !(operand instanceof DateLayout layout) || isAscii(layout.pattern());
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}

package dev.metasyntax.samples.bot;

import dev.metasyntax.Syntax;
import java.util.Comparator;
import java.util.List;
import net.dv8tion.jda.api.interactions.commands.OptionType;
import net.dv8tion.jda.api.interactions.commands.build.Commands;
import net.dv8tion.jda.api.interactions.commands.build.OptionData;
import net.dv8tion.jda.api.interactions.commands.build.SlashCommandData;
import net.dv8tion.jda.api.interactions.commands.build.SubcommandData;

/** Builds Discord's slash commands, as JDA takes them, from the syntax of a parser. */
final class SlashCommands {
  private SlashCommands() {}

  static List<SlashCommandData> of(Syntax all) {
    return all.children().stream().map(SlashCommands::command).toList();
  }

  private static SlashCommandData command(Syntax node) {
    SlashCommandData data = Commands.slash(node.name(), node.summary());
    if (node.kind() == Syntax.Kind.COMMAND) {
      return data.addOptions(options(node));
    }
    for (Syntax below : node.children()) {
      data.addSubcommands(
          new SubcommandData(below.name(), below.summary()).addOptions(options(below)));
    }
    return data;
  }

  /** Discord wants the required ones first. */
  private static List<OptionData> options(Syntax command) {
    return command.parameters().stream()
        .sorted(Comparator.comparing(Syntax::isOptional))
        .map(SlashCommands::option)
        .toList();
  }

  private static OptionData option(Syntax parameter) {
    String name = parameter.name().replaceFirst("^-+", "");
    OptionData data =
        new OptionData(type(parameter), name, parameter.summary(), !parameter.isOptional());
    parameter.choices().forEach(choice -> data.addChoice(choice.name(), choice.name()));
    return data;
  }

  private static OptionType type(Syntax parameter) {
    if (parameter.kind() == Syntax.Kind.OPTION && parameter.children().isEmpty()) {
      return OptionType.BOOLEAN;
    }
    return switch (parameter.isRepeated() ? "" : String.join("|", parameter.types())) {
      case "integer" -> OptionType.INTEGER;
      case "number" -> OptionType.NUMBER;
      case "member" -> OptionType.USER;
      default -> OptionType.STRING;
    };
  }
}

package dev.metasyntax.samples.store;

import dev.metasyntax.Commands;
import java.io.IOException;

/**
 * One thing that the store can do. One that names several nodes checks all before it changes any.
 */
@Commands
sealed interface Command
    permits InitCommand,
        PathCommand,
        DescribeCommand,
        ExistsCommand,
        ListCommand,
        FindCommand,
        ReadCommand,
        StreamCommand,
        WriteCommand,
        AppendCommand,
        UpdateCommand,
        CreateCommand,
        EnsureCommand,
        DeleteCommand,
        RenameCommand,
        HelpCommand,
        ConsoleCommand,
        ExitCommand {
  void run(Session session) throws IOException;
}

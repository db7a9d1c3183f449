package org.ringhop.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in a shell. */
@Command(
        name = "completion",
        description = "Prints the completion script for bash and zsh.",
        footer = "  source <(ringhop completion)")
final class CompletionCommand extends BaseCommand {
    @Override
    Outcome run() {
        print(AutoComplete.bash("ringhop", RootCommand.parser(CommandName.ALL)));
        return Outcome.DONE;
    }
}

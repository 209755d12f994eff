package org.ascentlink.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The help's entry for {@code ascentlink workbench}, which the launcher starts without coming here. */
final class Workbench implements Command {

    @Override
    public CommandSpec syntax() {
        CommandSpec syntax = named("workbench", Help.WORKBENCH).addPositional(Command.scenario(false));
        syntax.parser().unmatchedArgumentsAllowed(true);
        return syntax;
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) {
        terminal.error(RunSummary.NEEDS_LAUNCHER.text());
        return ExitStatus.FAILED;
    }
}

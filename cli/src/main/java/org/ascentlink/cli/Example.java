package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.results.ResultFolder;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink} alone. The launcher comes here only where there is no display for the workbench. */
final class Example implements Command {

    @Override
    public CommandSpec syntax() {
        CommandSpec syntax = named("ascentlink", Help.ASCENTLINK);
        syntax.usageMessage().footer("", Help.MORE.text());
        return syntax;
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException {
        String example = System.getProperty("ascentlink.example");
        if (example == null) {
            throw new ParameterException(arguments.commandSpec().commandLine(), RunSummary.NO_COMMAND.text());
        }
        Path file = Path.of(example, "scenario.ascent");
        terminal.note(RunSummary.EXAMPLE.text(file));
        Scenario scenario = new ScenarioReader().read(file);
        Path folder = ResultFolder.defaultFor(file);
        Analyze.analyse(scenario, canWrite(folder) ? folder : Files.createTempDirectory("ascentlink-"), true, terminal);
        return ExitStatus.DONE;
    }

    private static boolean canWrite(Path folder) {
        Path nearest = folder.toAbsolutePath();
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        return nearest != null && Files.isDirectory(nearest) && Files.isWritable(nearest);
    }
}

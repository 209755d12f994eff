package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.results.ResultFolder;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink analyze}. */
final class Analyze implements Command {

    private final ScenarioOptions input = new ScenarioOptions(Help.OUT);
    private final OptionSpec noReport =
            Command.flag(Help.NO_REPORT, "--no-report").build();
    private final OptionSpec strict = Command.flag(Help.STRICT, "--strict").build();

    @Override
    public CommandSpec syntax() {
        return input.addTo(named("analyze", Help.ANALYZE)).addOption(noReport).addOption(strict);
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException {
        boolean passed = analyse(
                input.read(arguments), input.folder(arguments), !arguments.hasMatchedOption(noReport), terminal);
        return !passed && arguments.hasMatchedOption(strict) ? ExitStatus.CHECK_FAILED : ExitStatus.DONE;
    }

    /** Returns whether the verdict is a pass. */
    static boolean analyse(Scenario scenario, Path folder, boolean withReport, Terminal terminal) throws IOException {
        AnalysisResult result = Analysis.run(scenario);
        result.warnings().forEach(terminal::warn);
        ResultFolder.Written written = ResultFolder.write(result, folder, withReport);
        written.warnings().forEach(terminal::warn);
        VerdictTable.lines(result).forEach(terminal::print);
        RecordLines.of(result).forEach(terminal::print);
        terminal.print("");
        terminal.print(RunSummary.RESULTS.text(folder.toAbsolutePath()));
        written.report().ifPresent(report -> terminal.print(RunSummary.REPORT.text(report.toAbsolutePath())));
        return result.passed();
    }
}

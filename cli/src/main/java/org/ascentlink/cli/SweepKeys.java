package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.chart.sweep.SweepText;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.ScenarioFile;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.results.SweepFiles;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Sweep;
import org.ascentlink.trade.Variation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink sweep}. */
final class SweepKeys implements Command {
    private static final int BEST = 10;

    private final ScenarioOptions input = new ScenarioOptions(Help.SWEEP_OUT);
    private final OptionSpec vary = Command.flag(Help.VARY, "--vary")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("1")
            .paramLabel("KEY=FROM:TO:STEP")
            .required(true)
            .build();

    @Override
    public CommandSpec syntax() {
        return input.addTo(named("sweep", Help.SWEEP).addOption(vary));
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException {
        Path file = ScenarioOptions.file(arguments);
        List<Variation> variations = variations(arguments);
        String text = ScenarioFile.read(file);
        Sweep sweep = new Sweep(file, ScenarioText.of(text, file), variations);
        ScenarioReader reader = input.reader(arguments).remembering();
        Scenario scenario = reader.read(file, text);
        Analysis.warnings(scenario).forEach(terminal::warn);
        sweep.warnings().forEach(terminal::warn);
        Path folder = input.folder(arguments);
        SweepFiles files = new SweepFiles(scenario, folder);
        List<Run> runs;
        try (Terminal.Meter meter = terminal.meter()) {
            runs = sweep.run(reader, meter);
        }
        files.write(sweep, runs, scenario.name()).forEach(terminal::warn);
        terminal.print(SweepText.TITLE.text(scenario.name()));
        terminal.print(SweepText.tally(runs));
        terminal.print("");
        TextTable table = new TextTable(SweepFiles.header(sweep, runs.get(0)), 0);
        runs.stream()
                .sorted(Run.BEST_FIRST)
                .limit(BEST)
                .forEach(run ->
                        table.add(SweepFiles.cells(sweep, run, run.verdict().text(), 2)));
        table.lines().forEach(terminal::print);
        terminal.print("");
        terminal.print(RunSummary.RESULTS.text(folder.toAbsolutePath()));
        return ExitStatus.DONE;
    }

    private List<Variation> variations(ParseResult arguments) {
        List<Variation> variations = new ArrayList<>();
        for (String each : vary.<List<String>>getValue()) {
            try {
                variations.add(Variation.parse(each, Place.of(ScenarioOptions.file(arguments))));
            } catch (InputException mistake) {
                throw new ParameterException(
                        arguments.commandSpec().commandLine(), RunSummary.BAD_VALUE.text("--vary", mistake.fault()));
            }
        }
        return variations;
    }
}

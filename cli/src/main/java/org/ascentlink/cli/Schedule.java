package org.ascentlink.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.Progress;
import org.ascentlink.analysis.Switching;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.YamlWriter;
import org.ascentlink.io.units.Measure;
import org.ascentlink.link.Link;
import org.ascentlink.link.Switch;
import org.ascentlink.results.Decimals;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink schedule}. All that it prints is YAML, so the figures are comments. */
final class Schedule implements Command {
    private final OptionSpec link = Command.required(Help.LINK, "--link", "LINK");
    private final OptionSpec dwell = Command.time(Help.DWELL, "--dwell", Measure.TIME.atLeast(0));

    @Override
    public CommandSpec syntax() {
        return named("schedule", Help.SCHEDULE)
                .addPositional(Command.scenario(true))
                .addOption(link)
                .addOption(dwell);
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException {
        Path file = ScenarioOptions.file(arguments);
        Scenario scenario = new ScenarioReader().read(file);
        Analysis.warnings(scenario).forEach(terminal::warn);
        String name = link.getValue();
        Link chosen = ScenarioOptions.named(scenario.links(), Link::name, name, RunSummary.NO_SUCH_LINK, file);
        if (!Switching.isPossible(scenario, chosen)) {
            throw new InputException(Place.of(file), RunSummary.LINK_NOT_ANALYSED.with(name));
        }
        Switching best = Switching.propose(scenario, chosen, dwell.<Double>getValue(), Progress.NONE);
        if (best.closedTime() < best.closedTimeBefore() - best.step()) {
            terminal.warn(RunSummary.WORSE.with(name));
        }
        terminal.print(figures(RunSummary.BEFORE, best.closedTimeBefore(), best.worstMarginBeforeDb()));
        terminal.print(figures(RunSummary.AFTER, best.closedTime(), best.worstMarginDb()));
        terminal.print("    schedule:");
        for (Switch entry : best.schedule()) {
            terminal.print("      - {from: " + Numerals.plain(entry.from()) + " s, antenna: "
                    + YamlWriter.inline(entry.antenna()) + "}");
        }
        return ExitStatus.DONE;
    }

    private static String figures(RunSummary when, double closed, OptionalDouble worst) {
        return "    # "
                + when.text(
                        Decimals.fixed(closed, 1),
                        worst.isPresent() ? Decimals.fixed(worst.getAsDouble(), 2) + " dB" : "-");
    }
}

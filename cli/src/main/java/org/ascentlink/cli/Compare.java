package org.ascentlink.cli;

import java.nio.file.Path;
import java.util.List;
import org.ascentlink.analysis.Progress;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.ScenarioFile;
import org.ascentlink.text.InputException;
import org.ascentlink.trade.Comparison;
import org.ascentlink.trade.Design;
import org.ascentlink.trade.TradeText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink compare}. */
final class Compare implements Command {
    private final OptionSpec orekitData = Command.path(Help.OREKIT_DATA, "--orekit-data", "DIR");

    @Override
    public CommandSpec syntax() {
        return named("compare", Help.COMPARE)
                .addPositional(Command.scenario(true).toBuilder()
                        .paramLabel("A")
                        .description(Help.COMPARED_A.text())
                        .build())
                .addPositional(Command.scenario(true).toBuilder()
                        .index("1")
                        .paramLabel("B")
                        .description(Help.COMPARED_B.text())
                        .build())
                .addOption(orekitData);
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException {
        ScenarioReader reader = arguments.hasMatchedOption(orekitData)
                ? new ScenarioReader().withOrekitData(orekitData.getValue())
                : new ScenarioReader();
        Path first = arguments.matchedPositional(0).getValue();
        Path second = arguments.matchedPositional(1).getValue();
        Design a = Design.of(first, ScenarioFile.read(first), reader, Progress.NONE);
        Design b = Design.of(second, ScenarioFile.read(second), reader, Progress.NONE);
        a.doubts("A").forEach(terminal::warn);
        b.doubts("B").forEach(terminal::warn);
        terminal.print("A: " + first);
        terminal.print("B: " + second);
        for (Comparison.Section section : Comparison.of(a, b)) {
            terminal.print("");
            if (section.lines().isEmpty()) {
                terminal.print(TradeText.OF.text(section.heading(), TradeText.NO_DIFFERENCE));
            } else {
                TextTable table =
                        new TextTable(List.of(section.heading().text(), "A", "B", TradeText.CHANGE.text()), 4);
                section.lines().forEach(line -> table.add(line.cells("  ")));
                table.lines().forEach(terminal::print);
            }
        }
        return ExitStatus.DONE;
    }
}

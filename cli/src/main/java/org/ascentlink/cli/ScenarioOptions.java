package org.ascentlink.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.results.ResultFolder;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of a command that reads a scenario and writes into a folder. */
final class ScenarioOptions {

    private final OptionSpec out;
    private final OptionSpec trajectory = Command.path(Help.TRAJECTORY, "--trajectory", "FILE");
    private final OptionSpec attitude = Command.path(Help.ATTITUDE, "--attitude", "FILE");
    private final OptionSpec orekitData = Command.path(Help.OREKIT_DATA, "--orekit-data", "DIR");

    ScenarioOptions(Phrase outHelp) {
        out = Command.path(outHelp, "--out", "DIR");
    }

    CommandSpec addTo(CommandSpec syntax) {
        return syntax.addPositional(Command.scenario(true))
                .addOption(out)
                .addOption(trajectory)
                .addOption(attitude)
                .addOption(orekitData);
    }

    static Path file(ParseResult arguments) {
        return arguments.matchedPositional(0).getValue();
    }

    Scenario read(ParseResult arguments) throws InputException {
        return reader(arguments).read(file(arguments));
    }

    ScenarioReader reader(ParseResult arguments) {
        ScenarioReader reader = new ScenarioReader();
        if (arguments.hasMatchedOption(trajectory)) {
            reader = reader.withTrajectory(trajectory.getValue());
        }
        if (arguments.hasMatchedOption(attitude)) {
            reader = reader.withAttitude(attitude.getValue());
        }
        if (arguments.hasMatchedOption(orekitData)) {
            reader = reader.withOrekitData(orekitData.getValue());
        }
        return reader;
    }

    /** By default under the working directory, since the scenario's may be read-only. */
    Path folder(ParseResult arguments) {
        return arguments.hasMatchedOption(out) ? out.getValue() : ResultFolder.defaultFor(file(arguments));
    }

    /** The station or link that an argument names. The fault is given that name and all that there are. */
    static <T> T named(List<T> items, Function<T, String> nameOf, String name, Phrase fault, Path file)
            throws InputException {
        List<String> names = items.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw new InputException(Place.of(file), fault.with(name, names));
        }
        return items.get(names.indexOf(name));
    }
}

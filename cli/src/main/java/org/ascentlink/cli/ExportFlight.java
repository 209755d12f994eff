package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ascentlink.export.Export;
import org.ascentlink.export.ExportFormat;
import org.ascentlink.export.ExportRefusedException;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** {@code ascentlink export}. */
final class ExportFlight implements Command {

    private final ScenarioOptions input = new ScenarioOptions(Help.EXPORT_OUT);
    private final OptionSpec format = Command.option(
            Help.FORMAT,
            "--format",
            "FORMAT",
            ExportFormat.class,
            Command.oneOf(List.of(ExportFormat.values()), ExportFormat::key));
    private final OptionSpec frame = Command.option(
            Help.FRAME,
            "--frame",
            "FRAME",
            FileFrame.class,
            Command.oneOf(ExportFormat.CSV.trajectoryFrames(), FileFrame::key));
    private final OptionSpec attitudeFrame = Command.option(
            Help.ATTITUDE_FRAME,
            "--attitude-frame",
            "FRAME",
            FileFrame.class,
            Command.oneOf(ExportFormat.CSV.attitudeFrames(), FileFrame::key));
    private final OptionSpec t0 = Command.option(Help.T0, "--t0", "DATE", Instant.class, ExportFlight::date);

    @Override
    public CommandSpec syntax() {
        return input.addTo(named("export", Help.EXPORT)
                .addOption(format)
                .addOption(frame)
                .addOption(attitudeFrame)
                .addOption(t0));
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException {
        Export export = chosen(arguments);
        try {
            export.checkFrames();
            Scenario scenario = dated(input.read(arguments), export, arguments);
            Path folder = input.folder(arguments);
            export.write(scenario, folder).forEach(terminal::warn);
            export.files(scenario, folder.toAbsolutePath()).forEach(file -> terminal.print(file.toString()));
            return ExitStatus.DONE;
        } catch (ExportRefusedException refusal) {
            terminal.error(refusal.getLocalizedMessage());
            return ExitStatus.BAD_INPUT;
        }
    }

    private Export chosen(ParseResult arguments) {
        ExportFormat kind = arguments.matchedOptionValue(format.longestName(), ExportFormat.CCSDS);
        Export usual = kind.usual();
        FileFrame ofTrajectory = arguments.matchedOptionValue(frame.longestName(), usual.trajectoryFrame());
        boolean follows =
                arguments.hasMatchedOption(frame) && kind.attitudeFrames().contains(ofTrajectory);
        FileFrame ofAttitude = arguments.matchedOptionValue(
                attitudeFrame.longestName(), follows ? ofTrajectory : usual.attitudeFrame());
        return new Export(kind, ofTrajectory, ofAttitude);
    }

    private Scenario dated(Scenario scenario, Export export, ParseResult arguments) throws InputException {
        if (arguments.hasMatchedOption(t0)) {
            return scenario.toBuilder().t0(t0.getValue()).build();
        }
        Optional<Message> need = export.needForT0(scenario);
        if (need.isPresent() && scenario.t0().isEmpty()) {
            throw new InputException(
                    new Place(ScenarioOptions.file(arguments), 0, "launch.t0"), RunSummary.GIVE_T0.with(need.get()));
        }
        return scenario;
    }

    private static Instant date(String text) {
        try {
            return Export.t0(text);
        } catch (ExportRefusedException refusal) {
            throw new TypeConversionException(refusal.getLocalizedMessage());
        }
    }
}

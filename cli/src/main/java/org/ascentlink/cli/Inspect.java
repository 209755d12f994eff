package org.ascentlink.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.setup.FileKind;
import org.ascentlink.setup.Inspection;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink inspect}. */
final class Inspect implements Command {

    /** Each is the flag of the same name, with a hyphen for the underscore. */
    private static final List<Key> OPTIONS = List.of(
            FileKeys.TRAJECTORY_FRAME,
            FileKeys.TRAJECTORY_COLUMNS,
            FileKeys.LENGTH_UNIT,
            FileKeys.ANGLE_UNIT,
            FileKeys.BODY_AXES,
            FileKeys.QUATERNION,
            FileKeys.WHERE,
            FileKeys.LIFT_OFF,
            FileKeys.SHEET,
            FileKeys.ENCODING,
            FileKeys.DECIMAL,
            FileKeys.MASK_SHEET,
            FileKeys.MASK_COLUMNS,
            FileKeys.PATTERN_COLUMNS);

    private final OptionSpec kind = Command.option(
            Help.KIND, "--as", "KIND", FileKind.class, Command.oneOf(List.of(FileKind.values()), FileKind::key));

    @Override
    public CommandSpec syntax() {
        CommandSpec syntax = named("inspect", Help.INSPECT)
                .addPositional(Command.scenario(true).toBuilder()
                        .paramLabel("FILE")
                        .description(Help.INSPECTED.text())
                        .build())
                .addOption(kind);
        for (Key key : OPTIONS) {
            syntax.addOption(OptionSpec.builder(flag(key))
                    .type(String.class)
                    .paramLabel(key instanceof Key.Block ? "LIST" : "VALUE")
                    .description(key instanceof Key.Block ? Help.COLUMNS.text() : Help.FILE_OPTION.text(key.name()))
                    .build());
        }
        return syntax;
    }

    private static String flag(Key key) {
        return "--" + key.name().replace('_', '-');
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException {
        Path file = ScenarioOptions.file(arguments);
        Map<String, Object> options = new LinkedHashMap<>();
        for (Key key : OPTIONS) {
            if (arguments.hasMatchedOption(flag(key))) {
                String value = arguments.matchedOptionValue(flag(key), "");
                options.put(key.name(), key instanceof Key.Block ? TypedBlock.columns(value) : value);
            }
        }
        if (arguments.hasMatchedOption(kind)) {
            print(List.of(Inspection.of(file, kind.getValue(), options)), List.of(), terminal);
        } else if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".ascent")) {
            return ofAnyKind(file, options, terminal);
        } else if (options.isEmpty()) {
            Scenario scenario = new ScenarioReader().read(file);
            print(Inspection.ofScenario(file, scenario.orekitData()), scenario.warnings(), terminal);
        } else {
            throw new InputException(Place.of(file), RunSummary.OPTIONS_IN_SCENARIO.with());
        }
        return ExitStatus.DONE;
    }

    private static ExitStatus ofAnyKind(Path file, Map<String, Object> options, Terminal terminal)
            throws InputException {
        try {
            List<Inspection> found = Inspection.ofAnyKind(file, options);
            print(found, List.of(), terminal);
            if (!found.get(0).isHeaded()) {
                terminal.warn(RunSummary.KIND_GUESSED.with());
            }
            return ExitStatus.DONE;
        } catch (InputException fault) {
            if (!TableReader.isMisfit(fault)) {
                throw fault;
            }
            terminal.error(fault.getLocalizedMessage());
            terminal.note(RunSummary.WHAT_TO_STATE.text());
            return ExitStatus.BAD_INPUT;
        }
    }

    private static void print(List<Inspection> files, List<Message> further, Terminal terminal) {
        for (Inspection file : files) {
            Reading reading = file.reading();
            terminal.print(file.kind().text() + ": " + reading.file());
            terminal.print("  " + RunSummary.FORMAT.text(file.format()));
            file.facts().forEach(fact -> terminal.print("  " + fact.text()));
            TextTable table = new TextTable(
                    Stream.of(RunSummary.QUANTITY, RunSummary.COLUMN, RunSummary.HEADER, RunSummary.UNIT)
                            .map(RunSummary::text)
                            .toList(),
                    4);
            for (Reading.Column column : reading.columns()) {
                boolean plain = column.unitStated() || column.unit().matches("1?");
                table.add(List.of(
                        column.name(),
                        String.valueOf(column.position()),
                        column.header(),
                        plain ? column.unit() : RunSummary.UNSTATED.text(column.unit())));
            }
            if (!reading.columns().isEmpty()) {
                table.lines().forEach(line -> terminal.print("    " + line));
            }
            reading.assumptions().forEach(each -> terminal.print("  " + RunSummary.ASSUMED.text(each)));
        }
        Stream.concat(files.stream().flatMap(file -> file.reading().warnings().stream()), further.stream())
                .map(RunSummary.WARNING::text)
                .distinct()
                .forEach(terminal::note);
    }
}

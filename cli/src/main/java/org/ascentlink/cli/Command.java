package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** One thing that {@code ascentlink} does. Its syntax is built in code: annotations start slower and take no phrases. */
interface Command {

    CommandSpec syntax();

    /** The message of either exception is shown as it is. */
    ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException;

    /** The syntax that all commands share. */
    default CommandSpec named(String name, Phrase description) {
        Map<String, String> statuses = new LinkedHashMap<>();
        for (ExitStatus status : ExitStatus.values()) {
            statuses.put(Integer.toString(status.code()), status.text());
        }
        CommandSpec syntax = CommandSpec.wrapWithoutInspection(this).name(name);
        syntax.usageMessage()
                .synopsisHeading(Help.USAGE.text() + " ")
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .description(description.text())
                .parameterListHeading("%n")
                .optionListHeading(heading(Help.OPTIONS))
                .sortOptions(false)
                .commandListHeading(heading(Help.COMMANDS))
                .exitCodeListHeading(heading(Help.EXIT_STATUS))
                .exitCodeList(statuses);
        return syntax.addOption(flag(Help.HELP, "-h", "--help").usageHelp(true).build())
                .addOption(
                        flag(Help.VERSION, "-V", "--version").versionHelp(true).build());
    }

    private static String heading(Phrase title) {
        return "%n" + title.text() + "%n";
    }

    static OptionSpec.Builder flag(Phrase description, String... names) {
        return OptionSpec.builder(names).description(description.text());
    }

    static <T> OptionSpec option(
            Phrase description, String name, String label, Class<T> type, ITypeConverter<T> converter) {
        return flag(description, name)
                .type(type)
                .converters(converter)
                .paramLabel(label)
                .build();
    }

    static OptionSpec required(Phrase description, String name, String label) {
        return flag(description, name)
                .type(String.class)
                .paramLabel(label)
                .required(true)
                .build();
    }

    /** A required time, in seconds unless it has a unit. */
    static OptionSpec time(Phrase description, String name, Measure measure) {
        return required(option(description, name, "T", Double.class, text -> amount(text, measure)));
    }

    static OptionSpec required(OptionSpec option) {
        return option.toBuilder().required(true).build();
    }

    /** For a converter. */
    static double amount(String text, Measure measure) {
        try {
            return measure.parse(text, Place.of(Path.of("")));
        } catch (InputException fault) {
            throw new TypeConversionException(fault.fault().text());
        }
    }

    static <T> ITypeConverter<T> oneOf(List<T> choices, Function<T, String> key) {
        return text -> choices.stream()
                .filter(choice -> key.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(RunSummary.NOT_ONE_OF.text(
                        text, choices.stream().map(key).collect(Collectors.joining(", ")))));
    }

    static OptionSpec path(Phrase description, String name, String label) {
        return flag(description, name)
                .type(Path.class)
                .converters(Command::toPath)
                .paramLabel(label)
                .build();
    }

    // A script's unset variable would otherwise mean the working directory.
    private static Path toPath(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException(RunSummary.EMPTY_PATH.text());
        }
        return Path.of(text);
    }

    static PositionalParamSpec scenario(boolean required) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .type(Path.class)
                .converters(Command::toPath)
                .paramLabel("SCENARIO")
                .description(Help.SCENARIO.text())
                .build();
    }
}

package org.ascentlink.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ascentlink.report.Product;
import org.ascentlink.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns whatever goes wrong into a sentence and an exit status. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // picocli would load these by reflection at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Terminal.system(), arguments).code());
    }

    static ExitStatus run(Terminal terminal, String... arguments) {
        try {
            return dispatch(terminal, arguments);
        } catch (ParameterException usage) {
            terminal.error(cause(usage));
            terminal.note(advice(usage));
            return ExitStatus.BAD_INPUT;
        } catch (InputException mistake) {
            terminal.error(mistake.getLocalizedMessage());
            return ExitStatus.BAD_INPUT;
        } catch (IOException failure) {
            terminal.error(String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            terminal.error(RunSummary.OUT_OF_MEMORY.text(Runtime.getRuntime().maxMemory() >> 20));
        } catch (RuntimeException | Error fault) {
            Optional<InputException> mistake = InputException.behind(fault);
            if (mistake.isPresent()) {
                terminal.error(mistake.get().getLocalizedMessage());
                return ExitStatus.BAD_INPUT;
            }
            terminal.error(RunSummary.INTERNAL_FAULT.text(fault));
        }
        return ExitStatus.FAILED;
    }

    // picocli words its own faults in English only.
    private static String cause(ParameterException usage) {
        if (usage instanceof UnmatchedArgumentException unknown) {
            return RunSummary.UNKNOWN_ARGUMENT.text(unknown.getUnmatched().get(0));
        }
        if (usage instanceof MissingParameterException missing) {
            return RunSummary.MISSING.text(
                    missing.getMissing().stream().map(Main::name).toList());
        }
        if (usage instanceof OverwrittenOptionException twice) {
            return RunSummary.TWICE.text(name(twice.getOverwritten()));
        }
        String message = String.valueOf(usage.getMessage());
        return usage.getArgSpec() == null
                ? message
                : RunSummary.BAD_VALUE.text(
                        name(usage.getArgSpec()), message.replaceFirst("^Invalid value for .*?: ", ""));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                : argument.paramLabel();
    }

    private static String advice(ParameterException usage) {
        String command = usage.getCommandLine().getCommandSpec().qualifiedName();
        List<String> near = usage instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        return near.isEmpty() ? RunSummary.TRY_HELP.text(command) : RunSummary.NEAREST.text(command, near.get(0));
    }

    private static ExitStatus dispatch(Terminal terminal, String... arguments) throws InputException, IOException {
        Example example = new Example();
        CommandSpec root = example.syntax();
        for (Command command : List.of(
                new Analyze(),
                new Inspect(),
                new Schedule(),
                new SearchSites(),
                new PrintSkyline(),
                new SweepKeys(),
                new Compare(),
                new ExportFlight(),
                new Workbench())) {
            CommandSpec syntax = command.syntax();
            root.addSubcommand(syntax.name(), syntax);
        }
        ParseResult parsed = new CommandLine(root).setExpandAtFiles(false).parseArgs(arguments);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            String help = chosen.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
            help.lines().forEach(terminal::print);
            return ExitStatus.DONE;
        }
        if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
            terminal.print(RunSummary.VERSION.text(Product.version(), Runtime.version()));
            return ExitStatus.DONE;
        }
        return ((Command) chosen.commandSpec().userObject()).run(chosen, terminal);
    }
}

package org.ascentlink.updatecenter;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascentlink.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code ./ascentlink update-site}, for the NBMs in the folder {@code modules}. */
public record UpdateSite(Path modules, Map<String, String> environment, PrintStream out, PrintStream err) {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 3;

    public static void main(String[] arguments) {
        Path modules = Path.of(System.getProperty("ascentlink.modules"));
        System.exit(new UpdateSite(modules, System.getenv(), System.out, System.err).run(arguments));
    }

    /** Gives the exit status. */
    public int run(String... arguments) {
        CommandLine command = new CommandLine(syntax()).setExpandAtFiles(false);
        try {
            ParseResult parsed = command.parseArgs(arguments);
            if (parsed.isUsageHelpRequested()) {
                command.usage(out, CommandLine.Help.Ansi.OFF);
                return 0;
            }
            return write(parsed);
        } catch (ParameterException | Refusal mistake) {
            err.println(UpdateSiteText.ERROR.text(String.valueOf(mistake.getMessage())));
            return BAD_INPUT;
        }
    }

    private int write(ParseResult parsed) throws Refusal {
        Path folder = parsed.commandSpec().positionalParameters().get(0).getValue();
        Path keystore = parsed.commandSpec().findOption("--keystore").getValue();
        String alias = parsed.commandSpec().findOption("--alias").getValue();
        if (keystore == null && alias != null) {
            throw new Refusal(UpdateSiteText.ALIAS_ALONE.with());
        }
        Signer signer = keystore == null ? null : Signer.open(keystore, alias, environment.get(Signer.PASSWORD));
        Message origin = signer == null ? UpdateSiteText.UNSIGNED.with() : signer.statement();
        try {
            UpdateSiteFolder.write(folder, nbms(), new Catalog(origin), signer);
        } catch (IOException failure) {
            err.println(
                    UpdateSiteText.ERROR.text(UpdateSiteText.CANNOT_WRITE.with(folder.toString(), failure.toString())));
            return FAILED;
        }
        out.println(UpdateSiteText.WRITTEN.text(
                folder.resolve(Catalog.FILE).toUri().normalize().toASCIIString()));
        out.println(origin.text());
        return 0;
    }

    private List<Path> nbms() throws IOException, Refusal {
        try (Stream<Path> files = Files.isDirectory(modules) ? Files.list(modules) : Stream.empty()) {
            List<Path> nbms = files.sorted().toList();
            if (nbms.isEmpty()) {
                throw new Refusal(UpdateSiteText.NO_MODULES.with(modules.toString()));
            }
            return nbms;
        }
    }

    private static CommandSpec syntax() {
        CommandSpec syntax = CommandSpec.create().name("ascentlink update-site");
        syntax.usageMessage().description(UpdateSiteText.PURPOSE.text());
        return syntax.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .required(true)
                        .paramLabel("DIR")
                        .type(Path.class)
                        .description(UpdateSiteText.FOLDER.text())
                        .build())
                .addOption(OptionSpec.builder("--keystore")
                        .paramLabel("FILE")
                        .type(Path.class)
                        .description(UpdateSiteText.KEYSTORE.text(Signer.PASSWORD))
                        .build())
                .addOption(OptionSpec.builder("--alias")
                        .paramLabel("NAME")
                        .type(String.class)
                        .description(UpdateSiteText.ALIAS.text())
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description(UpdateSiteText.HELP.text())
                        .build());
    }
}

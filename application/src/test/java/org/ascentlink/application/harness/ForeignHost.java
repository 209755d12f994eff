package org.ascentlink.application.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A host that we did not build. It runs from a copy beside the user directory, since installing may write into it. */
public abstract class ForeignHost implements Host {
    /** In the user directory: every class that the running host has loaded. */
    public static final String CLASS_LOG = "classes.log";

    /** Copies the host into the folder, and gives the command that starts the copy. */
    protected abstract List<String> copyTo(Path folder, Path userdir) throws IOException;

    /** What is installed before the host starts with its windows. */
    protected void install(Modules modules) throws IOException, InterruptedException {}

    @Override
    public final List<String> prepare(Path userdir) throws IOException, InterruptedException {
        Modules modules = modules(userdir);
        install(modules);
        List<String> command = new ArrayList<>(modules.launcher());
        command.add("-J-Xlog:class+load:file=" + userdir.resolve(CLASS_LOG) + "::filecount=0");
        return command;
    }

    public final Modules modules(Path userdir) throws IOException {
        return new Modules(copyTo(userdir.resolveSibling("host"), userdir), userdir);
    }

    /** The host's {@code --modules} command, without a display. */
    public record Modules(List<String> launcher, Path userdir) {
        public Site.Result run(String... options) throws IOException, InterruptedException {
            List<String> command = new ArrayList<>(launcher);
            command.addAll(List.of("--userdir", userdir.toString(), "--cachedir", userdir + "/var/cache"));
            command.addAll(List.of("--jdkhome", System.getProperty("java.home"), "--nosplash", "--nogui"));
            command.add(HostProcess.QUICK_START);
            command.addAll(List.of("-J-Dnetbeans.close=true", "-J-Duser.home=" + userdir.getParent(), "--modules"));
            command.addAll(List.of(options));
            Path log = Files.createTempFile(userdir.getParent(), "modules", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().remove("DISPLAY");
            Process process = builder.start();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new IOException("The host hangs; see " + log);
            }
            return new Site.Result(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
        }

        public Site.Result installFrom(String catalog) throws IOException, InterruptedException {
            return run("--extra-uc", catalog, "--install", "org.ascentlink.*");
        }
    }

    /** Links become files, so that nothing written to the copy reaches the original. */
    protected static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, COPY_ATTRIBUTES);
            }
        }
    }
}

package org.ascentlink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the command answered. */
record Run(int status, String out, String err) {

    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ExitStatus status = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err)),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status.code(), out.toString(), err.toString());
    }

    /** In a JVM of its own, with no display. */
    static Run forked(Path directory, String locale, List<String> javaOptions, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // So short a run never earns back the optimising compiler's work.
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().put("LC_ALL", locale);
        process.environment().remove("DISPLAY");
        return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}

package org.ascentlink.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ascentlink.analysis.Progress;
import org.ascentlink.text.Message;

/** Standard output and standard error, a line at a time. No name from a user's file can steer the terminal. */
final class Terminal {

    /** Control characters, line breaks, and the marks that turn the direction of writing. */
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean live;

    Terminal(PrintWriter out, PrintWriter err) {
        this(out, err, false);
    }

    private Terminal(PrintWriter out, PrintWriter err, boolean live) {
        this.live = live;
        this.out = out;
        this.err = err;
    }

    static Terminal system() {
        Charset charset = charset();
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                isErrorATerminal());
    }

    // Java's console tells only of standard input and output, so it is the second choice.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isErrorATerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    // LANG=C claims ASCII, which would turn names into question marks; what reads the output nearly always takes UTF-8.
    @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17.
    private static Charset charset() {
        Console console = System.console();
        Charset charset = console == null ? Charset.defaultCharset() : console.charset();
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    void print(String line) {
        out.println(printable(line));
    }

    void note(String line) {
        err.println(printable(line));
    }

    void warn(Message warning) {
        note(RunSummary.WARNING.text(warning));
    }

    void error(String cause) {
        note(RunSummary.ERROR.text(cause));
    }

    Meter meter() {
        return new Meter();
    }

    /** A percentage on standard error, if that is a terminal. Closing wipes it. */
    final class Meter implements Progress, AutoCloseable {
        private int shown = -1;

        @Override
        public synchronized void reached(double share) {
            int percent = (int) (100 * share);
            if (percent > shown) {
                shown = percent;
                show(percent + "%");
            }
        }

        @Override
        public void close() {
            show("    ");
        }

        private void show(String text) {
            if (live) {
                err.print(text + "\r");
                err.flush();
            }
        }
    }
}

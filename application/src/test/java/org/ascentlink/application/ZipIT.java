package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ascentlink.application.harness.Display;
import org.ascentlink.application.harness.Prerequisite;
import org.ascentlink.application.harness.TestModule;
import org.ascentlink.application.witness.Witness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The zip as IT installs it: read-only, under an awkward path, for a user who is not root and has an ASCII locale. */
@EnabledOnOs(OS.LINUX)
class ZipIT {
    private static final String INSTALLED = "'程序 文件 (x64)'";

    /** Root may write anywhere, so it hands the command to the user "nobody". The limit only ends a hang. */
    private static final String AS_USER = """
            as_user() {
                if [ "$(id -u)" = 0 ]; then
                    chown -R 65534:65534 "$HOME"
                    set -- setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
                fi
                timeout 300 "$@"
            }
            """;

    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        if (shell.run("command -v unzip").status() != 0) {
            throw Prerequisite.missing("unpacking the zip with its file modes needs unzip");
        }
        Files.copy(zip(), folder.resolve("download.zip"));
        succeed("chmod a+rx . && unzip -q download.zip -d " + INSTALLED + " && chmod -R a-w " + INSTALLED);
    }

    /** This JVM's locale may have no names for these files. */
    @AfterAll
    static void remove() throws Exception {
        succeed("chmod -R u+w . && rm -rf ./*");
    }

    static IntStream javaVersions() {
        return IntStream.of(Runtime.version().feature(), 17, 25).distinct();
    }

    @ParameterizedTest(name = "Java {0}")
    @MethodSource("javaVersions")
    void analysesTheExample(int java) throws Exception {
        Shell.Result result = succeed(login(java, "batch") + """
                as_user test ! -w "$installed"
                as_user ascentlink analyze "$installed/examples/parking-orbit/scenario.ascent"
                ls results/*/*
                """);
        assertThat(result.lines()).contains("results/parking-orbit/Ship.csv", "results/parking-orbit/report.html");
        assertThat(result.err()).doesNotContain("WARNING", "Exception");
    }

    @ParameterizedTest(name = "Java {0}")
    @MethodSource("javaVersions")
    void opensTheWorkbenchOnTheExampleTwice(int java) throws Exception {
        String login = login(java, "workbench");
        new TestModule(
                        "org.ascentlink.witness",
                        "org.ascentlink.core > 1.0",
                        "org.openide.util.lookup > 8.43",
                        "org.openide.util.ui > 9.17")
                .onShowing(Witness.class)
                .install(shell.folder().resolve("userdir"));
        try (Display display = Display.open()) {
            Map<String, String> x = new HashMap<>(System.getenv());
            x.putIfAbsent("XAUTHORITY", System.getProperty("user.home") + "/.Xauthority");
            x.putAll(display.environment());
            Shell.Result result = succeed(login + """
                    mkdir .ascentlink
                    mv ../userdir .ascentlink/1
                    export DISPLAY='%s' XAUTHORITY='%s'
                    as_user ascentlink
                    cat .ascentlink/1/var/log/messages.log
                    # Again, from the caches and with no saved layout, as after a power cut.
                    rm -r .ascentlink/1/config/Windows2Local
                    as_user ascentlink
                    cat .ascentlink/1/var/log/messages.log
                    """.formatted(x.get("DISPLAY"), x.get("XAUTHORITY")));
            assertThat(result.lines())
                    .noneMatch(line -> line.startsWith("SEVERE"))
                    .filteredOn(("Java " + java + " shows Covered ascent (made-up example)")::equals)
                    .hasSize(2);
        }
    }

    /** Of two programs with one name, Windows takes the .exe, which knows no batch command. */
    @Test
    void onWindowsTheNameLeadsToTheScript() throws IOException {
        try (ZipFile zip = new ZipFile(zip().toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.matches("[^/]+/bin/.+")))
                    .map(name -> name.substring(name.lastIndexOf('/') + 1))
                    .containsExactlyInAnyOrder("ascentlink", "ascentlink.cmd", "ascentlink64.exe");
        }
    }

    private static Path zip() {
        String zip = System.getProperty("ascentlink.zip");
        if (zip == null) {
            throw Prerequisite.missing("a quick build makes the zip only with -Pzip");
        }
        return Path.of(zip);
    }

    /** The start of a script that works in a new home folder, with the installed command on the PATH. */
    private static String login(int java, String purpose) throws IOException {
        return AS_USER + """
                set -e
                installed=$(echo "$PWD"/%s/ascentlink-*)
                export JAVA_HOME='%s' HOME="$PWD/张 三 %s %d" PATH="$installed/bin:$PATH"
                export TMPDIR="$HOME"
                mkdir "$HOME"
                cd "$HOME"
                """.formatted(INSTALLED, jdk(java), purpose, java);
    }

    /** The running JDK, or one that is installed beside it. */
    private static Path jdk(int feature) throws IOException {
        Path running = Path.of(System.getProperty("java.home"));
        try (Stream<Path> others = Files.list(running.getParent())) {
            for (Path jdk : Stream.concat(Stream.of(running), others).toList()) {
                Path release = jdk.resolve("release");
                if (Files.isRegularFile(release) && Files.readString(release).contains("JAVA_VERSION=\"" + feature)) {
                    return jdk;
                }
            }
        }
        String message = "no JDK " + feature + " in " + running.getParent();
        System.err.println("Skipped: " + message);
        return abort(message);
    }

    private static Shell.Result succeed(String script) throws Exception {
        Shell.Result result = shell.run(script);
        assertThat(result.status()).as("%s%s", result.out(), result.err()).isZero();
        return result;
    }
}

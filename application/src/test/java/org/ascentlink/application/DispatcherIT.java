package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.ascentlink.application.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code bin/ascentlink} hands to Java, seen by a stand-in that prints its arguments. */
@EnabledOnOs(OS.LINUX)
class DispatcherIT {
    private final Shell shell;
    private final String example;

    DispatcherIT(@TempDir Path folder) throws IOException {
        shell = new Shell(folder.toRealPath());
        shell.install("java", "printf '%s\\n' \"$@\"");
        example = "-Dascentlink.example=" + Workbench.home().toRealPath().resolve("examples/covered-ascent");
    }

    private Shell.Result run(String script) throws Exception {
        return shell.run("JAVA_HOME=$PWD; " + script);
    }

    @Test
    void aBatchCommandDoesNotBootThePlatform() throws Exception {
        assertThat(run("DISPLAY=:unused \"$ASCENTLINK\" analyze 'a b'").lines())
                .contains(example)
                .endsWith("org.ascentlink.cli.Main", "analyze", "a b");
    }

    @Test
    void withoutArgumentsTheDisplayDecides() throws Exception {
        assertThat(run("\"$ASCENTLINK\"").lines()).endsWith("org.ascentlink.cli.Main");
        assertThat(run("DISPLAY=:unused \"$ASCENTLINK\"").lines()).contains("org.netbeans.Main", example);
    }

    @Test
    void aScenarioReachesThePlatformAsAnAbsolutePathWithItsNameIntact() throws Exception {
        Shell.Result result = run("""
                name='火箭  $HOME `id` "a" \\b '\\''.ascent'
                touch "$name"
                DISPLAY=:unused "$ASCENTLINK" workbench "$name" --userdir "$PWD/my dir" "-J-Downer=O'Brien"
                """);
        assertThat(result.lines())
                .containsSequence("--scenario", shell.folder() + "/火箭  $HOME `id` \"a\" \\b '.ascent")
                .containsSequence("--userdir", shell.folder() + "/my dir")
                .contains("-Downer=O'Brien");
    }

    @ParameterizedTest
    @CsvSource({"zh_CN, zh:CN", "zh-CN, zh:CN", "zh_CN.UTF-8, zh:CN", "zh:CN, zh:CN", "en, en"})
    void aLocaleReachesThePlatformInItsOwnSpelling(String typed, String passed) throws Exception {
        assertThat(run("DISPLAY=:unused \"$ASCENTLINK\" workbench --locale " + typed + " --laf a_b")
                        .lines())
                .containsSequence("--locale", passed)
                .contains("a_b");
    }

    @Test
    void aScenarioMayFollowTheOptions() throws Exception {
        assertThat(run("touch a.ascent; DISPLAY=:unused \"$ASCENTLINK\" workbench --locale en a.ascent")
                        .lines())
                .containsSequence("--locale", "en", "--scenario", shell.folder() + "/a.ascent");
    }

    @Test
    void aMissingScenarioIsBadInput() throws Exception {
        Shell.Result result = run("\"$ASCENTLINK\" workbench gone.ascent");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("gone.ascent: no such file");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, 3", "9, 3", "11.0.22, 3", "16-ea, 3", "17, 0", "21.0.2, 0", "100, 0"})
    void aJavaBefore17IsRefusedInWords(String version, int status) throws Exception {
        Shell.Result result = run("echo 'JAVA_VERSION=\"" + version + "\"' >release; \"$ASCENTLINK\" --version");
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err().contains("too old")).isEqualTo(status != 0);
    }

    @Test
    void aMissingDisplayOrJavaIsExplained() throws Exception {
        Shell.Result noDisplay = run("\"$ASCENTLINK\" workbench");
        assertThat(noDisplay.status()).isEqualTo(3);
        assertThat(noDisplay.err()).contains("needs a display");

        Shell.Result noJava = run("JAVA_HOME=$PWD/gone \"$ASCENTLINK\" --version");
        assertThat(noJava.status()).isEqualTo(3);
        assertThat(noJava.err()).contains("no Java found in");
    }
}

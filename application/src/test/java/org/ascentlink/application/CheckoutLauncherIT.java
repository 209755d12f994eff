package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The root {@code ./ascentlink} in a small checkout, with a stand-in for Maven that records its goals. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {
    private final Shell shell;

    CheckoutLauncherIT(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @BeforeEach
    void checkOut() throws Exception {
        Files.copy(
                Path.of(System.getProperty("ascentlink.root"), "ascentlink"),
                shell.folder().resolve("launcher"));
        shell.install("mvn", """
                echo "$*" >>"$HOME/builds"
                echo '[INFO] Building Ascent Link Core 1.0.0                 [3/8]'
                built=application/target/ascentlink
                mkdir -p $built/bin $built/etc
                printf '#!/bin/sh\\nprintf "%%s\\\\n" "$@"; exit 1' >$built/bin/ascentlink
                chmod +x $built/bin/ascentlink
                touch $built/etc/ascentlink.conf
                """);
        shell.run("""
                mkdir 'my 火箭' && cd 'my 火箭'
                mkdir -p .mvn nbproject licenses docs examples/orbit core/src/main core/src/test
                touch pom.xml README.md LICENSE NOTICE core/pom.xml core/src/main/A.java core/src/test/ATest.java
                touch examples/orbit/scenario.ascent nbproject/ascentlink.conf
                mv ../launcher ascentlink && chmod +x ascentlink
                find . -exec touch -t 202001010000 {} +
                ln -s 'my 火箭/ascentlink' ../link
                """);
    }

    @Test
    void buildsWithProgressOnStderrThenPassesArgumentsAndStatusOn() throws Exception {
        Shell.Result result = shell.run("./link analyze 'a b'");
        assertThat(result.lines()).containsExactly("analyze", "a b");
        assertThat(result.err()).contains("[3/8] Ascent Link Core");
        assertThat(result.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "true, ''",
        "touch core/src/test/ATest.java, ''",
        "mkdir examples/orbit/results; touch examples/orbit/results/a.csv, ''",
        "touch core/src/main/A.java, -B -Dquick package",
        "touch core/pom.xml, -B -Dquick package",
        "touch nbproject/ascentlink.conf, -B -Dquick package",
        "touch examples/orbit/scenario.ascent, -B -Dquick package",
        "rm core/src/main/A.java, -B -Dquick clean package"
    })
    void rebuildsOnlyForAChangedSource(String change, String goals) throws Exception {
        shell.run(
                "./link; : >builds; cd my*; touch -t 202101010000 application/target/*/etc/*; " + change + "; ../link");
        assertThat(Files.readString(shell.folder().resolve("builds")).strip()).isEqualTo(goals);
    }

    @Test
    void updateSiteGetsThePasswordFromTheEnvironmentAndMavenDoesNot() throws Exception {
        shell.install("java", "printf '%s\\n' \"$@\" \"password $ASCENTLINK_KEYSTORE_PASSWORD\"");
        Shell.Result result = shell.run("""
                echo 'env >"$HOME/environment"' >>bin/mvn
                JAVA_HOME= ASCENTLINK_KEYSTORE_PASSWORD=sesame ./link update-site 'my site'
                """);
        assertThat(result.lines()).endsWith("org.ascentlink.updatecenter.UpdateSite", "my site", "password sesame");
        assertThat(Files.readString(shell.folder().resolve("environment"))).doesNotContain("sesame");
    }

    @Test
    void aFailedBuildExits3WithItsErrors() throws Exception {
        shell.install("mvn", "echo '[ERROR] A.java: cannot find symbol'; exit 1");
        Shell.Result result = shell.run("./link --version");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("cannot find symbol", "the build failed");
    }
}

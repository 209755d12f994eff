package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ascentlink.application.harness.Workbench;
import org.junit.jupiter.api.Test;

/** The platform was written for programmers. Its texts must not call our workbench their tool. */
class PlatformWordsIT {
    private static final Pattern IDE = Pattern.compile("(?<![A-Za-z])IDEs?(?![A-Za-z])");

    @Test
    void noShippedTextSaysIdeOnceItIsBranded() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Workbench.home())) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                read(jar, texts);
            }
        }
        assertThat(texts).hasSizeGreaterThan(3000);
        assertThat(texts.keySet())
                .filteredOn(key -> IDE.matcher(texts.getOrDefault(key, "").replace("&", ""))
                        .find())
                .as("these need a text of ours in the branding module")
                .allMatch(key -> !key.contains("_ascentlink")
                        && texts.containsKey(key.replace("/Bundle.properties", "/Bundle_ascentlink.properties"))
                        && key.contains("/Bundle.properties"));
    }

    private static void read(Path jar, Map<String, String> texts) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".properties")) {
                    Properties bundle = new Properties();
                    bundle.load(new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8));
                    bundle.forEach((key, text) -> texts.put(entry.getName() + "#" + key, text.toString()));
                }
            }
        }
    }
}

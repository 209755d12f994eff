package org.ascentlink.application.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Our assembled workbench at its first start, on the example that has failures to look at. A test that needs a boot to itself names a subclass. */
public class Workbench implements Host {
    public static Path home() {
        return Path.of(System.getProperty("ascentlink.home"));
    }

    @Override
    public List<String> prepare(Path userdir) throws IOException {
        return List.of(
                home().resolve("bin/ascentlink").toString(),
                "workbench",
                "-J-Dascentlink.example=" + home().resolve("examples/parking-orbit"));
    }
}

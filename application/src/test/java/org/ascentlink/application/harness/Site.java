package org.ascentlink.application.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.ascentlink.updatecenter.UpdateSite;

/** An update center in a folder, written by the product's own command. */
public record Site(Path folder) {
    public static final String PASSWORD = "a password for tests";
    public static final Map<String, String> WITH_PASSWORD = Map.of("ASCENTLINK_KEYSTORE_PASSWORD", PASSWORD);

    public record Result(int status, String output) {}

    /** A web server on loopback. */
    public record Server(HttpServer http) implements AutoCloseable {
        public String catalog() {
            return "http://127.0.0.1:" + http.getAddress().getPort() + "/site/updates.xml";
        }

        @Override
        public void close() {
            http.stop(0);
        }
    }

    /** The NBMs of this build. */
    public static Path modules() {
        return Workbench.home().resolveSibling("plug-in");
    }

    public Result run(Path modules, Map<String, String> environment, String... options) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(output, true, UTF_8);
        int status = new UpdateSite(modules, environment, stream, stream)
                .run(Stream.concat(Stream.of(folder.toString()), Stream.of(options))
                        .toArray(String[]::new));
        return new Result(status, output.toString(UTF_8));
    }

    public Site write(Path modules, String... options) {
        Result result = run(modules, WITH_PASSWORD, options);
        assertThat(result.status()).as(result.output()).isZero();
        return this;
    }

    public Path catalog() {
        return folder.resolve("updates.xml");
    }

    public List<Path> nbms() throws IOException {
        return list(folder).stream()
                .filter(file -> file.toString().endsWith(".nbm"))
                .toList();
    }

    public Server serve() throws IOException {
        HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        http.createContext("/site/", exchange -> {
            Path file =
                    folder.resolve(Path.of(exchange.getRequestURI().getPath()).getFileName());
            try (exchange) {
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            }
        });
        http.start();
        return new Server(http);
    }

    /** Changes one file in the visible module's NBM, and leaves the catalog as it is. */
    public Site changeOneNbm() throws IOException {
        Path nbm = nbms().stream()
                .filter(file -> file.getFileName().toString().startsWith("org-ascentlink-ui"))
                .findFirst()
                .orElseThrow();
        try (FileSystem zip = FileSystems.newFileSystem(nbm)) {
            Files.writeString(zip.getPath("netbeans/legal/plugin-ui/NOTICE"), "changed");
        }
        return this;
    }

    /** Adds a new key to the keystore, which is made if need be. */
    public static String addKey(Path keystore, String alias) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin/keytool").toString(), "-genkeypair"));
        command.addAll(List.of("-keystore", keystore.toString(), "-storepass:env", "ASCENTLINK_KEYSTORE_PASSWORD"));
        command.addAll(List.of("-alias", alias, "-keyalg", "EC", "-dname", "CN=" + alias));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(WITH_PASSWORD);
        Process keytool = builder.start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
        return keystore.toString();
    }

    /** Fills the folder with this build's NBMs under another version number. */
    public static Path modulesOfVersion(String version, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path built : list(modules())) {
            try (FileSystem nbm = FileSystems.newFileSystem(Files.copy(built, folder.resolve(built.getFileName())))) {
                Path info = nbm.getPath("Info/info.xml");
                Files.writeString(info, renumber(Files.readString(info), version));
                for (Path jar : list(nbm.getPath("netbeans/modules"))) {
                    if (Files.isRegularFile(jar)) {
                        renumberModule(jar, version);
                    }
                }
            }
        }
        return folder;
    }

    private static void renumberModule(Path jar, String version) throws IOException {
        try (FileSystem module = FileSystems.newFileSystem(jar)) {
            Path file = module.getPath("META-INF/MANIFEST.MF");
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getMainAttributes().entrySet().forEach(entry -> {
                String prefix = entry.getKey() + "=\"";
                entry.setValue(renumber(prefix + entry.getValue(), version).substring(prefix.length()));
            });
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }

    /** A module's own versions, and those of our modules that it depends on. */
    private static String renumber(String attributes, String version) {
        return attributes.replaceAll(
                "(OpenIDE-Module-\\w+-Version=\"|org\\.ascentlink\\.\\w+ (?:=|>|&gt;) )[^\",]+", "$1" + version);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}

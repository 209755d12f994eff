package org.ascentlink.application.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;

/** A host's process and the connection to the probe in it. It boots on demand, and anew after a crash or a hang. */
final class HostProcess implements AutoCloseable {
    /** Only ends a hang; generous enough for a loaded machine. */
    private static final int PATIENCE_MS = (int) Duration.ofMinutes(5).toMillis();

    /** A test's host never earns back the optimising compiler's work. */
    static final String QUICK_START = "-J-XX:TieredStopAtLevel=1";

    private final Class<? extends Host> type;
    private Path folder;
    private @Nullable Display display;
    private @Nullable Process process;
    private @Nullable Socket probe;
    private int severeSeen;

    HostProcess(Class<? extends Host> type) {
        this.type = type;
        this.folder = Workbench.home().resolveSibling("hosts");
    }

    /** Gives what the method threw in the host, if anything. */
    @Nullable
    Throwable run(String testId, ReflectiveInvocationContext<Method> call) throws Exception {
        try {
            if (probe == null) {
                probe = boot();
            }
            ObjectOutputStream request = new ObjectOutputStream(probe.getOutputStream());
            request.writeUTF(testId);
            request.writeUTF(call.getTargetClass().getName());
            request.writeUTF(call.getExecutable().toString());
            request.writeObject(call.getArguments().toArray());
            request.flush();
            return (Throwable) new ObjectInputStream(probe.getInputStream()).readObject();
        } catch (IOException e) {
            close();
            throw new IOException("No answer from the host; its logs are in " + folder, e);
        }
    }

    Path log() {
        return folder.resolve("userdir/var/log/messages.log");
    }

    /** The head of each entry that was logged since the last call. */
    List<String> newSevereEntries() throws IOException {
        List<String> lines =
                new String(Files.readAllBytes(log()), UTF_8).lines().toList();
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith("SEVERE")) {
                entries.add(String.join("\n", lines.subList(i, Math.min(i + 8, lines.size()))));
            }
        }
        List<String> unseen = entries.subList(severeSeen, entries.size());
        severeSeen = entries.size();
        return unseen;
    }

    private Socket boot() throws IOException, InterruptedException {
        display = Display.open();
        Path hosts = Files.createDirectories(Workbench.home().resolveSibling("hosts"));
        folder = Files.createTempDirectory(hosts, type.getSimpleName() + "-");
        severeSeen = 0;
        Path userdir = Files.createDirectory(folder.resolve("userdir"));
        Path home = Files.createDirectory(folder.resolve("home"));
        List<String> command =
                new ArrayList<>(ReflectionSupport.newInstance(type).prepare(userdir));
        new TestModule("org.ascentlink.probe").onShowing(Probe.class).install(userdir);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            command.addAll(List.of(
                    "--userdir",
                    userdir.toString(),
                    "--cachedir",
                    userdir.resolve("var/cache").toString()));
            command.addAll(
                    List.of("--jdkhome", System.getProperty("java.home"), "--nosplash", "-J-Duser.home=" + home));
            command.add(QUICK_START);
            command.add("-J-D" + Probe.PORT + "=" + server.getLocalPort());
            command.add("-J-D" + Probe.CLASS_PATH + "=" + System.getProperty("java.class.path"));
            Stream.of("ascentlink.root", "ascentlink.shared", "ascentlink.home")
                    .forEach(key -> command.add("-J-D" + key + "=" + System.getProperty(key)));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("console.log").toFile());
            builder.environment().putAll(display.environment());
            builder.environment().put("HOME", home.toString());
            // X finds its key through HOME.
            builder.environment().putIfAbsent("XAUTHORITY", System.getProperty("user.home") + "/.Xauthority");
            process = builder.start();
            return accept(server, process);
        }
    }

    private static Socket accept(ServerSocket server, Process process) throws IOException {
        server.setSoTimeout(1000);
        for (int waited = 0; waited < PATIENCE_MS && process.isAlive(); waited += 1000) {
            try {
                Socket socket = server.accept();
                socket.setSoTimeout(PATIENCE_MS);
                return socket;
            } catch (SocketTimeoutException stillBooting) {
                // Look again whether the process lives.
            }
        }
        throw new IOException("The host did not show its main window");
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            process = null;
        }
        if (display != null) {
            display.close();
            display = null;
        }
        if (probe != null) {
            probe.close();
            probe = null;
        }
    }
}

package org.ascentlink.application.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.Action;
import org.openide.awt.Actions;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** What a test sees and does inside a host. */
public final class Screen {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Screen() {}

    public static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        if (EventQueue.isDispatchThread()) {
            task.run();
        } else {
            EventQueue.invokeLater(task);
        }
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AssertionError failure) {
                throw failure;
            }
            throw e;
        }
    }

    /** Repeats the assertions on the event thread until they hold. */
    public static void eventually(Runnable assertions) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                onEventThread(Executors.callable(assertions));
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - deadline > 0) {
                    screenshot("last-failure");
                    throw notYet;
                }
                Thread.sleep(50);
            }
        }
    }

    /** Waits for a registered action to be enabled and fires it. It may open a modal dialog, so it is not awaited. */
    public static void invoke(String category, String id) throws Exception {
        Action action = onEventThread(() -> Actions.forID(category, id));
        assertThat(action).as("action %s/%s", category, id).isNotNull();
        eventually(() -> assertThat(action.isEnabled()).as("%s is enabled", id).isTrue());
        EventQueue.invokeLater(
                () -> action.actionPerformed(new ActionEvent(mainWindow(), ActionEvent.ACTION_PERFORMED, "")));
    }

    /** Brings windows to the front of their tabs, by their preferred IDs, once a scenario has opened them. */
    public static void front(String... ids) throws Exception {
        for (String id : ids) {
            eventually(() -> {
                TopComponent window = WindowManager.getDefault().findTopComponent(id);
                window.requestVisible();
                assertThat(window.isShowing()).as(id).isTrue();
            });
        }
    }

    /** Call on the event thread. */
    public static Frame mainWindow() {
        return WindowManager.getDefault().getMainWindow();
    }

    /** The components of a type that any window or dialog shows now. Call on the event thread. */
    public static <T> List<T> showing(Class<T> type) {
        return Stream.of(Window.getWindows())
                .flatMap(window -> showing(window, type).stream())
                .toList();
    }

    /** Call on the event thread. */
    public static <T> List<T> showing(Component root, Class<T> type) {
        return tree(root)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Component> tree(Component root) {
        Stream<Component> children =
                root instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(root), children.flatMap(Screen::tree));
    }

    /** Saves the main window, with any dialog over it, as {@code target/screenshots/NAME.png}. */
    public static void screenshot(String name) throws Exception {
        Robot robot = new Robot();
        robot.waitForIdle();
        Path folder = Files.createDirectories(Workbench.home().resolveSibling("screenshots"));
        ImageIO.write(
                robot.createScreenCapture(onEventThread(() -> mainWindow().getBounds())),
                "png",
                folder.resolve(name + ".png").toFile());
    }
}

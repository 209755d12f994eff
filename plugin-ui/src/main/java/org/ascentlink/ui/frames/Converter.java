package org.ascentlink.ui.frames;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.OrekitDataFolder;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.workspace.DataFolderSetting;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Converts in the background, and answers only the newest request, on the event thread. */
final class Converter {
    private record Folder(Path path, OrekitData data) {}

    private final Consumer<Conversion.Answer> answered;
    private final Consumer<String> failed;
    private int newest;

    /** Belongs to the background thread. */
    private @Nullable Folder lastRead;

    Converter(Consumer<Conversion.Answer> answered, Consumer<String> failed) {
        this.answered = answered;
        this.failed = failed;
    }

    /** With the scenario's Orekit data, or without a scenario with the user's. */
    void ask(Conversion conversion, Optional<Scenario> scenario) {
        int request = ++newest;
        Queues.FORMS.execute(() -> {
            Runnable reply = reply(conversion, scenario);
            EventQueue.invokeLater(() -> {
                if (request == newest) {
                    reply.run();
                }
            });
        });
    }

    /** An answer that is on its way is no longer wanted. */
    void drop() {
        newest++;
    }

    @Messages({"# {0} - cause", "notConverted=This could not be converted: {0}"})
    private Runnable reply(Conversion conversion, Optional<Scenario> scenario) {
        try {
            Conversion.Answer answer =
                    conversion.answer(scenario.isPresent() ? scenario.get().orekitData() : usersData());
            return () -> answered.accept(answer);
        } catch (InputException mistake) {
            return () -> failed.accept(DataFolderSetting.explain(mistake));
        } catch (RuntimeException fault) {
            // The provider may be another module's, and may refuse a date.
            Logger.getLogger(Converter.class.getName()).log(Level.INFO, conversion.toString(), fault);
            return () -> failed.accept(Bundle.notConverted(fault));
        }
    }

    private OrekitData usersData() throws InputException {
        Optional<Path> path = DataFolderSetting.get();
        if (path.isEmpty()) {
            return OrekitData.builtIn();
        }
        if (lastRead == null || !lastRead.path().equals(path.get())) {
            lastRead = new Folder(path.get(), OrekitDataFolder.read(path.get()));
        }
        return lastRead.data();
    }
}

package org.ascentlink.ui.library;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.station.library.StationLibrary;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.Places;
import org.openide.util.ChangeSupport;

/** The user's library. Call it on the event thread; it does its work in the background, one job at a time. */
final class Library {
    /** Fires on the event thread after each job. */
    static final ChangeSupport CHANGES = new ChangeSupport(Library.class);

    private Library() {}

    private interface Job {
        void run(StationLibrary library) throws InputException;
    }

    /** Answers on the event thread. */
    static void read(Consumer<List<PortableStation>> stations, Consumer<String> fault) {
        Queues.FORMS.execute(() -> {
            try {
                List<PortableStation> read = file().stations();
                EventQueue.invokeLater(() -> stations.accept(read));
            } catch (InputException e) {
                EventQueue.invokeLater(() -> fault.accept(LibraryText.LEFT_ALONE.text(e.getLocalizedMessage())));
            }
        });
    }

    /** Keeps the station as it stands in the editor, saved or not. */
    static void keep(OpenScenario scenario, Address address) {
        scenario.document()
                .ifPresent(text -> run(library -> {
                    PortableStation station = PortableStation.of(text, address, scenario.file());
                    if (!library.has(station.name()) || agreed(LibraryText.ASK_REPLACE_STATION.text(station.name()))) {
                        library.keep(station);
                        report(LibraryText.KEPT.text(station.name()));
                    }
                }));
    }

    /** Copies the stations' files beside the scenario, and then adds the stations as one edit. */
    static void use(List<PortableStation> stations, OpenScenario scenario) {
        String done = LibraryText.USED.text(scenario.name(), names(stations));
        run(library -> {
            List<PortableStation> unpacked = new ArrayList<>();
            for (PortableStation station : stations) {
                unpacked.add(station.unpackedBeside(scenario.file()));
            }
            EventQueue.invokeLater(() -> scenario.edit(LibraryText.UNDO_NAME.text(), text -> {
                ScenarioText longer = text;
                for (PortableStation station : unpacked) {
                    longer = station.addedTo(longer);
                }
                report(done);
                return longer;
            }));
        });
    }

    static void remove(List<PortableStation> stations) {
        run(library -> {
            if (agreed(LibraryText.ASK_REMOVE.text(names(stations)))) {
                library.remove(stations);
            }
        });
    }

    static void importFrom(Path file) {
        run(library -> report(LibraryText.IMPORTED.text(library.importFrom(file))));
    }

    static void export(List<PortableStation> stations, Path file) {
        run(library -> {
            if (Files.notExists(file) || agreed(LibraryText.ASK_REPLACE_FILE.text(file))) {
                StationLibrary.export(stations, file);
                report(LibraryText.EXPORTED.text(file));
            }
        });
    }

    /** Under {@code config}, which a host takes over from its last release's user directory. */
    private static StationLibrary file() {
        return new StationLibrary(Places.getUserDirectory().toPath().resolve("config/ascent-link/stations.yaml"));
    }

    private static void run(Job job) {
        Queues.FORMS.execute(() -> {
            try {
                job.run(file());
            } catch (InputException fault) {
                Dialogs.error(fault);
            }
            EventQueue.invokeLater(CHANGES::fireChange);
        });
    }

    private static boolean agreed(String question) {
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(
                        PlainText.wrapped(question), LibraryText.TITLE.text(), NotifyDescriptor.OK_CANCEL_OPTION)));
    }

    /** The status line takes text that starts with a tag for HTML, so no such phrase starts with a name. */
    private static void report(String text) {
        StatusDisplayer.getDefault().setStatusText(text);
    }

    private static List<String> names(List<PortableStation> stations) {
        return stations.stream().map(PortableStation::name).toList();
    }
}

package org.ascentlink.ui.windows;

import java.nio.file.Path;
import java.util.Optional;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.text.Place;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Shows why a scenario's run failed, and leads to where that can be mended. */
public final class RunFailure {
    /** The preferred IDs of the two windows that edit. */
    public static final String PROPERTIES = "AscentLinkProperties";

    public static final String TEXT = "AscentLinkText";

    /** The text window, which this package cannot name. */
    public interface LineFinder {
        void find(Place place);
    }

    private RunFailure() {}

    /** The explanation with the file's name alone, then any further text, and a button that leads to the place. */
    @Messages("goToError=Go to Error")
    public static Optional<Notice> notice(OpenScenario scenario, String further) {
        return explanation(scenario).map(text -> {
            Notice notice = new Notice(Symbol.ERROR, (text + "\n" + further).strip());
            return canLead(scenario)
                    ? notice.with(Keystrokes.action(Bundle.goToError(), () -> lead(scenario)))
                    : notice;
        });
    }

    private static Optional<String> explanation(OpenScenario scenario) {
        String folder = scenario.file().resolveSibling("x").toString().replaceFirst("x$", "");
        return scenario.failure()
                .map(RunState.Failed::explanation)
                .map(text -> text.startsWith(folder) ? text.substring(folder.length()) : text);
    }

    /** The explanation for someone who is looking at {@link #slot}. */
    public static Optional<String> cause(OpenScenario scenario) {
        return place(scenario)
                .filter(place -> place.file().equals(scenario.file()))
                .flatMap(place ->
                        scenario.failure().map(failed -> failed.explanation().replace(place + ": ", "")))
                .or(() -> explanation(scenario));
    }

    private static Optional<Place> place(OpenScenario scenario) {
        return scenario.failure().flatMap(RunState.Failed::place);
    }

    /** The key at fault, or the one that names the file at fault. Empty if the schema has none, as for a misspelling. */
    public static Optional<Slot> slot(OpenScenario scenario) {
        ScenarioText text = scenario.document().orElse(null);
        Place place = place(scenario).orElse(null);
        if (text == null || place == null) {
            return Optional.empty();
        }
        Path file = scenario.file();
        if (place.file().equals(file)) {
            Address address = Address.of(place);
            return Optional.of(Slot.nearest(address, text))
                    .filter(slot -> slot.address().equals(address) && !slot.equals(Slot.TOP));
        }
        return Slot.TOP
                .tree(text)
                .filter(slot -> new Entry(text, slot, file).namedFile().equals(Optional.of(place.file())))
                .findFirst();
    }

    public static boolean canLead(OpenScenario scenario) {
        return slot(scenario).isPresent()
                || (scenario.text().isPresent()
                        && place(scenario).map(Place::file).equals(Optional.of(scenario.file())));
    }

    /** To the property or, where there is none or the user is typing YAML, to the line. */
    public static void lead(OpenScenario scenario) {
        WindowManager windows = WindowManager.getDefault();
        Optional<Slot> slot = slot(scenario);
        Optional<Place> line = place(scenario).filter(place -> place.file().equals(scenario.file()));
        slot.map(Slot::address).ifPresent(scenario::focusOn);
        if (slot.isPresent() && (line.isEmpty() || !(windows.getRegistry().getActivated() instanceof LineFinder))) {
            WorkspaceWindow.bringUp(PROPERTIES);
        } else if (line.isPresent() && windows.findTopComponent(TEXT) instanceof LineFinder finder) {
            WorkspaceWindow.bringUp(TEXT);
            finder.find(line.get());
        }
    }
}

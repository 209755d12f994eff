package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.openide.awt.UndoRedo;
import org.openide.modules.Places;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ServiceProvider;

/** The open scenarios, and which of them is selected. */
@ServiceProvider(service = Workspace.class)
public final class Workspace {
    private final List<OpenScenario> scenarios = new ArrayList<>();
    private final ChangeSupport changes = new ChangeSupport(this);
    private final InstanceContent published = new InstanceContent();
    private final Lookup results = new AbstractLookup(published);
    private final InstanceContent savable = new InstanceContent();
    private final Lookup unsaved = new AbstractLookup(savable);
    private final UndoRedo undoRedo = new SelectedHistory(this, changes);
    private final KeptEdits keptEdits;
    private @Nullable OpenScenario selected;

    public Workspace() {
        this(Optional.ofNullable(Places.getUserDirectory())
                .map(user -> user.toPath().resolve("var/ascentlink-unsaved"))
                .orElse(null));
    }

    Workspace(@Nullable Path unsavedEdits) {
        keptEdits = new KeptEdits(unsavedEdits);
    }

    public static Workspace find() {
        return Lookup.getDefault().lookup(Workspace.class);
    }

    public List<OpenScenario> scenarios() {
        return List.copyOf(scenarios);
    }

    /** Empty only when no scenario is open. */
    public Optional<OpenScenario> selected() {
        return Optional.ofNullable(selected);
    }

    /** Empty until the selected scenario has a result with a station. */
    public Optional<Selection> selection() {
        return selected().flatMap(OpenScenario::selection);
    }

    /** Analyses the file, also if it is open already. It is selected only if nothing else is. */
    public OpenScenario open(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        OpenScenario scenario = scenarios.stream()
                .filter(each -> each.file().equals(absolute))
                .findFirst()
                .orElseGet(() -> add(absolute));
        if (selected == null) {
            selected = scenario;
        }
        scenario.analyse();
        return scenario;
    }

    private OpenScenario add(Path file) {
        OpenScenario scenario = new OpenScenario(file, keptEdits.newKeeper(), this::changed);
        scenarios.add(scenario);
        return scenario;
    }

    /** For a change to a setting that results depend on. */
    public void analyseAll() {
        scenarios().forEach(OpenScenario::analyse);
        changed();
    }

    public void select(OpenScenario scenario) {
        if (scenarios.contains(scenario)) {
            selected = scenario;
            changed();
        }
    }

    /**
     * Writes a scenario, with its edits, to another file, which takes its place here. Its own file stays as last saved.
     * Whatever the target held, and any edits to that, are lost: ask first.
     */
    public void saveAs(OpenScenario scenario, Path file) {
        Path target = file.toAbsolutePath().normalize();
        if (target.equals(scenario.file())) {
            scenario.save();
        } else if (scenario.copyTo(target)) {
            scenarios().stream().filter(each -> each.file().equals(target)).forEach(this::close);
            select(open(target));
            close(scenario);
        }
    }

    /** Drops any unsaved edits: ask {@link OpenScenario#mayClose} first. */
    public void close(OpenScenario scenario) {
        scenarios.remove(scenario);
        if (scenario.equals(selected)) {
            selected = scenarios.isEmpty() ? null : scenarios.get(scenarios.size() - 1);
        }
        scenario.close();
        changed();
    }

    /** Holds the selected scenario's last result and its selected station's, for other modules. */
    public Lookup results() {
        return results;
    }

    /** Holds the selected scenario's {@code Savable} while it has edits, for the host's Save. */
    public Lookup unsaved() {
        return unsaved;
    }

    /** The selected scenario's. */
    public UndoRedo undoRedo() {
        return undoRedo;
    }

    KeptEdits keptEdits() {
        return keptEdits;
    }

    private void changed() {
        savable.set(
                selected().filter(OpenScenario::isModified).map(OpenScenario::savable).stream()
                        .toList(),
                null);
        List<Object> current = new ArrayList<>();
        selected().flatMap(OpenScenario::result).ifPresent(current::add);
        selection().map(Selection::station).ifPresent(current::add);
        // In one step, so that no listener sees a station beside another run's result.
        published.set(current, null);
        changes.fireChange();
    }

    /** The listener hears of every change: to the list, to the selection and to any scenario's state. */
    public void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    public void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }
}

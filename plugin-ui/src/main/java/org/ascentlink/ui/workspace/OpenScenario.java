package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.InputException;
import org.ascentlink.trade.Design;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.actions.Savable;
import org.openide.awt.UndoRedo;

/** One scenario file in the workspace: its text, its last result, and what the user has selected in it. */
public final class OpenScenario {
    /** From the last edit to the run (ms). */
    private static final int PAUSE = 300;

    private final Path file;
    private final Runnable changed;
    private final History history;
    private final DiskCopy disk;
    private final FileWatch inputs = new FileWatch(this::analyse);
    private final Timer pause = new Timer(PAUSE, event -> run());
    private ScenarioReader reader = new ScenarioReader().remembering();
    private RunState state = new RunState.Running();
    private RunState.@Nullable Failed failure;
    private @Nullable AnalysisRun newest;
    private @Nullable AnalysisResult result;
    private Optional<Design> pinned = Optional.empty();
    private String stationName = "";

    /** Without one, the selected station has the focus. */
    private @Nullable Address focus;

    OpenScenario(Path file, KeptEdits.Keeper keeper, Runnable changed) {
        this.file = file;
        this.changed = changed;
        history = new History(file, this::edited);
        disk = new DiskCopy(file, history, keeper, this::report, this::wasRead);
        pause.setRepeats(false);
    }

    public Path file() {
        return file;
    }

    /** The scenario's title, or its file's name until it has been read. */
    public String name() {
        return document()
                .flatMap(text -> text.value(Address.of(Keys.TITLE)))
                .or(() -> result().map(each -> each.scenario().name()))
                .filter(name -> !name.isBlank())
                .orElseGet(() -> String.valueOf(file.getFileName()));
    }

    /** The text with its unsaved edits. Empty until the file is read. */
    public Optional<String> text() {
        return history.text();
    }

    /** The text with its unsaved edits. Empty until the file is read, and while the text is not YAML. */
    public Optional<ScenarioText> document() {
        return history.document();
    }

    /** Makes one undoable edit, and analyses again after a pause. Does nothing while there is no document. */
    public void edit(String undoName, UnaryOperator<ScenarioText> change) {
        document().ifPresent(text -> {
            pinFocus();
            history.replace(undoName, change.apply(text).text());
        });
    }

    /** As {@link #edit}, for the whole text after a keystroke. It need not be YAML. */
    public void type(String text) {
        pinFocus();
        history.type(text);
    }

    void restore(KeptEdits.Left left) {
        disk.restore(left);
    }

    UndoRedo steps() {
        return history.steps();
    }

    public boolean isModified() {
        return disk.isModified();
    }

    /** Whether all is saved now. If not, the user has been told why. */
    public boolean save() {
        return disk.trySave();
    }

    boolean copyTo(Path target) {
        return document().filter(text -> disk.tryCopy(text, target)).isPresent();
    }

    /** Offers to save any edits, and answers whether the user still wants to close. */
    public boolean mayClose() {
        return !isModified() || Questions.close(file, this::save);
    }

    Savable savable() {
        return disk;
    }

    public RunState state() {
        return state;
    }

    /** Why the last run that ended has failed. It stands while the next one is under way. */
    public Optional<RunState.Failed> failure() {
        return Optional.ofNullable(failure);
    }

    /** The last result, which outlives a later run that fails or is cancelled. */
    public Optional<AnalysisResult> result() {
        return Optional.ofNullable(result);
    }

    /** The result that later ones are held against. */
    public Optional<Design> pinned() {
        return pinned;
    }

    public void pin(Optional<Design> design) {
        pinned = design;
        changed.run();
    }

    /** The chosen station; failing that, the first with a task arc; failing that, the first. */
    public Optional<Selection> selection() {
        return result().flatMap(each -> Stream.of(
                        each.stations().stream()
                                .filter(one -> one.station().name().equals(stationName)),
                        each.stations().stream()
                                .filter(one -> one.station().taskArc().isPresent()),
                        each.stations().stream())
                .flatMap(candidates -> candidates)
                .findFirst()
                .map(station -> new Selection(each, station, pinned.map(Design::result))));
    }

    /** By name, so that the choice outlives a new run. The station takes the focus. */
    public void selectStation(String name) {
        stationName = name;
        focus = null;
        changed.run();
    }

    /** The part of the scenario that is being edited. */
    public Slot focus() {
        return document()
                .flatMap(text -> focus != null ? Optional.of(Slot.nearest(focus, text)) : selectedStation(text))
                .orElse(Slot.TOP);
    }

    /** A focus within a station also selects it, as soon as it has a result. */
    public void focusOn(Address address) {
        focus = address;
        selectFocusedStation();
        changed.run();
    }

    /** So that a station keeps the focus when it is renamed. */
    private void pinFocus() {
        if (document().isPresent()) {
            focus = focus().address();
        }
    }

    private Optional<Slot> selectedStation(ScenarioText text) {
        Optional<String> name = selection().map(each -> each.station().station().name());
        return Items.observers(text)
                .filter(slot -> name.isPresent() && slot.name(text).equals(name))
                .findFirst();
    }

    private void selectFocusedStation() {
        document()
                .flatMap(text -> Items.observers(text)
                        .filter(slot -> focus != null && focus.isWithin(slot.address()))
                        .findFirst()
                        .flatMap(slot -> slot.name(text)))
                .filter(name -> result != null
                        && result.stations().stream()
                                .anyMatch(one -> one.station().name().equals(name)))
                .ifPresent(name -> stationName = name);
    }

    /** Reads all files again and analyses them, with any unsaved edits. A run that is under way is dropped. */
    public void analyse() {
        reader = new ScenarioReader().remembering();
        drop(new RunState.Running());
        disk.read(true);
        changed.run();
    }

    /** Stops the run that is under way or due. */
    public void cancel() {
        if (state instanceof RunState.Running) {
            end(new RunState.Cancelled());
        }
    }

    void close() {
        disk.close();
        inputs.watch(Set.of());
        drop(new RunState.Cancelled());
    }

    private void edited() {
        drop(new RunState.Running());
        pause.restart();
        report();
    }

    private void report() {
        disk.noteEdits();
        changed.run();
    }

    private void wasRead(Optional<InputException> mistake) {
        if (mistake.isPresent()) {
            end(RunState.Failed.of(mistake.get()));
        } else if (!(state instanceof RunState.Cancelled)) {
            run();
        }
    }

    private void run() {
        drop(new RunState.Running());
        document()
                .ifPresent(text -> inputs.watch(Slot.TOP
                        .tree(text)
                        .flatMap(slot -> new Entry(text, slot, file).namedFile().stream())
                        .collect(Collectors.toSet())));
        newest = new AnalysisRun(reader, file, text().orElseThrow(), name(), (run, outcome) -> {
            if (run.equals(newest)) {
                end(outcome);
            }
        });
        newest.start();
        changed.run();
    }

    private void drop(RunState next) {
        pause.stop();
        if (newest != null) {
            newest.cancel();
            newest = null;
        }
        state = next;
    }

    private void end(RunState outcome) {
        drop(outcome);
        failure = outcome instanceof RunState.Failed failed ? failed : null;
        if (outcome instanceof RunState.Finished finished) {
            result = finished.result();
            selectFocusedStation();
        }
        changed.run();
    }
}

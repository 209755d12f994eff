package org.ascentlink.ui.library;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.event.ChangeListener;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** Moves stations between the library, the selected scenario and exported files. */
@TopComponent.Description(preferredID = "AscentLinkStationLibrary", iconBase = Symbol.FOLDER + "station.png")
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 2900)
@TopComponent.OpenActionRegistration(displayName = "#library", preferredID = "AscentLinkStationLibrary")
@ActionID(category = "Window", id = "org.ascentlink.ui.LibraryWindow")
@ActionReferences({
    @ActionReference(path = WorkspaceWindow.MENU, position = 2900),
    @ActionReference(path = ScenarioAction.MENU, position = 1900, separatorBefore = 1890)
})
@Messages("library=Station &Library")
public final class LibraryWindow extends WorkspaceWindow {
    private final StationShelf shelf = new StationShelf(LibraryText.EXPLAINED);
    private final ChangeListener reload = event -> shelf.reload();
    private final JButton use = Controls.button(
            LibraryText.USE, () -> editable().ifPresent(scenario -> Library.use(shelf.chosen(), scenario)));
    private final JButton keep = Controls.button(LibraryText.KEEP, () -> editable()
            .ifPresent(scenario -> selectedStation(scenario).ifPresent(station -> Library.keep(scenario, station))));
    private final JButton remove = Controls.button(LibraryText.REMOVE, () -> Library.remove(shelf.chosen()));
    private final JButton export = Controls.button(LibraryText.EXPORT, this::export);

    public LibraryWindow() {
        super(LibraryText.TITLE.text(), LibraryText.HINT.text());
        export.setToolTipText(LibraryText.EXPORT_HINT.text());
        JButton importing =
                Controls.button(LibraryText.IMPORT, () -> Choosers.open(this).ifPresent(Library::importFrom));
        add(Controls.row(use, keep), BorderLayout.NORTH);
        add(Controls.row(remove, importing, export), BorderLayout.SOUTH);
        add(shelf, BorderLayout.CENTER);
        shelf.onChange(this::enableButtons);
    }

    private static Optional<OpenScenario> editable() {
        return Workspace.find().selected().filter(scenario -> scenario.document()
                .isPresent());
    }

    private static Optional<Address> selectedStation(OpenScenario scenario) {
        Optional<String> name = scenario.selection()
                .map(selection -> selection.station().station().name());
        Address stations = Address.of(Keys.STATIONS);
        return scenario.document().flatMap(text -> IntStream.range(0, text.size(stations))
                .mapToObj(stations::item)
                .filter(station ->
                        name.isPresent() && text.value(station.key(Keys.NAME)).equals(name))
                .findFirst());
    }

    private void export() {
        List<PortableStation> stations = shelf.chosen().isEmpty() ? shelf.all() : shelf.chosen();
        Choosers.save(this, "station-library.yaml").ifPresent(file -> Library.export(stations, file));
    }

    private void enableButtons() {
        use.setEnabled(editable().isPresent() && !shelf.chosen().isEmpty());
        keep.setEnabled(editable().flatMap(LibraryWindow::selectedStation).isPresent());
        remove.setEnabled(!shelf.chosen().isEmpty());
        export.setEnabled(!shelf.all().isEmpty());
    }

    @Override
    protected void follow(Workspace workspace) {
        enableButtons();
    }

    @Override
    protected void componentShowing() {
        super.componentShowing();
        Library.CHANGES.removeChangeListener(reload);
        Library.CHANGES.addChangeListener(reload);
        shelf.reload();
    }

    @Override
    protected void componentHidden() {
        super.componentHidden();
        Library.CHANGES.removeChangeListener(reload);
    }

    @Override
    protected void componentActivated() {
        shelf.requestFocusInWindow();
    }
}

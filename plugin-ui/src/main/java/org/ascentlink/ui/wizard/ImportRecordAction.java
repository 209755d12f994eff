package org.ascentlink.ui.wizard;

import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.setup.RecordImport;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Adds a record as one edit, at first for the selected station. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.ImportRecordAction")
@ActionRegistration(displayName = "#importRecord", lazy = false)
@ActionReferences({
    @ActionReference(path = ScenarioAction.IMPORT_MENU, position = 850),
    @ActionReference(path = "AscentLink/Actions/Station", position = 520),
    @ActionReference(path = "AscentLink/Actions/Relay", position = 520)
})
@Messages("importRecord=Import Record…")
public final class ImportRecordAction extends ScenarioAction {

    public ImportRecordAction() {
        super(
                Bundle.importRecord(),
                scenario ->
                        scenario.document().isPresent() && scenario.selection().isPresent());
    }

    @Override
    protected void perform(OpenScenario scenario) {
        String title = Bundle.importRecord().replace("…", "");
        ScenarioText text = scenario.document().orElseThrow();
        RecordImport record = new RecordImport(text, scenario.file());
        DialogDescriptor dialog = new DialogDescriptor("", title);
        RecordSection section =
                new RecordSection(record, text, scenario.file().toAbsolutePath().resolveSibling(""), dialog::setValid);
        section.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        section.setPreferredSize(new Dimension(900, 540));
        StationResult station = scenario.selection().orElseThrow().station();
        Map<String, Object> keys = new HashMap<>(
                Map.of(RecordKeys.STATION.name(), station.station().name()));
        // Of several links that a station hears, a guess could be wrong unnoticed.
        List<Link> heard = station.links().stream()
                .filter(link -> link.direction() == Direction.DOWN)
                .toList();
        if (heard.size() == 1) {
            keys.put(RecordKeys.LINK.name(), heard.get(0).name());
        }
        section.load(keys);
        dialog.setMessage(section);
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            scenario.edit(title, now -> record.added(now, section.keys()));
            Layout.openRecord();
        }
    }
}

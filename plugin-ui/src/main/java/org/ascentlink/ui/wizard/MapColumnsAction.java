package org.ascentlink.ui.wizard;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.Action;
import javax.swing.BorderFactory;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** Shows the wizard's view of a flight's file for an open scenario, and states what is changed there as one edit. */
public final class MapColumnsAction extends ScenarioAction {
    private final Key.Block block;

    private MapColumnsAction(String name, Key.Block block) {
        super(name, scenario -> scenario.document()
                .flatMap(text -> text.value(Address.of(block).key(Keys.FILE)))
                .isPresent());
        this.block = block;
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.MapTrajectoryAction")
    @ActionRegistration(displayName = "#mapTrajectory", lazy = false)
    @ActionReferences({
        @ActionReference(path = IMPORT_MENU, position = 860, separatorBefore = 855),
        @ActionReference(path = "AscentLink/Actions/Trajectory", position = 500)
    })
    @Messages("mapTrajectory=Map Trajectory Columns…")
    public static Action ofTrajectory() {
        return new MapColumnsAction(Bundle.mapTrajectory(), Keys.TRAJECTORY);
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.MapAttitudeAction")
    @ActionRegistration(displayName = "#mapAttitude", lazy = false)
    @ActionReferences({
        @ActionReference(path = IMPORT_MENU, position = 870),
        @ActionReference(path = "AscentLink/Actions/Attitude", position = 500)
    })
    @Messages("mapAttitude=Map Attitude Columns…")
    public static Action ofAttitude() {
        return new MapColumnsAction(Bundle.mapAttitude(), Keys.ATTITUDE);
    }

    @Override
    protected void perform(OpenScenario scenario) {
        Path file = scenario.file();
        String title = Actions.cutAmpersand(String.valueOf(getValue(NAME))).replace("…", "");
        try {
            Draft draft = Draft.ofFlight(scenario.document().orElseThrow(), file);
            DialogDescriptor dialog = new DialogDescriptor("", title);
            FileSection section = new FileSection(block, () -> draft, each -> dialog.setValid(!each.isBlank()));
            section.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
            section.setPreferredSize(new Dimension(900, 540));
            section.load(draft.keys(block));
            dialog.setMessage(section);
            Map<String, Object> before = section.keys();
            if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
                scenario.edit(title, text -> Draft.restated(text, file, block, before, section.keys()));
            }
        } catch (InputException noPath) {
            Dialogs.error(noPath);
        }
    }
}

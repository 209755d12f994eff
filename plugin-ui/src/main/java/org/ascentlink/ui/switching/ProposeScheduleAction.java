package org.ascentlink.ui.switching;

import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Measure;
import org.ascentlink.link.Link;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Typing;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Asks for a link, at first the one in focus, and for the least dwell time. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.ProposeScheduleAction")
@ActionRegistration(displayName = "#propose", lazy = false)
@ActionReferences({
    @ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1100, separatorBefore = 1090),
    @ActionReference(path = "AscentLink/Actions/Link", position = 500)
})
@Messages({"propose=Propose Switching Schedule…", "title=Propose Switching Schedule"})
public final class ProposeScheduleAction extends ScenarioAction {
    private String lastDwell = "10 s";

    public ProposeScheduleAction() {
        super(Bundle.propose(), scenario -> !links(scenario).isEmpty());
    }

    private static List<Link> links(OpenScenario scenario) {
        return scenario.state() instanceof RunState.Finished finished
                ? finished.result().stations().stream()
                        .flatMap(station -> station.links().stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    @Override
    @Messages({"link=Link:", "dwell=Least dwell time:"})
    protected void perform(OpenScenario scenario) {
        AnalysisResult result = scenario.result().orElseThrow();
        List<Link> links = links(scenario);
        JComboBox<String> link = new JComboBox<>(links.stream().map(Link::name).toArray(String[]::new));
        link.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        scenario.document().ifPresent(text -> Slot.of(Keys.LINKS).children(text).stream()
                .filter(slot -> scenario.focus().address().isWithin(slot.address()))
                .flatMap(slot -> slot.name(text).stream())
                .forEach(link::setSelectedItem));
        JTextField dwell = new JTextField(lastDwell, 20);
        JPanel form = new JPanel(new GridLayout(2, 2, 8, 8));
        form.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        Controls.addRow(form, Bundle.link(), link);
        Controls.addRow(form, Bundle.dwell(), dwell);

        DialogDescriptor dialog = new DialogDescriptor(form, Bundle.title());
        var remarks = dialog.createNotificationLineSupport();
        Typing.onEdit(dwell, () -> {
            try {
                seconds(dwell, scenario);
                remarks.clearMessages();
                dialog.setValid(true);
            } catch (InputException mistake) {
                remarks.setErrorMessage(PlainText.asHtml(mistake.fault().text()));
                dialog.setValid(false);
            }
        });
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            try {
                new Proposal(scenario, result, links.get(link.getSelectedIndex()), seconds(dwell, scenario)).start();
                lastDwell = dwell.getText();
            } catch (InputException mistake) {
                throw new IllegalStateException("OK is disabled for a wrong time", mistake);
            }
        }
    }

    private static double seconds(JTextField dwell, OpenScenario scenario) throws InputException {
        return Measure.TIME.atLeast(0).parse(dwell.getText().strip(), Place.of(scenario.file()));
    }
}

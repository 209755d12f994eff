package org.ascentlink.ui.wizard;

import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.Questions;
import org.openide.DialogDisplayer;
import org.openide.WizardDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;

/** Leads from a flight's files to a saved scenario, and opens it. */
@ActionID(category = "File", id = "org.ascentlink.ui.NewScenarioAction")
@ActionRegistration(displayName = "#newScenario", iconBase = Symbol.FOLDER + "new.png")
@ActionReference(path = ScenarioAction.MENU, position = 100)
@Messages("newScenario=&New Scenario…")
public final class NewScenarioAction implements ActionListener {

    private static final Dimension SIZE = new Dimension(1180, 760);

    @Override
    public void actionPerformed(ActionEvent event) {
        TrajectoryPage trajectory = new TrajectoryPage();
        LaunchPage launch = new LaunchPage(trajectory::proposal);
        SavePage save = new SavePage();
        List<WizardPage> pages = List.of(
                trajectory, launch, new AttitudePage(), new AntennasPage(), new LinksPage(), new StationsPage(), save);
        pages.forEach(page -> page.standAmong(pages));

        WizardDescriptor.Iterator<WizardDescriptor> steps =
                new WizardDescriptor.ArrayIterator<>(new ArrayList<WizardDescriptor.Panel<WizardDescriptor>>(pages));
        // The platform lets nothing veto Cancel or Esc, so the wizard comes back at the same step.
        while (!finishes(steps)) {
            if (!launch.wasSeen() || discards()) {
                return;
            }
        }
        Layout.reveal(save.file());
    }

    private static boolean finishes(WizardDescriptor.Iterator<WizardDescriptor> steps) {
        WizardDescriptor wizard = new WizardDescriptor(steps);
        wizard.setTitleFormat(new MessageFormat("{0}"));
        wizard.setTitle(WizardText.TITLE.text());
        Dialog dialog = DialogDisplayer.getDefault().createDialog(wizard);
        Rectangle screen = Utilities.getUsableScreenBounds();
        dialog.setBounds(Utilities.findCenterBounds(
                new Dimension(Math.min(SIZE.width, screen.width), Math.min(SIZE.height, screen.height))));
        dialog.setVisible(true);
        dialog.dispose();
        return WizardDescriptor.FINISH_OPTION.equals(wizard.getValue());
    }

    private static boolean discards() {
        String discard = WizardText.DISCARD.text();
        return discard.equals(
                Questions.ask(WizardText.TITLE.text(), WizardText.UNFINISHED.text(), WizardText.GO_ON.text(), discard));
    }
}

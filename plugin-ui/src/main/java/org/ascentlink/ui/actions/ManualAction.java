package org.ascentlink.ui.actions;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.ascentlink.ui.manual.ManualWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Opens the manual. */
@ActionID(category = "Help", id = "org.ascentlink.ui.ManualAction")
@ActionRegistration(displayName = "#manual")
@ActionReference(path = ScenarioAction.MENU, position = 9000, separatorBefore = 8990)
@Messages("manual=Manual")
public final class ManualAction implements ActionListener {

    @Override
    public void actionPerformed(ActionEvent event) {
        ManualWindow.open();
    }
}

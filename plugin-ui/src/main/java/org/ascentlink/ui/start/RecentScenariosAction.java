package org.ascentlink.ui.start;

import java.awt.event.ActionEvent;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.actions.Presenter;

/** The submenu of recent scenarios, filled each time that it opens. */
@ActionID(category = "File", id = "org.ascentlink.ui.RecentScenariosAction")
@ActionRegistration(displayName = "#recent", lazy = false)
@ActionReference(path = ScenarioAction.MENU, position = 250)
@Messages({"recent=Recent Scenarios", "noRecent=None"})
public final class RecentScenariosAction extends AbstractAction implements Presenter.Menu {

    public RecentScenariosAction() {
        super(Bundle.recent());
    }

    /** With a key of the user's choice, it opens the latest that is not selected. */
    @Override
    public void actionPerformed(ActionEvent event) {
        Optional<Path> selected = Workspace.find().selected().map(OpenScenario::file);
        RecentScenarios.find().files().stream()
                .filter(file -> !selected.equals(Optional.of(file)))
                .findFirst()
                .ifPresent(Layout::reveal);
    }

    @Override
    public JMenuItem getMenuPresenter() {
        JMenu menu = new JMenu(Bundle.recent());
        fill(menu);
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                fill(menu);
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }

    private static void fill(JMenu menu) {
        menu.removeAll();
        for (Path file : RecentScenarios.find().files()) {
            menu.add(Keystrokes.action(PlainText.inert(file.toString()), () -> Layout.reveal(file)));
        }
        if (menu.getItemCount() == 0) {
            menu.add(Bundle.noRecent()).setEnabled(false);
        }
    }
}

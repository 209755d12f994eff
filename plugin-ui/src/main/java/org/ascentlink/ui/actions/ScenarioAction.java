package org.ascentlink.ui.actions;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.JMenuItem;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.util.Mutex;
import org.openide.util.NbBundle.Messages;

/** An action on the selected scenario, wherever the focus is. Register it with {@code lazy = false}. */
@Messages({"menu=&Ascent Link", "importMenu=Im&port", "studiesMenu=Studies"})
public abstract class ScenarioAction extends AbstractAction {
    public static final String MENU = "Menu/AscentLink";

    public static final String IMPORT_MENU = MENU + "/Import";
    public static final String STUDIES_MENU = MENU + "/Studies";

    /** The context menu of the scenario tree. */
    public static final String CONTEXT_MENU = "AscentLink/ScenarioActions";

    private final Predicate<OpenScenario> applies;

    protected ScenarioAction(String name, Predicate<OpenScenario> applies) {
        super(name);
        this.applies = applies;
        setEnabled(false);
        // The platform makes its actions on any thread.
        Mutex.EVENT.readAccess(() -> {
            Workspace.find().addChangeListener(event -> setEnabled(target().isPresent()));
            setEnabled(target().isPresent());
        });
    }

    protected abstract void perform(OpenScenario scenario);

    final Optional<OpenScenario> target() {
        return Workspace.find().selected().filter(applies);
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        Runnable work = () -> target().ifPresent(this::perform);
        if (event.getSource() instanceof JMenuItem) {
            // The menu must hand the focus back first, or after a dialog no window has it and Ctrl+Z does nothing.
            EventQueue.invokeLater(work);
        } else {
            work.run();
        }
    }
}

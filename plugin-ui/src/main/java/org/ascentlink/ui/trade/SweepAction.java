package org.ascentlink.ui.trade;

import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** Asks what to vary, and sweeps it. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.SweepAction")
@ActionRegistration(displayName = "#sweepMenu", lazy = false)
@ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1070)
@Messages("sweepMenu=Sweep…")
public final class SweepAction extends ScenarioAction {
    public SweepAction() {
        super(Bundle.sweepMenu(), SweepAction::applies);
    }

    static boolean applies(OpenScenario scenario) {
        return scenario.state() instanceof RunState.Finished
                && scenario.document().isPresent();
    }

    @Override
    protected void perform(OpenScenario scenario) {
        new SweepForm(scenario).ask();
    }
}

package org.ascentlink.ui.trade;

import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.trade.Design;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Pins the current result, so that later ones are drawn over it and can be compared with it. */
@Messages({
    "pin=Pin This Result",
    "unpin=Unpin the Result",
    "pinned=The result is pinned. The time plots now show it faintly behind each later one."
})
public final class PinActions {
    private PinActions() {}

    /** In place of any that was pinned. */
    @ActionID(category = "Tools", id = "org.ascentlink.ui.PinAction")
    @ActionRegistration(displayName = "#pin", lazy = false)
    @ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1075)
    public static final class Pin extends ScenarioAction {
        public Pin() {
            super(Bundle.pin(), SweepAction::applies);
        }

        @Override
        protected void perform(OpenScenario scenario) {
            LongTask.search(Bundle.pin(), "", current(scenario), design -> {
                scenario.pin(Optional.of(design));
                StatusDisplayer.getDefault().setStatusText(Bundle.pinned());
            });
        }
    }

    /** Lets go of it. */
    @ActionID(category = "Tools", id = "org.ascentlink.ui.UnpinAction")
    @ActionRegistration(displayName = "#unpin", lazy = false)
    @ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1076)
    public static final class Unpin extends ScenarioAction {
        public Unpin() {
            super(Bundle.unpin(), scenario -> scenario.pinned().isPresent());
        }

        @Override
        protected void perform(OpenScenario scenario) {
            scenario.pin(Optional.empty());
        }
    }

    /** The scenario as it stands now. Its files are read when that is asked for. */
    static LongTask.Search<Design> current(OpenScenario scenario) {
        ScenarioText text = scenario.document().orElseThrow();
        AnalysisResult result = scenario.result().orElseThrow();
        return progress -> new Design(scenario.file(), text, result);
    }
}

package org.ascentlink.ui.trade;

import java.util.List;
import java.util.Optional;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.trade.Run;
import org.ascentlink.trade.Sweep;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/**
 * A sweep with its runs.
 *
 * @param stamps when each of the scenario's other input files was last changed, as the sweep began
 */
record Swept(Sweep sweep, List<Run> runs, String name, List<Long> stamps) {
    static List<Long> stamps(Scenario scenario) {
        return scenario.inputs().stream()
                .skip(1)
                .map(file -> file.toFile().lastModified())
                .toList();
    }

    /** Whether the scenario has changed in anything but the varied keys. */
    boolean isStale(OpenScenario scenario) {
        return scenario.document().filter(sweep::holdsFor).isEmpty()
                || scenario.result()
                        .filter(result -> stamps(result.scenario()).equals(stamps))
                        .isEmpty();
    }

    /** As one edit. */
    @Messages({"applyEdit=Apply a Sweep's Point", "# {0} - keys and values", "applied={0}. Undo takes it back."})
    void apply(OpenScenario scenario, Run run) {
        try {
            Optional<ScenarioText> text = scenario.document();
            if (text.isPresent()) {
                ScenarioText changed = sweep.applied(run.point(), text.get());
                scenario.edit(Bundle.applyEdit(), any -> changed);
                StatusDisplayer.getDefault().setStatusText(Bundle.applied(sweep.describe(run.point())));
            }
        } catch (InputException keyIsGone) {
            Dialogs.error(keyIsGone);
        }
    }
}

package org.ascentlink.ui.tree;

import java.util.List;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.report.Warnings;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.openide.util.NbBundle.Messages;

/** An open scenario: the parts of its text and, once it has been analysed, its insertion orbit. */
final class ScenarioNode extends SlotNode {
    ScenarioNode(OpenScenario scenario) {
        super(scenario, Slot.TOP);
    }

    @Override
    @Messages({
        "running=analysing…",
        "cancelled=cancelled",
        "failed=error",
        "# {0} - verdict",
        "# {1} - count",
        "finished={0}{1,choice,0#|1#, 1 warning|1<, {1} warnings}"
    })
    void refresh() {
        RunState state = scenario().state();
        String name = (scenario().isModified() ? "* " : "") + scenario().name();
        if (state instanceof RunState.Finished finished) {
            Caption verdict = Caption.of(finished.result().verdict());
            label(
                    verdict.symbol(),
                    name,
                    Bundle.finished(
                            verdict.detail(), Warnings.of(finished.result()).size()));
        } else if (state instanceof RunState.Failed) {
            label(Symbol.ERROR, name, Bundle.failed());
        } else {
            label(Symbol.SCENARIO, name, state instanceof RunState.Running ? Bundle.running() : Bundle.cancelled());
        }
        showParts(
                scenario()
                                .result()
                                .filter(result -> !result.insertion().hasComeDown())
                                .isPresent()
                        ? List.of(OrbitNode.class)
                        : List.of());
    }

    @Override
    String hint() {
        return scenario()
                .failure()
                .map(RunState.Failed::explanation)
                .orElse(scenario().file().toString());
    }
}

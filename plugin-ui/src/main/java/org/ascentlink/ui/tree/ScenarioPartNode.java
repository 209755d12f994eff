package org.ascentlink.ui.tree;

import javax.swing.Action;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.util.lookup.Lookups;

/** A node that belongs to one scenario, with a name and, in grey after it, a detail. */
abstract class ScenarioPartNode extends AbstractNode {
    private final OpenScenario scenario;
    private String detail = "";
    private String title = "";

    ScenarioPartNode(Children children, OpenScenario scenario) {
        this(children, scenario, Lookups.singleton(scenario));
    }

    ScenarioPartNode(Children children, OpenScenario scenario, Lookup lookup) {
        super(children, lookup);
        this.scenario = scenario;
    }

    final OpenScenario scenario() {
        return scenario;
    }

    /** For a node that is shown only once there is one. */
    final AnalysisResult result() {
        return scenario.result().orElseThrow();
    }

    /** Catches up with the scenario. Nodes do not listen: their window calls this while it is showing. */
    abstract void refresh();

    final void label(Symbol symbol, String name, String newDetail) {
        setIconBaseWithExtension(symbol.resource());
        title = name;
        setDisplayName(PlainText.inert(name));
        if (!detail.equals(newDetail)) {
            detail = newDetail;
            fireDisplayNameChange(null, null);
        }
        setShortDescription(PlainText.wrapped(hint()));
    }

    String hint() {
        return (title + "\n" + detail).strip();
    }

    @Override
    public final String getHtmlDisplayName() {
        // The platform drops a colour that is too close to the background.
        String grey = Controls.areDark() ? "#a0a0a0" : "#707070";
        return PlainText.escape(title) + " <font color='" + grey + "'> " + PlainText.escape(detail) + "</font>";
    }

    @Override
    public Action[] getActions(boolean context) {
        return Utilities.actionsForPath(ScenarioAction.CONTEXT_MENU).toArray(Action[]::new);
    }
}

package org.ascentlink.ui.sites;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ascentlink.analysis.Network;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Asks what to search, at first for the longest time that a required cover lacks, or else for the longest gap. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.SearchSiteAction")
@ActionRegistration(displayName = "#search", lazy = false)
@ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1110)
@Messages("search=Search for a Site…")
public final class SearchSiteAction extends ScenarioAction {
    public SearchSiteAction() {
        super(Bundle.search(), scenario -> !networks(scenario).isEmpty());
    }

    private static List<Network> networks(OpenScenario scenario) {
        return scenario.state() instanceof RunState.Finished finished
                ? finished.result().networks()
                : List.of();
    }

    /** The name of a control that calls {@link #searchGap}. */
    public static String label() {
        return Bundle.search();
    }

    /** Asks what to search for a gap of the selected scenario. */
    @Messages("noResult=A site search needs an up-to-date analysis.")
    public static void searchGap(String link, double start, double end) {
        Workspace.find()
                .selected()
                .filter(scenario -> !networks(scenario).isEmpty())
                .ifPresentOrElse(
                        scenario -> new SiteForm(scenario, link, start, end, true).ask(),
                        () -> StatusDisplayer.getDefault().setStatusText(Bundle.noResult()));
    }

    @Override
    protected void perform(OpenScenario scenario) {
        Flight flight = scenario.result().orElseThrow().scenario().flight();
        String first = networks(scenario).get(0).link().name();
        networks(scenario).stream()
                .flatMap(network -> network.shortfalls().stream().map(gap -> Map.entry(network.link(), gap)))
                .max(Comparator.comparing((Map.Entry<Link, Interval> gap) ->
                                gap.getKey().cover().isPresent())
                        .thenComparingDouble(
                                gap -> gap.getValue().until() - gap.getValue().from()))
                .ifPresentOrElse(
                        gap -> searchGap(
                                gap.getKey().name(),
                                gap.getValue().from(),
                                gap.getValue().until()),
                        () -> new SiteForm(scenario, first, flight.start(), flight.end(), false).ask());
    }
}

package org.ascentlink.ui.sites;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Sites;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.NewItem;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.results.Decimals;
import org.ascentlink.station.Station;
import org.ascentlink.ui.editor.ItemForm;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.openide.awt.StatusDisplayer;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * What a search found. It belongs to the result that was searched, and goes with it. Use it on the event thread, but
 * for {@link #in}.
 *
 * @param like the station's name
 */
public record FoundSites(Sites sites, String like, String title) {
    private static final Map<AnalysisResult, FoundSites> SHOWN = Collections.synchronizedMap(new WeakHashMap<>());
    private static final ChangeSupport CHANGES = new ChangeSupport(FoundSites.class);

    public static Optional<FoundSites> in(AnalysisResult result) {
        return Optional.ofNullable(SHOWN.get(result));
    }

    public static void onChange(Runnable changed) {
        CHANGES.addChangeListener(event -> changed.run());
    }

    public static void hide(AnalysisResult result) {
        SHOWN.remove(result);
        CHANGES.fireChange();
    }

    @Messages({
        "found=Click a node of the heat map to add a station there.",
        "noTime=No row counts: that time is outside the flight, between two rows, or already covered.",
        "changed=The scenario has changed since the search began. Search again."
    })
    void show(OpenScenario scenario, AnalysisResult result) {
        if (!scenario.result().equals(Optional.of(result))) {
            StatusDisplayer.getDefault().setStatusText(Bundle.changed());
            return;
        }
        SHOWN.put(result, this);
        CHANGES.fireChange();
        TopComponent map = WindowManager.getDefault().findTopComponent("AscentLinkMap");
        map.open();
        map.requestActive();
        StatusDisplayer.getDefault().setStatusText(sites.countedTime() > 0 ? Bundle.found() : Bundle.noTime());
    }

    /** Offers the station that was tried at a node, as one edit, if the scenario is still the one that was searched. */
    @Messages({
        "addStation=Add Station at Site",
        "assumed=The search assumed a height of 0 m and no skyline. Give this site's own, if you know them."
    })
    public void addStation(OpenScenario scenario, AnalysisResult result, int node) {
        Slot stations = Slot.of(Keys.STATIONS);
        int index = result.scenario().stations().stream()
                .map(Station::name)
                .toList()
                .indexOf(like);
        if (!scenario.state().equals(new RunState.Finished(result))) {
            StatusDisplayer.getDefault().setStatusText(Bundle.changed());
            return;
        }
        Slot added = stations.item(index + 1);
        Address copy = added.address();
        ItemForm.ask(scenario, Bundle.addStation(), Bundle.assumed(), text -> {
            ScenarioText next = Items.duplicated(text, stations.item(index))
                    .with(copy.key(Keys.LATITUDE), Decimals.exact(sites.grid().latitude(node)) + " deg")
                    .with(copy.key(Keys.LONGITUDE), Decimals.exact(sites.grid().longitude(node)) + " deg")
                    .with(copy.key(Keys.HEIGHT), "0 m");
            for (Key local : List.<Key>of(
                    Keys.HEIGHT_ABOVE, Keys.MASK, FileKeys.MASK_SHEET, FileKeys.MASK_COLUMNS, Keys.TASK_ARC)) {
                if (next.data(copy.key(local)).isPresent()) {
                    next = next.without(copy.key(local));
                }
            }
            return new NewItem(next, added, scenario.file());
        });
    }
}

package org.ascentlink.ui.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Sites;
import org.ascentlink.chart.map.SiteFooting;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.NewItem;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.results.Decimals;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.editor.ItemForm;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.StatusDisplayer;
import org.openide.util.ChangeSupport;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * What a search found. It stays with its open scenario until it is hidden or replaced. Use it on the event thread, but for {@link #in}.
 *
 * @param like the station's name
 */
public record FoundSites(
        Scenario searched, Sites sites, List<Message> warnings, SiteFooting footing, String like, String title) {
    private static final Map<OpenScenario, FoundSites> SHOWN = new WeakHashMap<>();
    private static final ChangeSupport CHANGES = new ChangeSupport(FoundSites.class);

    /** Of the scenario whose latest result this is. */
    public static Optional<FoundSites> in(AnalysisResult result) {
        synchronized (SHOWN) {
            return SHOWN.entrySet().stream()
                    .filter(shown -> shown.getKey().result().equals(Optional.of(result)))
                    .map(Map.Entry::getValue)
                    .findFirst();
        }
    }

    public static void onChange(Runnable changed) {
        CHANGES.addChangeListener(event -> changed.run());
    }

    public void hide() {
        synchronized (SHOWN) {
            SHOWN.values().remove(this);
        }
        CHANGES.fireChange();
    }

    public boolean isOutOfDate(AnalysisResult result) {
        return !searched.equals(result.scenario());
    }

    /** For a map of this result. */
    @Messages({"# {0} - title", "outOfDate=Out of date: {0}"})
    public String title(AnalysisResult result) {
        return isOutOfDate(result) ? Bundle.outOfDate(title) : title;
    }

    @Messages({
        "found=Click a node of the heat map, or choose a site in the list, to add a station there.",
        "noTime=No row counts: that time is outside the flight, between two rows, or already covered."
    })
    void show(OpenScenario scenario) {
        synchronized (SHOWN) {
            SHOWN.put(scenario, this);
        }
        CHANGES.fireChange();
        TopComponent map = WindowManager.getDefault().findTopComponent("AscentLinkMap");
        map.open();
        map.requestActive();
        StatusDisplayer.getDefault().setStatusText(sites.countedTime() > 0 ? Bundle.found() : Bundle.noTime());
    }

    /** Offers the station that was tried at a node, as one edit of the selected scenario, if the result is its latest. */
    @Messages({
        "addStation=Add Station at Site",
        "changed=The scenario has changed since the search began. Search again.",
        "assumed=The search assumed this height above the ellipsoid, and no skyline. Give this site's own, if you know them.",
        "onTerrain=The station takes the terrain of the search, and its height counts from the ground."
    })
    public void addStation(AnalysisResult result, int node) {
        Slot stations = Slot.of(Keys.STATIONS);
        OpenScenario scenario = Workspace.find().selected().orElseThrow();
        int index = scenario.document()
                .map(text -> Items.names(text, stations).indexOf(like))
                .orElse(-1);
        if (index < 0 || !scenario.state().equals(new RunState.Finished(result))) {
            StatusDisplayer.getDefault().setStatusText(Bundle.changed());
            return;
        }
        Slot added = stations.item(index + 1);
        Address copy = added.address();
        ItemForm.ask(
                scenario, Bundle.addStation(), sites.isOnTerrain() ? Bundle.onTerrain() : Bundle.assumed(), text -> {
                    ScenarioText next = Items.duplicated(text, stations.item(index))
                            .with(
                                    copy.key(Keys.LATITUDE),
                                    Decimals.exact(sites.grid().latitude(node)) + " deg")
                            .with(
                                    copy.key(Keys.LONGITUDE),
                                    Decimals.exact(sites.grid().longitude(node)) + " deg")
                            .with(copy.key(Keys.HEIGHT), Numerals.plain(footing.height()) + " m");
                    List<Key> ofThePlace =
                            new ArrayList<>(List.of(Keys.STATION_HEIGHT_ABOVE, Keys.TERRAIN, Keys.TASK_ARC));
                    if (next.data(copy.key(Keys.HEADING)).isEmpty()) {
                        ofThePlace.addAll(List.of(Keys.MASK, FileKeys.MASK_SHEET, FileKeys.MASK_COLUMNS));
                    }
                    for (Key local : ofThePlace) {
                        if (next.data(copy.key(local)).isPresent()) {
                            next = next.without(copy.key(local));
                        }
                    }
                    // The form wants it stated, and the search went by the default.
                    if (next.data(copy.key(Keys.MIN_ELEVATION)).isEmpty()) {
                        next = next.with(copy.key(Keys.MIN_ELEVATION), "0 deg");
                    }
                    if (footing.terrain().isPresent()) {
                        next = next.with(copy.key(Keys.STATION_HEIGHT_ABOVE), "ground")
                                .with(
                                        copy.key(Keys.TERRAIN),
                                        NamedFiles.relative(footing.terrain().get(), scenario.file()));
                    }
                    return new NewItem(next, added, scenario.file());
                });
    }
}

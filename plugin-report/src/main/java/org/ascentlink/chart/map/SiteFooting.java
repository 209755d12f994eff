package org.ascentlink.chart.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.analysis.Progress;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.SiteSearch;
import org.ascentlink.analysis.Sites;
import org.ascentlink.io.terrain.TerrainFiles;
import org.ascentlink.terrain.Tile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;

/**
 * What the nodes of a site search stand on.
 *
 * @param height in metres: above the ground on terrain, or else above the ellipsoid
 */
public record SiteFooting(Optional<Path> terrain, double height) {
    /** So many sites are listed. */
    public static final int BEST = 10;

    /** What a search found, and what is doubtful in that. */
    public record Outcome(Sites sites, List<Message> warnings) {}

    /** {@link InputException#behind} finds what is wrong with a tile. */
    public Outcome run(SiteSearch search, Progress progress) {
        search.atHeight(height);
        if (terrain.isEmpty()) {
            Sites sites = search.run(progress);
            return new Outcome(
                    sites,
                    sites.nodes().anyMatch(Surface.LAND.nodesOf(sites.grid()))
                            ? List.of(SiteText.NO_TERRAIN.with(height))
                            : List.of());
        }
        try {
            TerrainFiles files = TerrainFiles.open(terrain.get());
            Sites sites = search.on(files).run(progress);
            return new Outcome(sites, warnings(sites, files));
        } catch (InputException mistake) {
            throw Tile.unchecked(mistake);
        }
    }

    private static List<Message> warnings(Sites sites, TerrainFiles files) throws InputException {
        List<Message> warnings = new ArrayList<>();
        SiteGrid grid = sites.grid();
        long untiled = sites.nodes()
                .filter(node -> !files.covers(grid.latitude(node), grid.longitude(node)))
                .filter(Surface.LAND.nodesOf(grid))
                .count();
        if (untiled > 0) {
            warnings.add(SiteText.NO_TILE.with(untiled));
        }
        List<Integer> best = sites.best(BEST);
        double longest = best.isEmpty() ? 0 : sites.coveredTime(best.get(0));
        if (sites.nodes().anyMatch(node -> sites.coveredTime(node) > longest + 1e-6)) {
            warnings.add(SiteText.UNSETTLED.with(
                    sites.nodes().filter(sites::hasSkyline).count()));
        }
        // Neighbours share their doubts, so each kind is told for the first site that has it.
        Map<Phrase, Message> doubts = new LinkedHashMap<>();
        for (int rank = 0; rank < best.size(); rank++) {
            files.surroundings(sites.place(best.get(rank)))
                    .warnings(SiteText.SITE.with(rank + 1))
                    .forEach(doubt -> doubts.putIfAbsent(doubt.phrase(), doubt));
        }
        warnings.addAll(doubts.values());
        return warnings;
    }
}

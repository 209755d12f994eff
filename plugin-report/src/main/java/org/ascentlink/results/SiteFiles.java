package org.ascentlink.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Sites;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.map.SiteText;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** Writes sites.csv and sites.png. */
public final class SiteFiles {
    private static final String HEADER = "latitude_deg,longitude_deg,covered_s,min_margin_db";
    private static final String ON_TERRAIN = ",height_m,own_skyline";

    private final Scenario scenario;
    private final StudyFiles files;

    /** Refuses a folder in which the files would replace an input or an analysis's table, so make it first. */
    public SiteFiles(Scenario scenario, Path folder) throws IOException {
        this.scenario = scenario;
        files = new StudyFiles(scenario, folder, "sites", Pattern.compile(HEADER + "(?:" + ON_TERRAIN + ")?\n"));
    }

    /** Returns the warnings. */
    public List<Message> write(Sites sites, String title) throws IOException {
        AnalysisResult result = Analysis.run(scenario);
        Range times = new Range(scenario.flight().start(), scenario.flight().end());
        return files.write(out -> table(sites, out), () -> map(result, sites, title), times, SiteText.NO_PICTURE);
    }

    private static void table(Sites sites, Writer file) throws IOException {
        Writer out = new BufferedWriter(file);
        out.write(HEADER + (sites.isOnTerrain() ? ON_TERRAIN : "") + "\n");
        for (var nodes = sites.nodes().iterator(); nodes.hasNext(); ) {
            int node = nodes.nextInt();
            out.write(String.join(",", cells(sites, node, 6)));
            if (sites.isOnTerrain()) {
                out.write("," + Decimals.fixed(sites.place(node).getAltitude(), 2)
                        + (sites.hasSkyline(node) ? ",1" : ",0"));
            }
            out.write("\n");
        }
        out.flush();
    }

    /** A node's latitude, longitude, covered time and least margin; the last two to so many places. */
    public static List<String> cells(Sites sites, int node, int places) {
        return List.of(
                Decimals.exact(sites.grid().latitude(node)),
                Decimals.exact(sites.grid().longitude(node)),
                Decimals.fixed(sites.coveredTime(node), places),
                Decimals.fixed(sites.leastMarginDb(node).orElse(Double.NaN), places));
    }

    private static JFreeChart map(AnalysisResult result, Sites sites, String title) {
        JFreeChart chart = FlightFigure.MAP.draw(result, Theme.LIGHT);
        ((MapPlot) chart.getPlot()).showSites(sites);
        chart.getTitle().setText(title);
        return chart;
    }
}

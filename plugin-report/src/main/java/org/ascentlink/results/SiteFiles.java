package org.ascentlink.results;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Sites;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.MapPlot;
import org.ascentlink.chart.map.SiteText;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** Writes sites.csv and sites.png, both or neither, and leaves the rest of the folder alone. */
public final class SiteFiles {
    private static final String TABLE = "sites.csv";
    private static final String MAP = "sites.png";
    private static final String HEADER = "latitude_deg,longitude_deg,covered_s,min_margin_db";

    private final Scenario scenario;
    private final Path folder;

    /** Refuses a folder in which the files would replace an input or an analysis's table, so make it first. */
    public SiteFiles(Scenario scenario, Path folder) throws IOException {
        this.scenario = scenario;
        this.folder = folder;
        for (Path file : List.of(folder.resolve(TABLE), folder.resolve(MAP))) {
            if (Files.isDirectory(file)) {
                throw new IOException(FolderText.FOLDER_IN_THE_WAY.text(file));
            }
            if (Inputs.include(scenario, file)) {
                throw new IOException(FolderText.INPUT_IN_THE_WAY.text(file));
            }
            if (EarlierRun.in(folder).owns(file)) {
                throw new IOException(FolderText.RESULT_IN_THE_WAY.text(file));
            }
        }
    }

    /** Returns the warnings. A map that cannot be drawn is one of them, and does not hold back the table. */
    public List<Message> write(Sites sites, String title) throws IOException {
        List<Message> warnings = new ArrayList<>();
        Optional<byte[]> picture = picture(sites, title, warnings);
        try (Staging staging = new Staging(folder)) {
            List<Path> staged = new ArrayList<>(List.of(staging.write(TABLE, out -> table(sites, out))));
            if (picture.isPresent()) {
                staged.add(staging.writeBytes(MAP, out -> out.write(picture.get())));
            }
            boolean searchedBefore = isTable(folder.resolve(TABLE));
            for (Path file : List.of(folder.resolve(TABLE), folder.resolve(MAP))) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    if (searchedBefore) {
                        staging.discard(file);
                    } else {
                        warnings.add(staging.keep(file));
                    }
                }
            }
            for (Path file : staged) {
                staging.publish(file);
            }
            warnings.addAll(staging.commit());
        } catch (IOException failure) {
            throw new IOException(FolderText.CANNOT_WRITE.text(folder, FolderText.reason(failure)), failure);
        }
        return warnings;
    }

    private static boolean isTable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER.length() + 1), StandardCharsets.US_ASCII).equals(HEADER + "\n");
        }
    }

    private static void table(Sites sites, Writer file) throws IOException {
        Writer out = new BufferedWriter(file);
        out.write(HEADER + "\n");
        for (var nodes = sites.nodes().iterator(); nodes.hasNext(); ) {
            out.write(String.join(",", cells(sites, nodes.nextInt(), 6)) + "\n");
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

    private Optional<byte[]> picture(Sites sites, String title, List<Message> warnings) throws IOException {
        AnalysisResult result = Analysis.run(scenario);
        try {
            JFreeChart chart = FlightFigure.MAP.draw(result, Theme.LIGHT);
            ((MapPlot) chart.getPlot()).showSites(sites);
            chart.getTitle().setText(title);
            Range times = new Range(scenario.flight().start(), scenario.flight().end());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ChartFile.PNG.write(chart, new Picture.Look(1000, 700, 2, times, Optional.empty()), List::of, bytes);
            return Optional.of(bytes.toByteArray());
        } catch (RuntimeException | LinkageError | InternalError noFont) {
            // Which of these a system without fonts throws depends on the Java version.
            warnings.add(SiteText.NO_PICTURE.with(noFont.toString()));
            return Optional.empty();
        }
    }
}

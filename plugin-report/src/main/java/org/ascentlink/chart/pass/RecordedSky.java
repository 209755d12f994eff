package org.ascentlink.chart.pass;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Dots;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.path.Overlay;
import org.ascentlink.flight.Flight;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.scenario.StationRecord.Measured;
import org.jfree.chart.LegendItem;

/** Where a station's records say that it pointed in flight, also while the vehicle was predicted to be hidden. */
record RecordedSky(List<Dots> records, Theme theme) implements Overlay {

    static RecordedSky of(AnalysisResult result, StationResult station, Theme theme) {
        return new RecordedSky(
                result.records(station).stream()
                        .map(RecordComparison::record)
                        .filter(record -> record.measured().containsAll(List.of(Measured.AZIMUTH, Measured.ELEVATION)))
                        .map(record -> dots(record, result.scenario().flight()))
                        .toList(),
                theme);
    }

    private static Dots dots(StationRecord record, Flight flight) {
        float[] east = new float[record.size()];
        float[] north = new float[record.size()];
        for (int row = 0; row < east.length; row++) {
            Point2D point = SkyPlot.plane(
                    Math.toDegrees(record.value(Measured.AZIMUTH, row)),
                    Math.toDegrees(record.value(Measured.ELEVATION, row)));
            boolean flying = record.time(row) >= flight.start() && record.time(row) <= flight.end();
            east[row] = flying ? (float) point.getX() : Float.NaN;
            north[row] = (float) point.getY();
        }
        return new Dots(east.length, row -> east[row], row -> north[row]);
    }

    @Override
    public void draw(Graphics2D g, AffineTransform toScreen, Rectangle2D area) {
        records.forEach(dots -> dots.draw(g, toScreen, area, theme.ink()));
    }

    @Override
    public List<LegendItem> legend() {
        return records.isEmpty() ? List.of() : List.of(Dots.legendItem(Caption.RECORDED.text(), theme.ink()));
    }
}

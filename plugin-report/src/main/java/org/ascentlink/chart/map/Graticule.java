package org.ascentlink.chart.map;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Labels;
import org.ascentlink.chart.path.PixelPath;
import org.ascentlink.chart.path.PlaneTrack;
import org.ascentlink.text.Numerals;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.LineUtils;

/** The meridians and parallels in one view of the map, at round angles that suit its scale. Angles are in degrees. */
public final class Graticule {
    private static final double[] STEPS = {
        0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30
    };
    private static final int PIXELS_APART = 70;
    private static final int PROBES = 16;
    private static final int PIECES = 90;

    private record Line(String label, boolean meridian, PlaneTrack track) {}

    private final AffineTransform toScreen;
    private final Rectangle2D area;
    private final List<Line> lines = new ArrayList<>();

    Graticule(
            Projection projection,
            AffineTransform toScreen,
            Rectangle2D area,
            Function<Point2D, Optional<LatLon>> placeAt) {
        this.toScreen = toScreen;
        this.area = area;
        LatLon middle = placeAt.apply(new Point2D.Double(area.getCenterX(), area.getCenterY()))
                .orElseGet(projection::antipode);
        double meridian = Math.toDegrees(middle.longitude());
        // Longitude across and latitude up, with no jump at the date line.
        Rectangle2D seen = new Rectangle2D.Double(meridian, Math.toDegrees(middle.latitude()), 0, 0);
        for (int column = 0; column <= PROBES; column++) {
            for (int row = 0; row <= PROBES; row++) {
                placeAt.apply(new Point2D.Double(
                                area.getX() + area.getWidth() * column / PROBES,
                                area.getY() + area.getHeight() * row / PROBES))
                        .ifPresentOrElse(
                                place -> seen.add(
                                        meridian
                                                + Math.IEEEremainder(Math.toDegrees(place.longitude()) - meridian, 360),
                                        Math.toDegrees(place.latitude())),
                                () -> seen.add(new Rectangle2D.Double(meridian - 180, -90, 360, 180)));
            }
        }
        for (Vector3D pole : List.of(Vector3D.PLUS_K, Vector3D.MINUS_K)) {
            if (area.contains(toScreen.transform(projection.plane(pole), null))) {
                seen.add(new Rectangle2D.Double(meridian - 180, 90 * pole.getZ(), 360, 0));
            }
        }
        double least = Math.max(Math.toDegrees(PIXELS_APART / toScreen.getScaleX()), seen.getHeight() / 20);
        addLines(
                projection,
                seen,
                step(Math.max(least / Math.cos(middle.latitude()), seen.getWidth() / 20)),
                step(least));
    }

    /** The least round angle that is no less than the one given, up to 30°. */
    public static double step(double least) {
        return Arrays.stream(STEPS).filter(step -> step >= least).findFirst().orElse(STEPS[STEPS.length - 1]);
    }

    private void addLines(Projection projection, Rectangle2D seen, double across, double up) {
        double west = across * Math.floor(seen.getMinX() / across - 1);
        double east = Math.min(west + 360, across * Math.ceil(seen.getMaxX() / across + 1));
        double south = Math.max(-90, up * Math.floor(seen.getMinY() / up - 1));
        double north = Math.min(90, up * Math.ceil(seen.getMaxY() / up + 1));
        for (long n = Math.round(south / up); n <= Math.round(north / up); n++) {
            if (Math.abs(n * up) < 90 - up / 2) {
                String label = angle(n * up, Caption.LATITUDE_NORTH, Caption.LATITUDE_SOUTH);
                lines.add(new Line(label, false, line(projection, west, n * up, east, n * up)));
            }
        }
        for (long n = Math.round(west / across); n < Math.round(east / across); n++) {
            String label = angle(Math.IEEEremainder(n * across, 360), Caption.LONGITUDE_EAST, Caption.LONGITUDE_WEST);
            lines.add(new Line(label, true, line(projection, n * across, south, n * across, north)));
        }
    }

    private static PlaneTrack line(Projection projection, double west, double south, double east, double north) {
        return projection.line(IntStream.rangeClosed(0, PIECES)
                .mapToObj(i -> new Vector3D(
                        Math.toRadians(west + (east - west) * i / PIECES),
                        Math.toRadians(south + (north - south) * i / PIECES)))
                .toList());
    }

    private static String angle(double degrees, Caption positive, Caption negative) {
        String size = Numerals.plain(Math.round(1e4 * Math.abs(degrees)) / 1e4);
        return size.equals("0") || size.equals("180") ? size + "°" : (degrees > 0 ? positive : negative).text(size);
    }

    Path2D lines() {
        PixelPath sketch = new PixelPath(toScreen, area);
        lines.forEach(line -> line.track().trace(0, PIECES, sketch));
        return sketch.path();
    }

    /** Names each line where it meets the frame: for choice, meridians at the bottom and parallels at the left. */
    void label(Graphics2D g, Labels labels) {
        for (Line line : lines) {
            double inset = Labels.width(g, line.label()) / 2 + 1;
            double rise = Labels.HEIGHT / 2.0 + 1;
            Rectangle2D frame = new RectangleInsets(rise, inset, rise, inset).createInsetRectangle(area);
            List<Point2D> places = crossings(line.track(), frame);
            places.sort(Comparator.comparingDouble(point -> line.meridian() ? -point.getY() : point.getX()));
            if (places.isEmpty() && !line.meridian()) {
                line.track().at(PIECES / 2.0).ifPresent(point -> places.add(toScreen.transform(point, null)));
            }
            for (Point2D place : places) {
                if (labels.scale(line.label(), place.getX(), place.getY())) {
                    break;
                }
            }
        }
    }

    private List<Point2D> crossings(PlaneTrack track, Rectangle2D frame) {
        List<Point2D> crossings = new ArrayList<>();
        track.forEach(0, PIECES, (start, end, piece) -> {
            Point2D from = toScreen.transform(piece.getP1(), null);
            Point2D to = toScreen.transform(piece.getP2(), null);
            Line2D inside = new Line2D.Double(from, to);
            if (frame.contains(from) != frame.contains(to) && LineUtils.clipLine(inside, frame)) {
                crossings.add(frame.contains(from) ? inside.getP2() : inside.getP1());
            }
        });
        return crossings;
    }
}

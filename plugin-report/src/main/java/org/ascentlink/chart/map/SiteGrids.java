package org.ascentlink.chart.map;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.flight.Flight;
import org.ascentlink.link.Interval;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.hipparchus.util.MathUtils;
import org.jfree.data.Range;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.Constants;

/** The grid of a site search, as a user states it or as the flight suggests it. */
public final class SiteGrids {
    private static final int TRACK_POINTS = 200;
    private static final int SUGGESTED_NODES = 20_000;

    /** In degrees. */
    private static final double[] SPACINGS = {0.05, 0.1, 0.25, 0.5, 1, 2};

    private static final double LEAST_MARGIN = 2;
    private static final double MOST_MARGIN = 20;

    private SiteGrids() {}

    /** Takes "S,N,W,E" and a spacing, in degrees. The place is where a mistake is said to be. */
    public static SiteGrid parse(String area, String spacing, Place place) throws InputException {
        double step = number(spacing);
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException(place, SiteText.BAD_SPACING.with(spacing));
        }
        double[] sides =
                Stream.of(area.split("[,，]", -1)).mapToDouble(SiteGrids::number).toArray();
        if (sides.length != 4) {
            throw new InputException(place, SiteText.BAD_AREA.with(area));
        }
        SiteGrid grid;
        try {
            grid = new SiteGrid(sides[0], sides[1], sides[2], sides[3], step);
        } catch (IllegalArgumentException outOfRange) {
            throw new InputException(place, SiteText.BAD_AREA.with(area), outOfRange);
        }
        if (grid.size() > SiteGrid.MOST_NODES) {
            throw new InputException(place, SiteText.TOO_MANY.with(Long.toString(grid.size())));
        }
        return grid;
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Whole degrees round the ground track in a time, out to about the vehicle's horizon. */
    public static SiteGrid around(Scenario scenario, Interval during) {
        Flight flight = scenario.flight();
        Range whole = new Range(flight.start(), flight.end());
        double start = whole.constrain(during.from());
        double length = whole.constrain(during.until()) - start;
        DoubleSummaryStatistics latitudes = new DoubleSummaryStatistics();
        DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();
        double longitude = 0;
        double height = 0;
        for (int i = 0; i <= TRACK_POINTS; i++) {
            double time = whole.constrain(start + length * i / TRACK_POINTS);
            GeodeticPoint point = scenario.site()
                    .earth()
                    .geodetic(flight.trajectory().at(time).getPosition());
            longitude = MathUtils.normalizeAngle(point.getLongitude(), longitude);
            latitudes.accept(Math.toDegrees(point.getLatitude()));
            longitudes.accept(Math.toDegrees(longitude));
            height = Math.max(height, point.getAltitude());
        }
        double horizon = Math.toDegrees(Math.acos(1 / (1 + height / Constants.WGS84_EARTH_EQUATORIAL_RADIUS)));
        double margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, horizon));
        double south = Math.max(-90, Math.floor(latitudes.getMin() - margin));
        double north = Math.min(90, Math.ceil(latitudes.getMax() + margin));
        double aside = margin / Math.cos(Math.toRadians(Math.max(-latitudes.getMin(), latitudes.getMax())));
        double west = Math.floor(longitudes.getMin() - aside);
        double east = Math.ceil(longitudes.getMax() + aside);
        double width = Math.min(360, east - west);
        double spacing = Arrays.stream(SPACINGS)
                .filter(step -> (north - south) * width <= SUGGESTED_NODES * step * step)
                .findFirst()
                .orElseThrow();
        return width == 360
                ? new SiteGrid(south, north, -180, 180, spacing)
                : new SiteGrid(south, north, Math.IEEEremainder(west, 360), Math.IEEEremainder(east, 360), spacing);
    }
}

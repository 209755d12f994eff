package org.ascentlink.chart.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Progress;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.SiteSearch;
import org.ascentlink.analysis.Sites;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Flights;
import org.ascentlink.chart.Svg;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.chart.path.Symbol;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class RelayAndShipFiguresTest {
    private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 600, 400);

    private static Scenario.Builder withShip() {
        return Flights.from(30, 100, 90)
                .add(Flights.station("Ship", 29, 110)
                        .heading(Math.toRadians(-90))
                        .build());
    }

    private static Station relay() {
        return Station.relay("Far", Math.toRadians(165), 0).build();
    }

    private static String svg(JFreeChart chart) {
        return Svg.of(chart, 720, 400, "x");
    }

    @Test
    void aRelayThatSeesTheFlightIsNamedAtTheEdgeOfAnUnchangedMap() throws Exception {
        AnalysisResult with = Analysis.run(withShip().add(relay()).build());
        MapPlot without = new MapPlot(Analysis.run(withShip().build()), Theme.LIGHT);

        assertThat(with.stations().get(1).visibleArcs()).isNotEmpty();
        assertThat(new MapPlot(with, Theme.LIGHT).pointAt(500, AREA))
                .isPresent()
                .isEqualTo(without.pointAt(500, AREA));
        assertThat(svg(FlightFigure.MAP.draw(with, Theme.LIGHT))).contains("Far (off the map)");
    }

    @Test
    void everyFigureOfTheFlightIsDrawnWithARelayAlone() throws Exception {
        AnalysisResult result =
                Analysis.run(Flights.from(30, 100, 90).add(relay()).build());

        for (FlightFigure figure : FlightFigure.values()) {
            assertThat(svg(figure.draw(result, Theme.LIGHT))).as(figure.name()).doesNotContain("NaN");
        }
        assertThat(svg(FlightFigure.ELEVATIONS.draw(result, Theme.LIGHT))).contains("A relay has no elevation");
    }

    @Test
    void aShipHasItsHeadingInTheSkyPlotAndAPlotOfItsBearing() throws Exception {
        AnalysisResult result = Analysis.run(withShip().add(relay()).build());
        StationResult ship = result.stations().get(0);

        assertThat(svg(PassFigure.SKY.draw(result, ship, Theme.LIGHT))).contains("Heading 270°");
        assertThat(svg(StationFigure.BEARING.draw(result, ship, Theme.LIGHT))).contains("Bearing from the bow");
        assertThat(StationFigure.values())
                .filteredOn(figure -> figure.appliesTo(result.stations().get(1)))
                .contains(StationFigure.RANGE)
                .doesNotContain(StationFigure.ELEVATION, StationFigure.BEARING, StationFigure.ANGULAR_RATES);
    }

    @Test
    void theLegendLeavesASmallHeatMapMostOfItsHeight() throws Exception {
        Link link = Link.up("TC", 2e9, -112).build();
        Station like = Flights.station("Like", 30, 101).eirpDbw(60).build();
        Scenario scenario = withShip()
                .add(relay())
                .add(like)
                .add(link)
                .add(new Antenna("Omni", 0, 0, Math.PI, 0))
                .build();
        Sites sites = new SiteSearch(scenario, like, link, new SiteGrid(25, 35, 100, 120, 5)).run(Progress.NONE);
        JFreeChart chart = FlightFigure.MAP.draw(Analysis.run(scenario), Theme.LIGHT);
        ((MapPlot) chart.getPlot()).showSites(sites);

        assertThat(sites.best(1)).isNotEmpty();
        assertThat(new Picture(chart, new Picture.Look(220, 255, 1, new Range(0, 600), Optional.empty()))
                        .area()
                        .getHeight())
                .isGreaterThan(150);
        assertThat(Picture.svg(chart, new Picture.Look(800, 600, 1, new Range(0, 600), Optional.empty())))
                .contains(Caption.SHIP.text());
    }

    @Test
    void aHullPointsWhereItIsTold() {
        Point2D at = new Point2D.Double(100, 100);

        assertThat(Symbol.HULL.at(at, new Point2D.Double(50, 100)).contains(91, 100))
                .isTrue();
        assertThat(Symbol.HULL.at(at, new Point2D.Double(50, 100)).contains(109, 100))
                .isFalse();
        assertThat(Symbol.HULL.at(at, new Point2D.Double(100, 150)).contains(100, 109))
                .isTrue();
    }
}

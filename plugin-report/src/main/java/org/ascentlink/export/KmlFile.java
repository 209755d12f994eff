package org.ascentlink.export;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.arcs.Verdicts;
import org.ascentlink.chart.Amounts;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.map.GroundTrack;
import org.ascentlink.chart.path.LinkState;
import org.ascentlink.chart.path.LinkState.Stretch;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Station;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.orekit.bodies.GeodeticPoint;

/** The path by link state, the pad, the stations, the relays and the events, in OGC KML 2.2. It has no dates. */
final class KmlFile {

    static final String NAME = "flight.kml";

    private static final String NAMESPACE = "http://www.opengis.net/kml/2.2";
    private static final String PLACE = "place";
    private static final String EVENT = "event";

    /** About a centimetre. */
    private static final int DEGREE_DECIMALS = 7;

    private final AnalysisResult result;
    private final Scenario scenario;
    private final XMLStreamWriter xml;

    private KmlFile(AnalysisResult result, XMLStreamWriter xml) {
        this.result = result;
        this.xml = xml;
        scenario = result.scenario();
    }

    static void write(AnalysisResult result, Writer out) throws IOException {
        try {
            new KmlFile(result, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document();
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException disk ? disk : new IOException(failure);
        }
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("kml");
        xml.writeDefaultNamespace(NAMESPACE);
        open("Document");
        name(scenario.name());
        describe(Stream.concat(Stream.of(ExportText.KML_HEIGHTS.with()), result.warnings().stream())
                .map(Message::text));
        if (scenario.stations().stream().anyMatch(Station::isRelay)) {
            lookAtFlight();
        }
        for (LinkState state : LinkState.values()) {
            lineStyle(state);
        }
        pointStyle(PLACE, "1");
        pointStyle(EVENT, "0.6");
        path();
        stations();
        events();
        xml.writeEndDocument();
        xml.writeCharacters("\n");
        xml.flush();
    }

    /** A viewer would otherwise back away until it saw the relays. Twice the flight's reach takes it all in. */
    private void lookAtFlight() throws XMLStreamException {
        GeodeticPoint pad = scenario.site().pad();
        Earth earth = scenario.site().earth();
        double reach = new GroundTrack(scenario)
                .points().stream()
                        .mapToDouble(point -> earth.position(point).distance(earth.position(pad)))
                        .max()
                        .orElseThrow();
        open("LookAt");
        element("longitude", Numerals.plain(Math.toDegrees(pad.getLongitude())));
        element("latitude", Numerals.plain(Math.toDegrees(pad.getLatitude())));
        element("range", Long.toString(Math.round(2 * reach)));
        close(1);
    }

    private void lineStyle(LinkState state) throws XMLStreamException {
        // The dark theme's colours show best over aerial pictures. KML writes opacity, blue, green, red.
        Color colour = state.colour(Theme.DARK);
        openStyle(state.name());
        open("LineStyle");
        element(
                "color",
                String.format(Locale.ROOT, "ff%02x%02x%02x", colour.getBlue(), colour.getGreen(), colour.getRed()));
        element("width", state == LinkState.HIDDEN ? "2" : "4");
        close(2);
    }

    private void pointStyle(String id, String scale) throws XMLStreamException {
        openStyle(id);
        open("IconStyle");
        element("scale", scale);
        close(1);
        // The usual balloon would put a user's name into its HTML as it is.
        open("BalloonStyle");
        element("text", "$[description]");
        close(2);
    }

    private void openStyle(String id) throws XMLStreamException {
        open("Style");
        xml.writeAttribute("id", id);
    }

    private void path() throws XMLStreamException {
        NavigableSet<Double> times = new TreeSet<>();
        Arrays.stream(new GroundTrack(scenario).times()).forEach(times::add);
        open("Folder");
        name(ExportText.KML_PATH.text());
        for (Stretch stretch : LinkState.stretches(result)) {
            open("Placemark");
            name(ExportText.KML_STRETCH.text(
                    stretch.state().text(), Numerals.flightTime(stretch.start()), Numerals.flightTime(stretch.end())));
            element("styleUrl", "#" + stretch.state().name());
            geometry(
                    "LineString",
                    Stream.of(
                                    List.of(stretch.start()),
                                    times.subSet(stretch.start(), false, stretch.end(), false),
                                    List.of(stretch.end()))
                            .flatMap(Collection::stream)
                            .map(this::vehicleAt));
            close(1);
        }
        close(1);
    }

    private void stations() throws XMLStreamException {
        point(Caption.PAD.text(), Caption.PAD.text(), PLACE, scenario.site().pad());
        Map<Boolean, List<StationResult>> relays = result.stations().stream()
                .collect(Collectors.partitioningBy(station -> station.station().isRelay()));
        folder(ExportText.KML_STATIONS, relays.getOrDefault(false, List.of()));
        folder(ExportText.KML_RELAYS, relays.getOrDefault(true, List.of()));
    }

    private void folder(ExportText title, List<StationResult> stations) throws XMLStreamException {
        if (stations.isEmpty()) {
            return;
        }
        open("Folder");
        name(title.text());
        for (StationResult station : stations) {
            point(
                    station.station().name(),
                    Verdicts.marked(result, station),
                    PLACE,
                    station.station().location());
        }
        close(1);
    }

    private void events() throws XMLStreamException {
        open("Folder");
        name(ExportText.KML_EVENTS.text());
        for (FlightEvent event : scenario.events()) {
            if (scenario.flight().start() <= event.time()
                    && event.time() <= scenario.flight().end()) {
                point(
                        event.name(),
                        Caption.HEADING.text(event.name(), Numerals.flightTime(event.time())),
                        EVENT,
                        vehicleAt(event.time()));
            }
        }
        close(1);
    }

    private GeodeticPoint vehicleAt(double time) {
        return scenario.site()
                .earth()
                .geodetic(scenario.flight().trajectory().at(time).getPosition());
    }

    private void point(String name, String description, String style, GeodeticPoint place) throws XMLStreamException {
        open("Placemark");
        name(name);
        describe(Stream.of(description));
        element("styleUrl", "#" + style);
        geometry("Point", Stream.of(place));
        close(1);
    }

    private void geometry(String kind, Stream<GeodeticPoint> places) throws XMLStreamException {
        open(kind);
        element("altitudeMode", "absolute");
        element("coordinates", places.map(KmlFile::coordinates).collect(Collectors.joining("\n")));
        close(1);
    }

    /** An absolute altitude is above the EGM96 geoid. */
    private static String coordinates(GeodeticPoint place) {
        double altitude = place.getAltitude() - Geoid.height(place.getLatitude(), place.getLongitude());
        return Amounts.rounded(Math.toDegrees(place.getLongitude()), DEGREE_DECIMALS)
                        .toPlainString()
                + ","
                + Amounts.rounded(Math.toDegrees(place.getLatitude()), DEGREE_DECIMALS)
                        .toPlainString()
                + "," + Amounts.rounded(altitude, 2).toPlainString();
    }

    private void name(String name) throws XMLStreamException {
        element("name", plain(name));
    }

    /** A description is HTML, so its lines are escaped once for that and again for XML. */
    private void describe(Stream<String> lines) throws XMLStreamException {
        element(
                "description",
                lines.map(line -> plain(line)
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace(">", "&gt;")
                                .replace("$", "&#36;"))
                        .collect(Collectors.joining("<br/>")));
    }

    /** Without the characters that XML cannot hold. */
    private static String plain(String text) {
        return Caption.fit(text, Integer.MAX_VALUE).replaceAll("[\\x{FFFE}\\x{FFFF}]", " ");
    }

    private void element(String tag, String text) throws XMLStreamException {
        open(tag);
        xml.writeCharacters(text);
        close(1);
    }

    private void open(String tag) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(tag);
    }

    private void close(int elements) throws XMLStreamException {
        for (int i = 0; i < elements; i++) {
            xml.writeEndElement();
        }
    }
}

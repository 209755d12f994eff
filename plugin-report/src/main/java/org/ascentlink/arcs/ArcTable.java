package org.ascentlink.arcs;

import java.util.ArrayList;
import java.util.List;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.link.Link;

/**
 * The arcs in which one condition holds at a station, for every output.
 *
 * @param condition the flag that is set in them
 * @param subject the antenna or link; empty for a condition of the station's own
 */
public record ArcTable(Quantity condition, String subject, List<Arc> arcs) {
    /** Visible, trackable, in each antenna's beam, and closed for each link. */
    public static List<ArcTable> of(StationResult station) {
        List<ArcTable> tables = new ArrayList<>();
        tables.add(visible(station));
        tables.add(new ArcTable(Quantity.TRACKABLE, "", station.trackableArcs()));
        station.beamArcs().forEach((antenna, arcs) -> tables.add(new ArcTable(Quantity.IN_BEAM, antenna, arcs)));
        station.closedArcs().forEach((link, arcs) -> tables.add(new ArcTable(Quantity.CLOSED, link, arcs)));
        return tables;
    }

    public static ArcTable visible(StationResult station) {
        return new ArcTable(Quantity.VISIBLE, "", station.visibleArcs());
    }

    /** Empty for a link that the station does not have. */
    public static ArcTable closed(StationResult station, String link) {
        return new ArcTable(Quantity.CLOSED, link, station.closedArcs().getOrDefault(link, List.of()));
    }

    /** When the station sees the vehicle in the link's own time, and the link is not closed. */
    public static Spans open(StationResult station, Link link) {
        return visible(station)
                .spans()
                .without(Spans.outside(link.during()))
                .without(closed(station, link.name()).spans());
    }

    public Spans spans() {
        return Spans.of(arcs);
    }

    /** Its name in result files, which is that of the flag's column. */
    public String key() {
        return condition.header() + (subject.isEmpty() ? "" : "[" + subject + "]");
    }

    /** The start of the first arc, of which there must be one. */
    public double start() {
        return arcs.get(0).start();
    }

    /** The end of the last arc, of which there must be one. */
    public double end() {
        return arcs.get(arcs.size() - 1).end();
    }

    public double total() {
        return arcs.stream().mapToDouble(Arc::duration).sum();
    }
}

package org.ascentlink.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.frames.named.UtcClock;

/** For a station's crew: each pass from its acquisition, whose row is the direction to wait at, to its loss. */
final class PointingTable {
    private static final List<String> SPREAD =
            List.of("earliest_s", "latest_s", "azimuth_from_deg", "azimuth_spread_deg");

    private final StationResult station;
    private final Optional<List<Dispersion.Pass>> passes;
    private final Optional<UtcClock> clock;
    private final List<Quantity> looks;

    PointingTable(AnalysisResult result, StationResult station) {
        this.station = station;
        clock = UtcClock.of(result.scenario());
        passes = result.dispersion().map(all -> all.passes(station));
        looks = Stream.of(
                        Quantity.AZIMUTH,
                        Quantity.BEARING,
                        Quantity.ELEVATION,
                        Quantity.APPARENT_ELEVATION,
                        Quantity.RANGE)
                .filter(station::has)
                .toList();
    }

    void write(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("pass", "event", Quantity.TIME.header()));
        clock.ifPresent(utc -> header.add("utc"));
        looks.forEach(quantity -> header.add(quantity.header()));
        station.links()
                .forEach(link ->
                        header.add(station.column(Quantity.DOPPLER, link.name()).name()));
        passes.ifPresent(all -> header.addAll(SPREAD));
        StationTable.markUnlessAscii(header.stream(), out);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(header);
        Column times = station.column(Quantity.TIME);
        int pass = 0;
        int next = 0;
        for (Arc arc : station.visibleArcs()) {
            csv.writeRecord(edge(++pass, "acquisition", arc.start(), Dispersion.Pass::acquisition));
            for (; next < times.size() && times.get(next) < arc.end(); next++) {
                int row = next;
                if (times.get(row) > arc.start()) {
                    List<String> cells =
                            cells(pass, "", quantity -> station.column(quantity).get(row));
                    cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
                    csv.writeRecord(cells);
                }
            }
            csv.writeRecord(edge(pass, "loss", arc.end(), Dispersion.Pass::loss));
        }
        csv.flush();
    }

    private List<String> edge(int pass, String event, double time, Function<Dispersion.Pass, Dispersion.Edge> end) {
        List<String> cells = cells(pass, event, station.sightingAt(time)::get);
        passes.map(all -> end.apply(all.get(pass - 1)))
                .ifPresent(edge -> cells.addAll(List.of(
                        Decimals.fixed(edge.earliest(), 3),
                        Decimals.fixed(edge.latest(), 3),
                        Decimals.bearing(edge.leastAzimuth(), 3),
                        Decimals.fixed(edge.azimuthSpread(), 3))));
        return cells;
    }

    private List<String> cells(int pass, String event, ToDoubleFunction<Quantity> look) {
        double time = look.applyAsDouble(Quantity.TIME);
        List<String> cells = new ArrayList<>(List.of(Integer.toString(pass), event, Decimals.fixed(time, 3)));
        clock.ifPresent(utc -> cells.add(utc.text(time)));
        for (Quantity quantity : looks) {
            double value = look.applyAsDouble(quantity);
            cells.add(
                    quantity == Quantity.AZIMUTH || quantity == Quantity.BEARING
                            ? Decimals.bearing(value, 3)
                            : Decimals.fixed(value, 3));
        }
        double rangeRate = look.applyAsDouble(Quantity.RANGE_RATE);
        station.links().forEach(link -> cells.add(Decimals.fixed(link.doppler(rangeRate), 1)));
        return cells;
    }
}

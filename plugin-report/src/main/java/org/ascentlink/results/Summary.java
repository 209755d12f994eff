package org.ascentlink.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Arc;
import org.ascentlink.analysis.Check;
import org.ascentlink.analysis.Dispersion;
import org.ascentlink.analysis.Network;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.ArcTable;
import org.ascentlink.arcs.NetworkTable;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.orbit.Insertion;
import org.ascentlink.report.CoastText;
import org.ascentlink.report.OverallCheck;
import org.ascentlink.report.Product;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Arcs and verdicts as JSON. Scripts read it, so its texts are English in every locale. */
final class Summary {

    static final String PRODUCT = "Ascent Link";
    static final String SOURCE = "scenario_file";

    /** A station's table as it was written. */
    record Table(StationResult station, String file, String crc32) {}

    /** A record's table as it was written. */
    record Recorded(RecordTable table, String file, String crc32) {}

    @FunctionalInterface
    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;
    private final AnalysisResult result;
    private final Flight flight;

    private Summary(JsonGenerator json, AnalysisResult result) {
        this.result = result;
        flight = result.scenario().flight();
        this.json = json;
    }

    static void write(
            AnalysisResult result,
            @Nullable String source,
            List<Table> tables,
            List<Recorded> records,
            Map<String, String> documents,
            boolean withReport,
            Writer out)
            throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new Summary(json, result).analysis(source, tables, records, documents, withReport);
            json.writeRaw('\n');
        }
    }

    private void analysis(
            @Nullable String source,
            List<Table> tables,
            List<Recorded> records,
            Map<String, String> documents,
            boolean withReport)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("product", PRODUCT);
        json.writeStringField("version", Product.version());
        json.writeStringField("scenario", result.scenario().name());
        json.writeStringField(SOURCE, source);
        verdict(result.verdict());
        sentences("not_judged", result.notJudged());
        json.writeNumberField(
                "flights", result.dispersion().map(Dispersion::flights).orElse(1));
        json.writeStringField("report", withReport ? ResultFolder.REPORT : null);
        json.writeArrayFieldStart("documents");
        for (Map.Entry<String, String> document : documents.entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", document.getKey());
            json.writeStringField("crc32", document.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        insertion(result.insertion());
        coast();
        events(result.scenario().events());
        json.writeArrayFieldStart("stations");
        for (Table table : tables) {
            station(table);
        }
        json.writeEndArray();
        objects("network", result.networks(), this::network);
        objects("records", records, this::record);
        sentences("assumptions", result.assumptions());
        sentences("warnings", result.warnings());
        json.writeEndObject();
    }

    private <T> void objects(String key, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void network(Network network) throws IOException {
        json.writeStringField("link", network.link().name());
        verdict(result.verdict(network));
        NetworkTable table = new NetworkTable(network);
        objects("services", table.rows(NetworkTable.Kind.SERVICE), service -> {
            json.writeStringField("station", service.station());
            span(service.start(), service.end());
        });
        objects("handovers", table.rows(NetworkTable.Kind.HANDOVER), handover -> {
            json.writeStringField("from", handover.station());
            json.writeStringField("to", handover.next());
            span(handover.start(), handover.end());
            number("overlap_s", handover.duration());
        });
        objects("gaps", table.rows(NetworkTable.Kind.GAP), gap -> {
            span(gap.start(), gap.end());
            number("duration_s", gap.duration());
            json.writeStringField("station", gap.station().isEmpty() ? null : gap.station());
            json.writeStringField("cause", gap.cause());
            objects("causes", table.causes(gap), hindrance -> {
                span(hindrance.start(), hindrance.end());
                json.writeStringField("station", hindrance.station());
                json.writeStringField("cause", hindrance.cause().key());
            });
        });
        objects("too_few", table.rows(NetworkTable.Kind.TOO_FEW), few -> {
            span(few.start(), few.end());
            number("duration_s", few.duration());
        });
        objects("checks", OverallCheck.of(result, network), this::check);
    }

    private void record(Recorded written) throws IOException {
        StationRecord record = written.table().comparison().record();
        Residuals residuals = written.table().residuals();
        json.writeStringField("station", record.station());
        json.writeStringField("link", record.link().orElse(null));
        json.writeStringField("quantity", residuals.quantity().header());
        json.writeStringField("record", record.name());
        json.writeStringField("file", written.file());
        json.writeStringField("crc32", written.crc32());
        json.writeNumberField("n", residuals.size());
        number("bias", residuals.bias().orElse(Double.NaN));
        number("std", residuals.standardDeviation().orElse(Double.NaN));
        number("rms", residuals.rms().orElse(Double.NaN));
        number("percentile_5", residuals.percentile5().orElse(Double.NaN));
        number("percentile_95", residuals.percentile95().orElse(Double.NaN));
        number("time_offset_s", record.timeOffset());
        number("best_time_offset_s", residuals.bestTimeOffset().orElse(Double.NaN));
        json.writeObjectFieldStart("left_out");
        for (Residuals.LeftOut why : Residuals.LeftOut.values()) {
            json.writeNumberField(why.name().toLowerCase(Locale.ROOT), residuals.leftOut(why));
        }
        json.writeEndObject();
        objects("drop_outs", written.table().comparison().dropOuts(), silence -> span(silence.from(), silence.until()));
    }

    private void verdict(Verdict verdict) throws IOException {
        json.writeBooleanField("passed", verdict == Verdict.PASS);
        json.writeStringField("verdict", verdict.key());
    }

    private void span(double start, double end) throws IOException {
        number("start_s", start);
        number("end_s", end);
    }

    private void sentences(String key, List<Message> messages) throws IOException {
        json.writeArrayFieldStart(key);
        for (Message message : messages) {
            json.writeString(message.toString());
        }
        json.writeEndArray();
    }

    private void insertion(Insertion orbit) throws IOException {
        json.writeObjectFieldStart("insertion");
        json.writeStringField("kind", orbit.kind().name().toLowerCase(Locale.ROOT));
        number("at_s", orbit.time());
        number("apogee_height_km", orbit.apogeeHeight() / 1000);
        number("perigee_height_km", orbit.perigeeHeight() / 1000);
        number("semi_major_axis_km", orbit.semiMajorAxis() / 1000);
        number("eccentricity", orbit.eccentricity());
        number("inclination_deg", Math.toDegrees(orbit.inclination()));
        number("node_longitude_deg", Math.toDegrees(orbit.nodeLongitude()));
        number("inclination_gcrf_deg", Math.toDegrees(orbit.inclinationInGcrf().orElse(Double.NaN)));
        number("node_right_ascension_deg", Math.toDegrees(orbit.rightAscension().orElse(Double.NaN)));
        json.writeEndObject();
    }

    private void coast() throws IOException {
        if (flight.coastStart().isEmpty()) {
            json.writeNullField("coast");
            return;
        }
        json.writeObjectFieldStart("coast");
        number("start_s", flight.coastStart().getAsDouble());
        number("end_s", flight.end());
        json.writeEndObject();
    }

    private void events(List<FlightEvent> events) throws IOException {
        objects("events", events, event -> {
            json.writeStringField("name", event.name());
            number("at_s", event.time());
        });
    }

    private void station(Table table) throws IOException {
        StationResult station = table.station();
        json.writeStartObject();
        json.writeStringField("name", station.station().name());
        json.writeStringField("kind", station.station().kind().name().toLowerCase(Locale.ROOT));
        json.writeStringField("file", table.file());
        json.writeStringField("crc32", table.crc32());
        verdict(result.verdict(station));
        List<ArcTable> tables = ArcTable.of(station);
        for (ArcTable own : tables) {
            if (own.subject().isEmpty()) {
                arcs(own.key() + "_arcs", own.arcs());
            }
        }
        arcsByName("beam_arcs", tables, Quantity.IN_BEAM);
        arcsByName("closed_arcs", tables, Quantity.CLOSED);
        objects("checks", OverallCheck.of(result, station), this::check);
        if (result.dispersion().isPresent()) {
            objects("passes", result.dispersion().get().passes(station), pass -> {
                edge("acquisition", pass.acquisition());
                edge("loss", pass.loss());
            });
        }
        json.writeEndObject();
    }

    private void edge(String key, Dispersion.Edge edge) throws IOException {
        json.writeObjectFieldStart(key);
        number("nominal_s", edge.nominal());
        number("earliest_s", edge.earliest());
        number("latest_s", edge.latest());
        number("azimuth_from_deg", edge.leastAzimuth());
        number("azimuth_spread_deg", edge.azimuthSpread());
        json.writeNumberField("flights", edge.flights());
        json.writeEndObject();
    }

    private void arcsByName(String key, List<ArcTable> tables, Quantity condition) throws IOException {
        json.writeObjectFieldStart(key);
        for (ArcTable table : tables) {
            if (table.condition() == condition) {
                arcs(table.subject(), table.arcs());
            }
        }
        json.writeEndObject();
    }

    private void arcs(String key, List<Arc> arcs) throws IOException {
        json.writeArrayFieldStart(key);
        for (Arc arc : arcs) {
            json.writeStartObject();
            span(arc.start(), arc.end());
            json.writeStringField("start_cause", arc.startCause().key());
            json.writeStringField("end_cause", arc.endCause().key());
            number(
                    "coasted_s",
                    Math.max(
                            0,
                            arc.end()
                                    - Math.max(arc.start(), flight.coastStart().orElse(arc.end()))));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void check(OverallCheck overall) throws IOException {
        Check check = overall.nominal();
        json.writeStringField("name", check.name());
        json.writeStringField("unit", check.quantity().unit());
        json.writeStringField("bound", check.bound().name().toLowerCase(Locale.ROOT));
        number("limit", check.limit());
        outcome(check);
        if (overall.isDispersed()) {
            json.writeObjectFieldStart("all_flights");
            json.writeStringField("flight", overall.flight().isEmpty() ? null : overall.flight());
            json.writeNumberField("failures", overall.failures());
            outcome(overall.worst());
            json.writeEndObject();
        }
    }

    private void outcome(Check check) throws IOException {
        number("worst", check.worst().orElse(Double.NaN));
        number("at_s", check.at().orElse(Double.NaN));
        json.writeBooleanField(
                "in_coast", CoastText.isCoasted(flight, check.at().orElse(Double.NaN)));
        json.writeBooleanField("passed", check.passed());
        json.writeStringField(
                "failure",
                check.failure().map(failure -> failure.sentence().toString()).orElse(null));
    }

    private void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        if (Double.isFinite(value)) {
            json.writeNumber(Numerals.plain(value));
        } else {
            json.writeNull();
        }
    }
}

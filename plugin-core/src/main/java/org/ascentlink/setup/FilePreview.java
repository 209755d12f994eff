package org.ascentlink.setup;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Phrase;
import org.orekit.bodies.GeodeticPoint;

/**
 * The first rows of a draft's file, and its last, as they were understood. The scenario's own reader reads them, so
 * each format and each option of the file's block shows here as the analysis will take it.
 *
 * @param sketch of a trajectory
 * @param launch the text of each key of {@code launch} that the file suggests
 * @param warnings the file's own and, once the pad is stated, the doubts that it raises
 */
public record FilePreview(
        Inspection inspection,
        Message summary,
        List<Phrase> columns,
        List<List<String>> rows,
        Optional<Sketch> sketch,
        Map<Key, String> launch,
        List<Message> warnings) {
    private static final int FIRST_ROWS = 4;

    /** Any date turns the Earth under an inertial path alike, but for the longitude and the pole's slow drift. */
    private static final Instant ANY_DATE = Instant.parse("2025-01-01T00:00:00Z");

    /** Takes {@link Keys#TRAJECTORY}, which needs no launch, or {@link Keys#ATTITUDE}. */
    public static FilePreview of(Draft draft, Key.Block file) throws InputException {
        Inspection own = draft.inspect(FileKind.of(file));
        Draft flight = draft.only(Keys.OREKIT_DATA, Keys.LAUNCH, Keys.TRAJECTORY, file);
        if (file.equals(Keys.ATTITUDE)) {
            return attitude(own, flight.read());
        }
        if (draft.has(Keys.LAUNCH)) {
            Scenario scenario = flight.read();
            return overEarth(own, scenario, warnings(own, scenario), HeightDatum.ELLIPSOID);
        }
        Inspection.Footing footing = own.footing().orElseThrow();
        boolean lacksDate =
                footing.frame().cartesian().needsT0() && footing.firstDate().isEmpty();
        Optional<Instant> t0 = lacksDate ? Optional.of(ANY_DATE) : footing.firstDate();
        Scenario scenario = flight.launchedAt(Inspection.ANYWHERE, t0).read();
        if (footing.frame() == FileFrame.LAUNCH_INERTIAL) {
            Optional<LaunchSite> still = LaunchProposal.atRest(scenario.flight().trajectory(), scenario.site());
            scenario = still.isPresent() ? flight.launchedAt(still.get(), t0).read() : scenario;
        }
        return lacksDate || footing.frame().countsFromPad()
                ? fromStart(own, scenario, footing.frame())
                : overEarth(own, scenario, own.reading().warnings(), footing.datum());
    }

    /** The format, the encoding, the frame, and each column with its unit. */
    public Message understood() {
        return SetupText.UNDERSTOOD.with(
                inspection.format(),
                inspection.facts().stream().skip(1).toList(),
                inspection.reading().columns().stream()
                        .map(column -> SetupText.COLUMN.with(column.name(), column.header(), column.unit()))
                        .toList());
    }

    private static List<Message> warnings(Inspection inspection, Scenario scenario) {
        return Stream.concat(Doubt.among(scenario.warnings()).stream(), inspection.reading().warnings().stream())
                .distinct()
                .toList();
    }

    /** For a path whose place on the Earth is not known yet. */
    private static FilePreview fromStart(Inspection inspection, Scenario scenario, FileFrame frame) {
        Trajectory path = scenario.flight().trajectory();
        Earth earth = scenario.site().earth();
        double[] times = path.times();
        GeodeticPoint origin = frame.countsFromPad()
                ? scenario.site().pad()
                : earth.geodetic(path.row(0).getPosition());
        double heading = scenario.site().azimuth();
        Sketch sketch = Sketch.of(path, origin, heading, earth, frame.followsAzimuth());
        return new FilePreview(
                inspection,
                summary(frame.countsFromPad() ? SetupText.FROM_PAD : SetupText.FROM_FIRST_ROW, path),
                List.of(
                        SetupText.TIME,
                        sketch.downrange() ? SetupText.RIGHT : SetupText.EAST,
                        sketch.downrange() ? SetupText.DOWNRANGE : SetupText.NORTH,
                        SetupText.UP,
                        SetupText.SPEED),
                rows(times, row -> {
                    Sketch.Offset offset = Sketch.Offset.of(path.row(row).getPosition(), origin, heading, earth);
                    return List.of(
                            Numerals.plain(times[row]),
                            fixed(offset.east(), 1),
                            fixed(offset.north(), 1),
                            fixed(offset.up(), 1),
                            fixed(path.row(row).getVelocity().getNorm(), 1));
                }),
                Optional.of(sketch),
                frame.countsFromPad() && !frame.followsAzimuth() ? LaunchProposal.of(sketch) : Map.of(),
                inspection.reading().warnings());
    }

    private static FilePreview overEarth(
            Inspection inspection, Scenario scenario, List<Message> warnings, HeightDatum datum) {
        Trajectory path = scenario.flight().trajectory();
        Earth earth = scenario.site().earth();
        double[] times = path.times();
        return new FilePreview(
                inspection,
                summary(SetupText.TRAJECTORY, path),
                List.of(
                        SetupText.TIME,
                        SetupText.LATITUDE,
                        SetupText.LONGITUDE,
                        datum == HeightDatum.PAD ? SetupText.UP : SetupText.HEIGHT,
                        SetupText.SPEED),
                rows(times, row -> {
                    GeodeticPoint point = earth.geodetic(path.row(row).getPosition());
                    return List.of(
                            Numerals.plain(times[row]),
                            fixed(Math.toDegrees(point.getLatitude()), 5),
                            fixed(Math.toDegrees(point.getLongitude()), 5),
                            fixed(point.getAltitude(), 1),
                            fixed(path.row(row).getVelocity().getNorm(), 1));
                }),
                Optional.of(Sketch.of(path, earth.geodetic(path.row(0).getPosition()), 0, earth, false)),
                LaunchProposal.of(path, earth, datum),
                warnings);
    }

    private static FilePreview attitude(Inspection inspection, Scenario scenario) {
        Trajectory path = scenario.flight().trajectory();
        Attitude attitude = scenario.flight().attitude().orElseThrow();
        double[] times = attitude.times();
        return new FilePreview(
                inspection,
                summary(SetupText.ATTITUDE, times),
                List.of(SetupText.TIME, SetupText.PITCH, SetupText.YAW, SetupText.ROLL),
                rows(times, row -> {
                    double nearest = Math.max(path.start(), Math.min(times[row], path.end()));
                    BodyAngles angles = BodyAngles.of(attitude.earthToBodyAtRow(
                                    row, path.at(nearest).getPosition())
                            .applyTo(scenario.site().earthToInertial(times[row]).revert()));
                    return List.of(
                            Numerals.plain(times[row]),
                            fixed(Math.toDegrees(angles.pitch()), 3),
                            fixed(Math.toDegrees(angles.yaw()), 3),
                            fixed(Math.toDegrees(angles.roll()), 3));
                }),
                Optional.empty(),
                Map.of(),
                warnings(inspection, scenario));
    }

    private static Message summary(Phrase phrase, Trajectory path) {
        Message span = summary(phrase, path.times());
        return path.velocitiesEstimated() ? SetupText.ESTIMATED.with(span) : span;
    }

    private static Message summary(Phrase phrase, double[] times) {
        return phrase.with(times.length, Numerals.flightTime(times[0]), Numerals.flightTime(times[times.length - 1]));
    }

    private static List<List<String>> rows(double[] times, IntFunction<List<String>> cells) {
        int last = times.length - 1;
        return IntStream.concat(IntStream.range(0, Math.min(FIRST_ROWS, last)), IntStream.of(last))
                .mapToObj(cells)
                .toList();
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}

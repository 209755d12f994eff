package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.table.DecimalMark;
import org.ascentlink.io.table.LiftOff;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.io.units.Dimension;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Gathers what a CCSDS or STK file holds, sets it against the user's options, and joins its segments. */
final class StandardFlight {
    final TextFile text;
    final FileOptions options;
    final OrekitData data;
    final List<Message> warnings = new ArrayList<>();
    final List<Message> assumptions = new ArrayList<>();

    private final StandardFormat format;
    private final List<Segment> segments = new ArrayList<>();
    private final Set<String> details = new LinkedHashSet<>();
    private final List<Reading.Column> columns = new ArrayList<>();
    private @Nullable AbsoluteDate epoch;

    /** That of the first time that is written as a date. */
    private @Nullable TimeScale scale;

    /** Whether the times are in MET or MRT, and so have no epoch. */
    private boolean elapsed;

    StandardFlight(Path file, StandardFormat format, FileOptions options, OrekitData data) throws InputException {
        text = TextFile.of(file, options.table().encoding());
        this.format = format;
        this.options = options;
        this.data = data;
        unused("columns", !options.table().columns().isEmpty());
        unused("where", !options.table().where().isEmpty());
        unused("sheet", options.table().sheet() != null);
        unused("decimal", options.table().decimal() == DecimalMark.COMMA);
    }

    /** Seconds from the first date that was asked about, which is the file's epoch. */
    double seconds(AbsoluteDate date) {
        if (elapsed) {
            return date.durationFrom(ElapsedTimes.zero(data));
        }
        if (epoch == null) {
            epoch = date;
        }
        return date.durationFrom(epoch);
    }

    /** Notes that a time is written as a date in this scale. */
    void datedIn(TimeScale itsScale, Place place) throws InputException {
        if (elapsed) {
            throw new InputException(place, FlightFault.DURATIONS_AND_DATES.with());
        }
        scale = scale == null ? itsScale : scale;
    }

    /** Notes that a time is written as a duration in MET or MRT. */
    void elapsed(Place place) throws InputException {
        if (scale != null) {
            throw new InputException(place, FlightFault.DURATIONS_AND_DATES.with());
        }
        if (!elapsed && options.table().liftOff() == null) {
            assumptions.add(FlightFault.ELAPSED_ZERO.with());
        }
        elapsed = true;
    }

    private FileTimes times(Segment all) throws InputException {
        double[] seconds = all.seconds();
        LiftOff liftOff = options.table().liftOff();
        if (liftOff == null) {
            return all.times(seconds, epoch);
        }
        liftOff.shift(seconds, zero(liftOff));
        assumptions.add(liftOff.assumption());
        return all.times(seconds, null);
    }

    /** The lift-off among the file's seconds. */
    private double zero(LiftOff liftOff) throws InputException {
        return epoch != null && (scale != null || Double.isNaN(liftOff.seconds()))
                ? liftOff.amongDates(epoch, scale == null ? data.timeScales().getUTC() : scale)
                : liftOff.amongNumbers();
    }

    /** The date from which the seconds count, for a frame that turns with it. */
    private AbsoluteDate origin(NamedFrame frame) throws InputException {
        if (epoch != null) {
            return epoch;
        }
        Instant t0 = options.table().t0();
        if (!elapsed || t0 == null) {
            throw new InputException(
                    Place.of(text.file()),
                    elapsed
                            ? FlightFault.FRAME_NEEDS_T0.with(frame.name())
                            : StandardText.MISSING.with(frame.name(), "ScenarioEpoch"));
        }
        LiftOff liftOff = options.table().liftOff();
        return data.date(t0).shiftedBy(liftOff == null ? 0 : -zero(liftOff));
    }

    void add(Segment segment) {
        segments.add(segment);
        details.add(segment.frame.name());
    }

    /** Adds a word of the file's to the name of its format. */
    void detail(String word) {
        details.add(word);
    }

    /** Notes the next columns, whose names have spaces between them. */
    void columns(String names, String unit) {
        for (String name : names.split(" ", -1)) {
            columns.add(new Reading.Column(name, columns.size() + 1, "", unit, true));
        }
    }

    Optional<Unit> optedUnit(Dimension dimension) {
        return options.table().units().stream()
                .filter(unit -> unit.dimension() == dimension)
                .findFirst();
    }

    void lengthsAreIn(String symbol) {
        optedUnit(Dimension.LENGTH).ifPresent(unit -> compare("length_unit", unit.symbol(), symbol));
    }

    void quaternionsAre(QuaternionSense sense) {
        if (options.quaternion() != null) {
            compare("quaternion", options.quaternion().key(), sense.key());
        }
    }

    StateRows states() throws InputException {
        Segment all = joined();
        double[] velocities = all.kind == RowKind.STATE ? all.columns(3, 3) : null;
        FileTimes times = times(all);
        return new StateRows(reading(all), times, all.frame.nearest(), all.columns(0, 3), velocities, true);
    }

    TurnRows turns() throws InputException {
        Segment all = joined();
        if (options.bodyAxes() == null) {
            assumptions.add(FlightFault.DEFAULT_AXES.with());
        }
        double[] q = all.columns(0, 4);
        BodyAxes axes = Objects.requireNonNullElse(options.bodyAxes(), BodyAxes.Y_UP);
        FileTimes times = times(all);
        Slews ways = Slews.of(times, all::wayAfter, data);
        warnings.addAll(ways.warnings());
        return new TurnRows(reading(all), times, all.frame.nearest(), axes, row -> RowKind.turn(q, row), ways.sweeps());
    }

    private Segment joined() throws InputException {
        if (segments.isEmpty()) {
            throw new InputException(Place.of(text.file()), StandardText.NO_ROWS.with());
        }
        segments.sort(Comparator.comparingDouble(Segment::start));
        Segment first = segments.get(0);
        FileFrame frame = segments.stream().allMatch(segment -> segment.frame.nearest() == first.frame.nearest())
                ? first.frame.nearest()
                : FileFrame.GCRF;
        optedUnit(Dimension.ANGLE).ifPresent(unit -> compare("angle_unit", unit.symbol(), Unit.DEGREE.symbol()));
        FileFrame opted = options.frame();
        if (opted != null
                && !(opted == FileFrame.GEODETIC && columns.get(1).name().equals("latitude"))) {
            segments.stream()
                    .filter(segment -> !segment.frame.is(opted))
                    .forEach(segment -> compare("frame", opted.key(), segment.frame.name()));
        }
        if (segments.size() == 1 && first.frame.is(frame)) {
            return first;
        }
        Segment all = new Segment(text.file(), first.kind, new NamedFrame(frame.key(), frame, null));
        for (int i = 0; i < segments.size(); i++) {
            append(i + 1 < segments.size() ? upTo(segments.get(i), segments.get(i + 1)) : segments.get(i), all);
        }
        return all;
    }

    private Segment upTo(Segment segment, Segment next) throws InputException {
        double gap = Math.rint((next.start() - segment.end()) / Segment.SAME_TIME) * Segment.SAME_TIME;
        if (gap >= 0) {
            if (gap > 1.5 * Math.max(segment.longestStep(), next.longestStep())) {
                warnings.add(StandardText.GAP.with(next.place(0), gap));
            }
            return segment;
        }
        if (next.start() <= segment.start() || next.end() < segment.end()) {
            throw new InputException(
                    next.place(0), StandardText.SAME_TIMES.with(segment.place(0).line()));
        }
        warnings.add(StandardText.OVERLAP.with(next.place(0), -gap));
        return segment.within(segment.start(), next.start());
    }

    private void append(Segment segment, Segment all) throws InputException {
        FileFrame frame = all.frame.nearest();
        boolean converted = !segment.frame.is(frame);
        if (converted) {
            assumptions.add(StandardText.CONVERTED.with(segment.frame.name(), frame.key()));
            if (segment.size() > 1 && segment.end() > segment.start()) {
                // Refuses absurd times before Orekit meets them.
                segment.times(segment.seconds(), epoch);
            }
        }
        for (int row = 0; row < segment.size(); row++) {
            double[] values = segment.row(row);
            if (converted) {
                AbsoluteDate origin = origin(segment.frame);
                try {
                    values = all.kind.transformed(
                            values, segment.frame.to(frame, origin.shiftedBy(segment.time(row)), data));
                } catch (OrekitException e) {
                    throw new InputException(
                            segment.place(row), FlightFault.NOT_FLIGHT_TIME.with(segment.time(row)), e);
                }
            }
            all.add(segment.time(row), values, segment, row);
        }
    }

    private Reading reading(Segment all) {
        return new Reading(
                text.file(),
                StandardText.DETAILED.with(format, List.copyOf(details)),
                text.charset().name(),
                List.copyOf(columns),
                all.size(),
                assumptions.stream().distinct().toList(),
                warnings.stream().distinct().toList());
    }

    private void unused(String option, boolean stated) {
        if (stated) {
            warnings.add(StandardText.UNUSED_OPTION.with(Place.of(text.file()), option));
        }
    }

    private void compare(String option, String opted, String stated) {
        if (!opted.equals(stated)) {
            warnings.add(StandardText.CONTRADICTED.with(Place.of(text.file()), stated, option, opted));
        }
    }
}

package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ascentlink.frames.named.Geoid;
import org.ascentlink.frames.named.HeightDatum;
import org.ascentlink.io.table.Qualifiers;
import org.ascentlink.io.table.Reading;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.orekit.bodies.GeodeticPoint;

/** Settles what a table's heights count from: by the option, else by the header, else by the row on the pad. */
final class Heights {
    /** A start within this height (m) is at the pad, as far as a receiver or a map can tell. */
    static final double NEAR = 15;

    /** Beyond this (m), a reading that fits far better is worth a word. */
    private static final double NOTICEABLE = 5;

    /** No vehicle's own point stands higher (m) over its pad. */
    private static final double TALLEST = 120;

    /** A fit within this (m) is as good as the geoid and a survey, and hardly a coincidence. */
    private static final double EXACT = 3;

    record Choice(HeightDatum datum, Message assumption, List<Message> warnings) {
        Choice warning(Message more) {
            return new Choice(
                    datum,
                    assumption,
                    Stream.concat(warnings.stream(), Stream.of(more)).toList());
        }
    }

    /** A setting, and by how much (m) the start then misses the pad. */
    private record Remedy(Message advice, double miss) {}

    private final Place file;
    private final Reading.Column column;
    private final Optional<HeightDatum> opted;
    private final Optional<HeightDatum> headed;
    private final boolean listed;
    private final FeetSigns signs;

    Heights(Path file, Reading.Column column, FileOptions options, FeetSigns signs) {
        this.signs = signs;
        this.file = Place.of(file);
        this.column = column;
        opted = Optional.ofNullable(options.heightAbove());
        headed = Qualifiers.datum(column.header());
        listed = options.table().columns().containsKey(column.name());
    }

    /** With no pad to go by. */
    Choice stated() {
        if (opted.isPresent()) {
            HeightDatum datum = opted.get();
            return new Choice(
                    datum,
                    LogText.STATED.with(words(datum)),
                    headed
                            // So a user says that the heights are as good as the pad's.
                            .filter(other -> other != datum && datum != HeightDatum.ELLIPSOID)
                            .map(other -> LogText.OVERRULED.with(file, column.header(), words(other), datum.key()))
                            .stream()
                            .toList());
        }
        return headed.map(datum -> new Choice(datum, LogText.HEADED.with(words(datum), column.header()), List.of()))
                .orElse(new Choice(HeightDatum.ELLIPSOID, LogText.UNSTATED.with(), List.of()));
    }

    /** Takes the row that stands on the pad, with its height as it is written, if there is one. */
    Choice against(GeodeticPoint pad, Optional<GeodeticPoint> start) throws InputException {
        Choice choice = settled(pad, start);
        if (!isInMetresByDefault() || signs.metresProven()) {
            return choice;
        }
        HeightDatum datum = choice.datum();
        Optional<Double> height = start.map(GeodeticPoint::getAltitude);
        if (height.isPresent()) {
            refuseFeet(datum, height.get(), pad);
        }
        // A start near 0 fits the pad in any unit.
        boolean feetFit = datum == HeightDatum.PAD
                || height.map(each -> Math.abs(miss(datum, Unit.FOOT.toSi(each), pad)) <= NEAR)
                        .orElse(true);
        if (!feetFit || (datum == HeightDatum.ELLIPSOID && signs.imperial().isEmpty())) {
            return choice;
        }
        Message why = signs.imperial().map(LogText.BY_NEIGHBOUR::with).orElse(LogText.BY_NOTHING.with());
        // Over a pad at the ellipsoid's own height, a stored scenario has always read them as metres.
        if (datum == HeightDatum.PAD && signs.imperial().isPresent() && Math.abs(pad.getAltitude()) > NEAR) {
            throw new InputException(file, LogText.ARE_FEET.with(column.header(), why, "length_unit: ft"));
        }
        return choice.warning(LogText.METRES_OR_FEET.with(file, column.header(), why));
    }

    /** Where feet start the flight at the pad, and metres far from it. */
    private void refuseFeet(HeightDatum taken, double height, GeodeticPoint pad) throws InputException {
        double miss = miss(taken, height, pad);
        ToDoubleFunction<HeightDatum> inFeet = datum -> Math.abs(miss(datum, Unit.FOOT.toSi(height), pad));
        HeightDatum best = opted.or(() -> headed)
                .orElse(Collections.min(
                        List.of(HeightDatum.ELLIPSOID, HeightDatum.SEA), Comparator.comparingDouble(inFeet)));
        // The pad's own height may count from the sea as well.
        double least = Math.min(inFeet.applyAsDouble(best), inFeet.applyAsDouble(HeightDatum.ELLIPSOID));
        if (best != HeightDatum.PAD && least <= NEAR && miss > TALLEST) {
            throw new InputException(
                    file,
                    LogText.ARE_FEET.with(
                            column.header(),
                            LogText.BY_START.with(Math.rint(miss)),
                            List.of("length_unit: ft", "height_above: " + best.key())));
        }
    }

    private boolean isInMetresByDefault() {
        return !column.unitStated() && column.unit().equals(Unit.METRE.symbol());
    }

    private Choice settled(GeodeticPoint pad, Optional<GeodeticPoint> start) {
        boolean unstated = opted.isEmpty() && headed.isEmpty();
        Choice choice = unstated ? taken(HeightDatum.ELLIPSOID) : stated();
        if (start.isEmpty()) {
            return choice;
        }
        double height = start.get().getAltitude();
        double miss = miss(choice.datum(), height, pad);
        double plain = Math.abs(miss(HeightDatum.ELLIPSOID, height, pad));
        if (opted.isEmpty() && listed && plain <= NEAR && plain + 1 < Math.abs(miss)) {
            // A stored scenario that lists the column has always read it so.
            return taken(HeightDatum.ELLIPSOID)
                    .warning(LogText.KEPT.with(file, column.header(), words(choice.datum())));
        }
        HeightDatum best = Stream.of(HeightDatum.values())
                .min(Comparator.comparingDouble(datum -> Math.abs(miss(datum, height, pad))))
                .orElseThrow();
        // A tall vehicle that starts above the pad is still on it, and a stored scenario keeps that reading.
        boolean stands = miss > 0 && miss <= TALLEST && Math.abs(miss(best, height, pad)) > EXACT;
        if (unstated && plain > NEAR && !stands && fits(miss(best, height, pad), plain)) {
            return taken(best).warning(LogText.SETTLED.with(file, words(best), best.key()));
        }
        Optional<Message> advice = remedies(choice.datum(), height, pad)
                .filter(remedy -> Math.abs(miss) > NOTICEABLE && fits(remedy.miss(), miss))
                .min(Comparator.comparingDouble(remedy -> Math.rint(Math.abs(remedy.miss()))))
                .map(Remedy::advice)
                // A tall vehicle's own point stands well above the pad, but none stands below it.
                .or(() ->
                        Optional.of(LogText.CHECK.with()).filter(check -> (unstated ? -miss : Math.abs(miss)) > NEAR));
        return advice.map(
                        what -> choice.warning(LogText.MISSES.with(file, words(choice.datum()), Math.rint(miss), what)))
                .orElse(choice);
    }

    static boolean fits(double miss, double otherMiss) {
        return Math.abs(miss) <= Math.min(NEAR, Math.abs(otherMiss) / 4);
    }

    private Stream<Remedy> remedies(HeightDatum taken, double height, GeodeticPoint pad) {
        double geoid = Geoid.height(pad.getLatitude(), pad.getLongitude());
        Stream<Remedy> ofLaunch = Stream.of(new Remedy(LogText.FITS_LAUNCH.with(), miss(taken, height, pad) - geoid))
                .filter(remedy -> taken == HeightDatum.SEA);
        Stream<Remedy> datums = Stream.of(HeightDatum.values())
                .map(datum -> new Remedy(LogText.FITS.with("height_above: " + datum.key()), miss(datum, height, pad)));
        Stream<Remedy> feet = Stream.of(HeightDatum.ELLIPSOID, HeightDatum.SEA)
                .filter(datum -> isInMetresByDefault())
                .map(datum -> new Remedy(
                        LogText.FITS.with(List.of("length_unit: ft", "height_above: " + datum.key())),
                        miss(datum, Unit.FOOT.toSi(height), pad)));
        return Stream.of(ofLaunch, datums, feet).flatMap(remedies -> remedies);
    }

    private static double miss(HeightDatum datum, double height, GeodeticPoint pad) {
        return height + datum.level(pad.getLatitude(), pad.getLongitude(), pad.getAltitude()) - pad.getAltitude();
    }

    private static Choice taken(HeightDatum datum) {
        return new Choice(datum, LogText.DEFAULT.with(words(datum)), List.of());
    }

    static LogText words(HeightDatum datum) {
        return switch (datum) {
            case ELLIPSOID -> LogText.ELLIPSOID;
            case SEA -> LogText.SEA;
            case PAD -> LogText.PAD;
        };
    }
}

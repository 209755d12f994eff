package org.ascentlink.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** One verdict: on a link's network, or on a station over its task arc or, without one, while it sees the vehicle. */
public final class Check {

    /** Which side of the limit passes. */
    public enum Bound {
        AT_LEAST,
        AT_MOST
    }

    /** Why a check fails, as a sentence that names the station, and the flight time at which it first does. */
    public record Failure(Message sentence, OptionalDouble time) {}

    /** A value and its limit in SI units and radians. The time and the value are NaN where nothing was judged. */
    record Measure(double time, double value, double limit) {}

    private final String name;
    private final Message title;
    private final Quantity quantity;
    private final Bound bound;
    private final double limit;
    private final OptionalDouble worst;
    private final OptionalDouble at;
    private final @Nullable Failure failure;

    Check(String name, Message title, Quantity quantity, Bound bound, Measure reading, @Nullable Failure failure) {
        this.name = name;
        this.title = title;
        this.quantity = quantity;
        this.bound = bound;
        this.failure = failure;
        limit = quantity.fromSi(reading.limit());
        worst = known(StationLink.isSignal(reading.value()) ? quantity.fromSi(reading.value()) : Double.NaN);
        at = known(reading.time());
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Its name in result files: {@code visibility}, a limit's column such as {@code range_km}, {@code beam[LINK]}
     * ({@code beam} at a station with no links), {@code margin_db[LINK]}, with tolerances {@code margin_3sigma_db[LINK]} and {@code margin_rss_db[LINK]}, with a lock time {@code lock[LINK]},
     * a link's limit such as {@code doppler_hz[LINK]},
     * and for a network {@code cover[LINK]} or {@code overlap[LINK]}.
     */
    public String name() {
        return name;
    }

    /** Its name for a reader. */
    public Message title() {
        return title;
    }

    /** The quantity in whose unit the limit and the worst value are. */
    public Quantity quantity() {
        return quantity;
    }

    public Bound bound() {
        return bound;
    }

    public double limit() {
        return limit;
    }

    /**
     * The flight's worst value, not that of the rows; absolute for a tracking limit, and empty if the vehicle is never
     * in sight or a link has no signal at all. For visibility it is the elevation above the mask: the least in the task arc, or without one the
     * greatest, since any pass will do.
     */
    public OptionalDouble worst() {
        return worst;
    }

    /** The flight time of the worst value. */
    public OptionalDouble at() {
        return at;
    }

    /** This check as a flight has it that it does not apply to: with no value, and no failure. */
    public Check withoutValue() {
        return new Check(
                name, title, quantity, bound, new Measure(Double.NaN, Double.NaN, limit / quantity.fromSi(1)), null);
    }

    public boolean passed() {
        return failure == null;
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }
}

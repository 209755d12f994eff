package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** One link with one station at one instant, as labelled lines that add up to the margin. */
public final class Budget {

    /**
     * A term with its sign, so that a loss or a threshold counts against the margin.
     *
     * @param total whether this is instead the sum of all the terms above it
     */
    public record Line(Message label, double value, String unit, boolean total) {}

    private final List<Line> lines = new ArrayList<>();
    private final Sighting sighting;
    private final int link;
    private final String antenna;
    private final @Nullable Cause inWay;

    Budget(Observer observer, int link, Sighting sighting) {
        this.sighting = sighting;
        this.link = link;
        int inUse = (int) sighting.get(Quantity.ANTENNA, link);
        antenna = observer.antenna(inUse).name();
        observer.radio(link).fill(sighting, inUse, new Ledger(lines));
        inWay = observer.inWayOfLink(link, sighting);
    }

    /** Flight time, in seconds. */
    public double time() {
        return sighting.time();
    }

    /** The antenna in use. */
    public String antenna() {
        return antenna;
    }

    /** In metres. */
    public double range() {
        return sighting.get(Quantity.RANGE);
    }

    /** Geometric, in radians. */
    public double elevation() {
        return sighting.get(Quantity.ELEVATION);
    }

    /** The last is the margin. */
    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public double marginDb() {
        return sighting.get(Quantity.MARGIN, link);
    }

    /** What keeps the link from being closed; empty if it is. */
    public Optional<Cause> inWay() {
        return Optional.ofNullable(inWay);
    }
}

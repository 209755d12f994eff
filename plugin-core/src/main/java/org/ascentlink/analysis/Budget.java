package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ascentlink.aspect.Radiator;
import org.ascentlink.budget.BudgetTerm;
import org.ascentlink.budget.SignalPath;
import org.ascentlink.link.Term;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** One link with one station at one instant, as labelled lines that add up to the margin. */
public final class Budget {

    /**
     * A term with its sign, so that a loss or a threshold counts against the margin.
     *
     * @param total whether this is instead the sum of all the terms above it
     */
    public record Line(Message label, double value, String unit, boolean total) {

        /** Which term this is, in every language; empty for a total. */
        public Optional<Term> term() {
            return label.phrase() instanceof Term term ? Optional.of(term) : Optional.empty();
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final double time;
    private final String antenna;
    private final double range;
    private final double elevation;
    private final double marginDb;
    private final @Nullable Cause inWay;

    /** Of the table's first row, in which the link has a signal. */
    Budget(StationLink link, Sightings table, @Nullable Cause inWay) {
        this.inWay = inWay;
        SignalPath path = link.path(table);
        time = path.time()[0];
        range = path.range()[0];
        elevation = link.choice.observer.station().isRelay() ? Double.NaN : path.elevation()[0];
        Feed feed = link.choice.feed;
        double inUse = table.get(link.choice.columns().antenna(), 0);
        antenna = feed.antennas(feed.phaseAt(time)).stream()
                .filter(each -> Double.isNaN(inUse) || each.index() == inUse)
                .map(Radiator::name)
                .collect(Collectors.joining(", "));
        marginDb = table.get(link.margin, 0);
        list(link.judged.sum.terms(), path, link.judged.quantity, table.get(link.judged.series, 0));
        list(link.equation.needs().terms(), path, Quantity.MARGIN, marginDb);
    }

    private void list(List<BudgetTerm> terms, SignalPath path, Quantity total, double sum) {
        double[] size = new double[1];
        for (BudgetTerm term : terms) {
            if (term.isListedAt(time)) {
                term.size(path, 0, 1, size);
                // Adding zero turns the -0 of an absent loss into 0.
                lines.add(new Line(
                        term.label(), term.sign() * size[0] + 0.0, term.name().unit(), false));
            }
        }
        lines.add(new Line(total.with(), sum, total.unit(), true));
    }

    /** Flight time, in seconds. */
    public double time() {
        return time;
    }

    /** The antenna in use; with a gain coverage, all that give it. */
    public String antenna() {
        return antenna;
    }

    /** In metres. */
    public double range() {
        return range;
    }

    /** Geometric, in radians; NaN for a relay. */
    public double elevation() {
        return elevation;
    }

    /** The last is the margin. */
    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public double marginDb() {
        return marginDb;
    }

    /** What keeps the link from being closed; empty if it is. */
    public Optional<Cause> inWay() {
        return Optional.ofNullable(inWay);
    }
}

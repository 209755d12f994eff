package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /** Of the table's first row, in which the vehicle is visible. */
    Budget(StationLink link, Sightings table) {
        SignalPath path = link.path(table);
        time = path.time()[0];
        range = path.range()[0];
        elevation = path.elevation()[0];
        antenna = link.choice.inUse(table, 0).name();
        marginDb = table.get(link.margin, 0);
        inWay = table.cause(link.inWay, 0);
        list(link.equation.toLevel(), path, link.levelQuantity(), table.get(link.level, 0));
        list(link.equation.toMargin(), path, Quantity.MARGIN, marginDb);
    }

    private void list(List<? extends BudgetTerm> terms, SignalPath path, Quantity total, double sum) {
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

    /** The antenna in use. */
    public String antenna() {
        return antenna;
    }

    /** In metres. */
    public double range() {
        return range;
    }

    /** Geometric, in radians. */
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

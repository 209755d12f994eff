package org.ascentlink.budget;

import org.ascentlink.link.Term;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.text.Message;

/** A loss that holds for a time, such as the fairing's. */
final class TimedLossTerm extends BudgetTerm {
    private final TimedLoss loss;

    TimedLossTerm(TimedLoss loss) {
        super(Term.TIMED_LOSS, Sign.MINUS);
        this.loss = loss;
    }

    @Override
    public Message label() {
        return name().with(loss.name());
    }

    @Override
    public boolean isListedAt(double time) {
        return loss.during().contains(time);
    }

    @Override
    public void size(SignalPath path, int from, int to, double[] size) {
        double[] time = path.time();
        for (int i = from; i < to; i++) {
            size[i] = isListedAt(time[i]) ? loss.lossDb() : 0;
        }
    }
}

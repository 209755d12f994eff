package org.ascentlink.ui.tasks;

import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.ascentlink.analysis.Progress;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.text.Dialogs;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;

/** One piece of work under the platform's progress bar. */
public final class LongTask implements Progress {
    /** A checked exception is shown to the user. An unchecked one is our own fault, and goes to the platform. */
    public interface Work {
        void run() throws Exception;
    }

    /** Work that has an answer. */
    public interface Search<T> {
        T run(Progress progress) throws Exception;
    }

    private static final int STEPS = 1000;

    private final ProgressHandle bar;
    private volatile boolean cancelled;
    private int shown = -1;

    /** One that cannot be cancelled. */
    public LongTask(String name) {
        bar = ProgressHandle.createHandle(name);
    }

    /** @param whenCancelled runs as soon as the user cancels, while the work may still be going on */
    public LongTask(String name, Runnable whenCancelled) {
        bar = ProgressHandle.createHandle(name, () -> {
            cancel();
            whenCancelled.run();
            return true;
        });
    }

    /** Unless the search is cancelled, {@code then} gets its answer on the event thread. */
    public static <T> void search(String name, String whenCancelled, Search<T> search, Consumer<T> then) {
        LongTask task = new LongTask(name, () -> StatusDisplayer.getDefault().setStatusText(whenCancelled));
        task.start(Queues.ANALYSING, () -> {
            T answer = search.run(task);
            EventQueue.invokeLater(() -> {
                if (!task.isCancelled()) {
                    then.accept(answer);
                }
            });
        });
    }

    /** The bar shows at once, also while the work waits for its turn. */
    public void start(Executor queue, Work work) {
        bar.start();
        queue.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException fault) {
                Optional<InputException> mistake = InputException.behind(fault);
                if (mistake.isPresent()) {
                    Dialogs.error(mistake.get());
                } else if (!(cancelled && fault instanceof CancellationException)) {
                    throw fault;
                }
            } catch (Exception failure) {
                Dialogs.error(failure);
            } finally {
                bar.finish();
            }
        });
    }

    /** For a caller that has its turn in a queue already. */
    public void run(Work work) {
        start(Runnable::run, work);
    }

    public void cancel() {
        cancelled = true;
    }

    /** Threads may report out of order, and the bar must not go back. */
    @Override
    public synchronized void reached(double share) {
        if (shown < 0) {
            bar.switchToDeterminate(STEPS);
        }
        int steps = (int) (share * STEPS);
        if (steps > shown) {
            shown = steps;
            bar.progress(steps);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}

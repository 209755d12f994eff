package org.ascentlink.ui.workspace;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.tasks.Queues;
import org.openide.util.NbBundle.Messages;

/** One reading and analysis of a scenario, off the event thread and under the platform's progress bar. */
final class AnalysisRun {

    private final Path file;
    private final ScenarioReader reader;
    private final String text;
    private final LongTask task;
    private final BiConsumer<AnalysisRun, RunState> ended;

    @Messages({"# {0} - scenario", "analysing=Analysing {0}"})
    AnalysisRun(ScenarioReader reader, Path file, String text, String name, BiConsumer<AnalysisRun, RunState> ended) {
        this.file = file;
        this.reader = reader;
        this.text = text;
        this.ended = ended;
        task = new LongTask(Bundle.analysing(name), this::cancel);
    }

    void start() {
        task.start(Queues.ANALYSING, () -> report(analyse()));
    }

    /** Reports at once, because reading a file cannot be stopped. */
    void cancel() {
        task.cancel();
        report(new RunState.Cancelled());
    }

    private void report(RunState outcome) {
        EventQueue.invokeLater(() -> ended.accept(this, outcome));
    }

    @Messages({
        "outOfMemory=There is not enough memory for this analysis. Use a longer step or fewer stations.",
        "# {0} - exception",
        "fault=The analysis stopped on a fault in Ascent Link: {0}. The log has the details."
    })
    private RunState analyse() {
        try {
            stopIfCancelled();
            Scenario scenario = DataFolderSetting.appliedTo(reader).read(file, text);
            stopIfCancelled();
            task.reached(0);
            return new RunState.Finished(Analysis.run(scenario, task));
        } catch (InputException mistake) {
            return RunState.Failed.of(mistake);
        } catch (CancellationException stopped) {
            return new RunState.Cancelled();
        } catch (OutOfMemoryError exhausted) {
            return new RunState.Failed(Bundle.outOfMemory(), Optional.empty());
        } catch (RuntimeException | LinkageError fault) {
            Optional<InputException> mistake = InputException.behind(fault);
            if (mistake.isPresent()) {
                return RunState.Failed.of(mistake.get());
            }
            // At a higher level the platform would open its exception dialog.
            Logger.getLogger(AnalysisRun.class.getName()).log(Level.INFO, file.toString(), fault);
            return new RunState.Failed(Bundle.fault(fault), Optional.empty());
        }
    }

    private void stopIfCancelled() {
        if (task.isCancelled()) {
            throw new CancellationException();
        }
    }
}

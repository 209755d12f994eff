package org.ascentlink.ui.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.export.Export;
import org.ascentlink.export.ExportRefusedException;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** One export, made in the background. */
record ExportJob(Export export, Scenario scenario, Path folder) {

    void start() {
        Queues.WRITING.execute(() -> {
            try {
                export.check(scenario, folder);
                if (mayReplace()) {
                    new LongTask(Bundle.exporting()).run(this::write);
                }
            } catch (ExportRefusedException failure) {
                Dialogs.error(failure);
            }
        });
    }

    @Messages({"# {0} - files, one on a line", "replace=Replace what is already there?\n{0}"})
    private boolean mayReplace() {
        String existing = lines(export.files(scenario, folder).stream().filter(Files::exists));
        return existing.isEmpty()
                || NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                        .notify(new NotifyDescriptor.Confirmation(
                                PlainText.asHtml(Bundle.replace(existing)),
                                Bundle.title(),
                                NotifyDescriptor.OK_CANCEL_OPTION)));
    }

    @Messages({"exporting=Exporting the flight", "# {0} - folder", "exported=The flight is exported to {0}."})
    private void write() throws ExportRefusedException, IOException {

        List<Message> warnings = export.write(scenario, folder);
        StatusDisplayer.getDefault().setStatusText(Bundle.exported(folder));
        if (!warnings.isEmpty()) {
            Dialogs.warn(
                    Bundle.exported(folder) + "\n\n" + lines(warnings.stream().map(Message::text)));
        }
    }

    private static String lines(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining("\n"));
    }
}

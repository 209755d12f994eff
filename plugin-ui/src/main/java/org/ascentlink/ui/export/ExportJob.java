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
import org.ascentlink.ui.windows.PlainText;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** One export, made in the background. */
record ExportJob(Export export, Scenario scenario, Path folder) {
    private static final RequestProcessor WRITING = new RequestProcessor(ExportJob.class);

    void start() {
        WRITING.execute(() -> {
            try {
                export.check(scenario, folder);
                if (mayReplace()) {
                    write();
                }
            } catch (ExportRefusedException | IOException failure) {
                tell(String.valueOf(failure.getLocalizedMessage()), NotifyDescriptor.ERROR_MESSAGE);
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
        ProgressHandle bar = ProgressHandle.createHandle(Bundle.exporting());
        bar.start();
        try {
            List<Message> warnings = export.write(scenario, folder);
            StatusDisplayer.getDefault().setStatusText(Bundle.exported(folder));
            if (!warnings.isEmpty()) {
                tell(
                        Bundle.exported(folder) + "\n\n"
                                + lines(warnings.stream().map(Message::text)),
                        NotifyDescriptor.WARNING_MESSAGE);
            }
        } finally {
            bar.finish();
        }
    }

    private static String lines(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining("\n"));
    }

    private static void tell(String text, int kind) {
        DialogDisplayer.getDefault().notifyLater(new NotifyDescriptor.Message(PlainText.wrapped(text), kind));
    }
}

package org.ascentlink.ui.export;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.ascentlink.export.Export;
import org.ascentlink.export.ExportFormat;
import org.ascentlink.export.ExportRefusedException;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.ui.text.PlainText;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotificationLineSupport;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;

/** The dialog that asks what to export, and where. */
@Messages({
    "title=Export Flight",
    "format=&Format:",
    "trajectoryFrame=&Trajectory frame:",
    "attitudeFrame=&Attitude frame:",
    "t0=&Launch date (T0):",
    "folder=F&older:",
    "browse=&Browse…",
    "# {0} - why T0 is needed",
    "giveT0={0}, such as 2026-03-01T04:30:00Z",
    "giveFolder=Name a folder.",
    "# {0} - file names",
    "writes=Writes {0}"
})
final class ExportForm {
    private final Scenario scenario;
    private final Path scenarioFile;
    private final JPanel panel = new JPanel(new GridBagLayout());
    private final JComboBox<ExportFormat> format = choice(ExportFormat::title);
    private final JComboBox<FileFrame> trajectoryFrame = choice(frame -> ExportFormat.title(frame));
    private final JComboBox<FileFrame> attitudeFrame = choice(frame -> ExportFormat.title(frame));
    private final JTextField t0 = new JTextField();
    private final JTextField folder = new JTextField(44);
    private final DialogDescriptor dialog = new DialogDescriptor(panel, Bundle.title());
    private final NotificationLineSupport line = dialog.createNotificationLineSupport();
    private @Nullable ExportJob job;

    private ExportForm(Scenario scenario, Path scenarioFile) {
        this.scenario = scenario;
        this.scenarioFile = scenarioFile;
        JButton browse = new JButton();
        Mnemonics.setLocalizedText(browse, Bundle.browse());
        browse.addActionListener(event -> browse());
        JPanel place = new JPanel(new BorderLayout(6, 0));
        place.add(folder);
        place.add(browse, BorderLayout.LINE_END);

        panel.setBorder(BorderFactory.createEmptyBorder(8, 6, 4, 6));
        addRow(Bundle.format(), format, format);
        addRow(Bundle.trajectoryFrame(), trajectoryFrame, trajectoryFrame);
        addRow(Bundle.attitudeFrame(), attitudeFrame, attitudeFrame);
        addRow(Bundle.t0(), t0, t0);
        addRow(Bundle.folder(), folder, place);

        Stream.of(ExportFormat.values()).forEach(format::addItem);
        t0.setText(scenario.t0().map(Instant::toString).orElse(""));
        folder.setText(scenarioFile.resolveSibling("results").toString());
        offerFrames();

        format.addActionListener(event -> offerFrames());
        trajectoryFrame.addActionListener(event -> review());
        attitudeFrame.addActionListener(event -> review());
        t0.getDocument().addDocumentListener(new Typing());
        folder.getDocument().addDocumentListener(new Typing());
    }

    /** Empty if the user cancels. */
    static Optional<ExportJob> ask(Scenario scenario, Path scenarioFile) {
        ExportForm form = new ExportForm(scenario, scenarioFile);
        return DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(form.dialog))
                ? Optional.ofNullable(form.job)
                : Optional.empty();
    }

    private void offerFrames() {
        ExportFormat kind = chosen(format);
        // Each offer is reviewed at once, so the list that KML leaves empty is filled first.
        offer(attitudeFrame, kind.attitudeFrames(), kind.usual().attitudeFrame());
        offer(trajectoryFrame, kind.trajectoryFrames(), kind.usual().trajectoryFrame());
        attitudeFrame.setEnabled(
                kind.holdsAttitude() && scenario.flight().attitude().isPresent());
        review();
    }

    private static void offer(JComboBox<FileFrame> box, List<FileFrame> frames, FileFrame usual) {
        box.setModel(new DefaultComboBoxModel<>(frames.toArray(FileFrame[]::new)));
        box.setSelectedItem(frames.isEmpty() ? null : usual);
    }

    /** Says what the form would write, or why it cannot. It looks at no file. */
    private void review() {
        job = null;
        ExportFormat kind = chosen(format);
        Export export =
                kind.holdsAttitude() ? new Export(kind, chosen(trajectoryFrame), chosen(attitudeFrame)) : kind.usual();
        Optional<Message> need = export.needForT0(scenario);
        t0.setEnabled(need.isPresent());
        try {
            if (need.isPresent() && t0.getText().isBlank()) {
                line.setInformationMessage(Bundle.giveT0(need.get().text()));
            } else if (folder.getText().isBlank()) {
                line.setInformationMessage(Bundle.giveFolder());
            } else {
                Scenario dated = need.isPresent()
                        ? scenario.toBuilder().t0(Export.t0(t0.getText())).build()
                        : scenario;
                Path target = scenarioFile.resolveSibling(folder.getText().strip());
                job = new ExportJob(export, dated, target);
                line.setInformationMessage(Bundle.writes(export.files(dated, target).stream()
                        .map(file -> file.getFileName().toString())
                        .collect(Collectors.joining(", "))));
            }
        } catch (ExportRefusedException | InvalidPathException mistake) {
            line.setErrorMessage(PlainText.asHtml(String.valueOf(mistake.getLocalizedMessage())));
        }
        dialog.setValid(job != null);
    }

    private void browse() {
        JFileChooser chooser = new JFileChooser(scenarioFile.toFile().getParentFile());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) {
            folder.setText(chooser.getSelectedFile().toString());
        }
    }

    private void addRow(String text, JComponent field, Component shown) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, text);
        label.setLabelFor(field);
        GridBagConstraints cell = new GridBagConstraints();
        cell.insets = new Insets(4, 6, 4, 6);
        cell.fill = GridBagConstraints.HORIZONTAL;
        panel.add(label, cell);
        cell.gridwidth = GridBagConstraints.REMAINDER;
        cell.weightx = 1;
        panel.add(shown, cell);
    }

    private static <T> T chosen(JComboBox<T> box) {
        return box.getItemAt(box.getSelectedIndex());
    }

    private static <T> JComboBox<T> choice(Function<T, Phrase> title) {
        JComboBox<T> box = new JComboBox<>();
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        box.setRenderer((list, item, index, selected, focused) -> plain.getListCellRendererComponent(
                list, item == null ? "" : title.apply(item).text(), index, selected, focused));
        return box;
    }

    private final class Typing implements DocumentListener {
        @Override
        public void insertUpdate(DocumentEvent event) {
            review();
        }

        @Override
        public void removeUpdate(DocumentEvent event) {
            review();
        }

        @Override
        public void changedUpdate(DocumentEvent event) {
            review();
        }
    }
}

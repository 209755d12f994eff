package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.RecordKeys;
import org.ascentlink.setup.ColumnMap;
import org.ascentlink.setup.RecordImport;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.ascentlink.ui.windows.Typing;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** A record's file, whose it is, its options and columns, and its rows as those make them read. */
final class RecordSection extends JPanel {

    private static final int PAUSE_MILLISECONDS = 300;

    private final RecordImport record;
    private final Path folder;
    private final Consumer<Boolean> readable;
    private final JTextField name = new JTextField();
    private final OptionGrid options;
    private final ColumnTable cells = new ColumnTable(map -> map(map.option()));
    private final JButton reset = Controls.button(WizardText.BY_HEADERS, () -> map(Map.of()));
    private final TextTable table = new TextTable();
    private final RemarkLine line = new RemarkLine();
    private Map<String, Object> columns = Map.of();
    private RequestProcessor.@Nullable Task reading;
    private int newest;

    /** The consumer hears whether the record can be read as it stands. */
    RecordSection(RecordImport record, ScenarioText text, Path folder, Consumer<Boolean> readable) {
        super(new BorderLayout(0, 6));
        this.record = record;
        this.folder = folder;
        this.readable = readable;
        options = new OptionGrid(
                RecordKeys.RECORDS,
                RecordKeys.RECORDS.keys().stream()
                        .filter(key -> !key.equals(RecordKeys.FILE) && !key.equals(RecordKeys.COLUMNS))
                        .toList(),
                Map.of(
                        RecordKeys.STATION, Items.names(text, RecordKeys.STATION),
                        RecordKeys.LINK, Items.names(text, RecordKeys.LINK)),
                this::read);
        // One file's columns say nothing of another's.
        Typing.onEdit(name, () -> {
            cells.display(Optional.empty());
            map(Map.of());
        });
        JPanel top = new JPanel(new BorderLayout(0, 8));
        top.add(FileSection.fileRow(WizardText.RECORD_FILE, name, reset, options), BorderLayout.NORTH);
        top.add(cells, BorderLayout.CENTER);
        table.setFocusable(false);
        ((JLabel) table.getDefaultRenderer(Object.class)).setHorizontalAlignment(SwingConstants.CENTER);
        add(top, BorderLayout.NORTH);
        add(new JScrollPane(table), BorderLayout.CENTER);
        add(line, BorderLayout.SOUTH);
    }

    /** Shows some keys other than the file and its columns. */
    void load(Map<String, Object> keys) {
        options.load(keys);
        read();
    }

    /** Those that are not blank. */
    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(options.data());
        keys.put(RecordKeys.FILE.name(), TypedBlock.file(name.getText(), folder));
        if (!columns.isEmpty()) {
            keys.put(RecordKeys.COLUMNS.name(), columns);
        }
        return keys;
    }

    private void map(Map<String, Object> option) {
        columns = option;
        read();
    }

    /** In the background, after a pause in the typing. */
    private void read() {
        int mine = ++newest;
        if (reading != null) {
            reading.cancel();
        }
        boolean blank = name.getText().isBlank();
        readable.accept(false);
        reset.setEnabled(!columns.isEmpty());
        table.display(List.of(), List.of());
        line.say(Optional.of(Remark.missing((blank ? WizardText.RECORD_HINT : WizardText.READING).text())));
        if (!blank) {
            Map<String, Object> keys = keys();
            reading = Queues.FORMS.post(
                    () -> {
                        Optional<ColumnMap> map = record.columns(keys);
                        Runnable answer = answer(keys);
                        EventQueue.invokeLater(() -> {
                            if (mine == newest) {
                                cells.display(map);
                                answer.run();
                            }
                        });
                    },
                    PAUSE_MILLISECONDS);
        }
    }

    /** Reads, and returns what shows the outcome. */
    private Runnable answer(Map<String, Object> keys) {
        try {
            RecordImport.Preview read = record.preview(keys);
            String text = Stream.concat(read.warnings().stream(), Stream.of(read.summary()))
                    .map(Message::text)
                    .collect(Collectors.joining("\n"));
            return () -> {
                table.display(read.columns(), read.rows());
                line.say(
                        Optional.of(new Remark(read.warnings().isEmpty() ? Symbol.PASS : Symbol.WARNING, text, false)));
                readable.accept(true);
            };
        } catch (InputException fault) {
            // The record has no line in the scenario yet.
            boolean inKeys = fault.place().key().startsWith(RecordKeys.RECORDS.name() + "[");
            return () ->
                    line.say(Optional.of(Remark.wrong(inKeys ? fault.fault().text() : fault.getLocalizedMessage())));
        }
    }
}

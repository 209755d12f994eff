package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.ColumnMap;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.FilePreview;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.ascentlink.ui.windows.Typing;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** One of a flight's files: its name, its options and columns, and its rows as those make them read. */
final class FileSection extends JPanel {
    private static final int PAUSE_MILLISECONDS = 300;
    private static final String COLUMNS = FileKeys.TRAJECTORY_COLUMNS.name();

    private final Key.Block block;
    private final WizardText hint;
    private final Supplier<Draft> setting;
    private final Consumer<FileSection> changed;
    private final JTextField name = new JTextField();
    private final OptionGrid options;
    private final ColumnTable cells = new ColumnTable(map -> map(map.option()));
    private final JButton reset = Controls.button(WizardText.BY_HEADERS, () -> map(Map.of()));
    private final TextTable table = new TextTable();
    private final PathView path = new PathView();
    private final RemarkLine line = new RemarkLine();
    private Object columns = Map.of();
    private RequestProcessor.@Nullable Task reading;
    private @Nullable FilePreview preview;
    private int newest;

    /**
     * @param setting the draft in which the file is read
     * @param changed hears when the preview comes or goes
     */
    FileSection(Key.Block block, Supplier<Draft> setting, Consumer<FileSection> changed) {
        super(new BorderLayout(0, 6));
        this.block = block;
        this.setting = setting;
        this.changed = changed;
        boolean isPath = block.equals(Keys.TRAJECTORY);
        hint = isPath ? WizardText.TRAJECTORY_HINT : WizardText.ATTITUDE_HINT;
        options = new OptionGrid(
                block,
                (isPath ? FileKeys.OF_TRAJECTORY : FileKeys.OF_ATTITUDE)
                        .stream().filter(key -> !key.name().equals(COLUMNS)).toList(),
                this::read);
        // One file's columns say nothing of another's.
        Typing.onEdit(name, () -> {
            cells.display(Optional.empty());
            map(Map.of());
        });
        JPanel top = new JPanel(new BorderLayout(0, 8));
        top.add(
                fileRow(isPath ? WizardText.TRAJECTORY_FILE : WizardText.ATTITUDE_FILE, name, reset, options),
                BorderLayout.NORTH);
        top.add(cells, BorderLayout.CENTER);

        table.setFocusable(false);
        ((JLabel) table.getDefaultRenderer(Object.class)).setHorizontalAlignment(SwingConstants.CENTER);
        JPanel understood = new JPanel(new BorderLayout(8, 0));
        understood.add(new JScrollPane(table), BorderLayout.CENTER);
        if (isPath) {
            path.setPreferredSize(new Dimension(380, 0));
            understood.add(path, BorderLayout.EAST);
        }
        add(top, BorderLayout.NORTH);
        add(understood, BorderLayout.CENTER);
        add(line, BorderLayout.SOUTH);
        clear();
    }

    /** A file's name with its buttons, over its options. */
    static JPanel fileRow(WizardText label, JTextField name, JButton reset, OptionGrid options) {
        JPanel buttons = new JPanel(new BorderLayout(6, 0));
        buttons.add(
                Controls.button(
                        WizardText.BROWSE, () -> Choosers.open(name).ifPresent(file -> name.setText(file.toString()))),
                BorderLayout.WEST);
        buttons.add(reset, BorderLayout.EAST);
        JPanel file = new JPanel(new BorderLayout(6, 0));
        file.add(Controls.label(label, name), BorderLayout.WEST);
        file.add(name, BorderLayout.CENTER);
        file.add(buttons, BorderLayout.EAST);
        file.add(options, BorderLayout.SOUTH);
        return file;
    }

    /** Shows a block's keys, and reads its file. */
    void load(Map<String, Object> keys) {
        name.setText(Objects.toString(keys.get(Keys.FILE.name()), ""));
        options.load(keys);
        map(keys.getOrDefault(COLUMNS, Map.of()));
    }

    boolean isBlank() {
        return name.getText().isBlank();
    }

    /** Empty while the file is being read, or cannot be. */
    Optional<FilePreview> preview() {
        return Optional.ofNullable(preview);
    }

    /** The block's keys that are not blank. */
    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (!isBlank()) {
            keys.put(
                    Keys.FILE.name(),
                    TypedBlock.file(name.getText(), setting.get().folder()));
            keys.putAll(options.data());
            keys.put(COLUMNS, columns);
            keys.remove(COLUMNS, Map.of());
        }
        return keys;
    }

    private void map(Object option) {
        columns = option;
        read();
    }

    /** Drops the preview and any reading that is under way. */
    private void clear() {
        newest++;
        if (reading != null) {
            reading.cancel();
        }
        preview = null;
        reset.setEnabled(!columns.equals(Map.of()));
        table.display(List.of(), List.of());
        path.display(Optional.empty());
        line.say(Optional.of(Remark.missing((isBlank() ? hint : WizardText.READING).text())));
    }

    /** Reads the file in the background, after a pause in the typing. */
    void read() {
        clear();
        changed.accept(this);
        int mine = newest;
        Draft draft = setting.get().with(block, keys());
        if (!isBlank()) {
            reading = Queues.FORMS.post(
                    () -> {
                        Runnable answer = answer(draft);
                        EventQueue.invokeLater(() -> {
                            if (mine == newest) {
                                answer.run();
                                changed.accept(this);
                            }
                        });
                    },
                    PAUSE_MILLISECONDS);
        }
    }

    /** Reads, and returns what shows the outcome. */
    private Runnable answer(Draft draft) {
        try {
            FilePreview read = FilePreview.of(draft, block);
            Optional<ColumnMap> map =
                    ColumnMap.of(draft, block, read.inspection().reading());
            return () -> {
                cells.display(map);
                display(read);
            };
        } catch (InputException fault) {
            Optional<ColumnMap> map = ColumnMap.of(draft, block, null);
            String cause = Draft.explain(fault);
            String text =
                    map.isPresent() && cause.contains(COLUMNS) ? cause + "\n" + WizardText.USE_THE_LISTS.text() : cause;
            return () -> {
                cells.display(map);
                line.say(Optional.of(Remark.wrong(text)));
            };
        }
    }

    private void display(FilePreview read) {
        preview = read;
        table.display(read.columns().stream().map(Phrase::text).toList(), read.rows());
        path.display(read.sketch());
        // A warning comes first, and takes the place of the assumptions so that the rows keep their room.
        String understood = read.summary().text() + " " + read.understood().text();
        String text = read.warnings().isEmpty()
                ? understood + "\n" + joined(read.inspection().reading().assumptions())
                : joined(read.warnings()) + "\n" + understood;
        line.say(
                Optional.of(new Remark(read.warnings().isEmpty() ? Symbol.PASS : Symbol.WARNING, text.strip(), false)));
    }

    private static String joined(List<Message> messages) {
        return messages.stream().map(Message::text).collect(Collectors.joining("; "));
    }
}

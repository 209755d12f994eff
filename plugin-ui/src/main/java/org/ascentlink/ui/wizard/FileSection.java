package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.table.Reading;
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

/** One of a flight's files: its name, the options of its block, and its rows as those make them read. */
final class FileSection extends JPanel {
    private static final int PAUSE_MILLISECONDS = 300;

    /** Where the flight comes from. Any other value of the block says how to read the file, and gets a field. */
    private static final List<Key> ORIGIN = List.of(Keys.FILE, Keys.TRAJECTORY_FILE, Keys.SOURCE, Keys.FLIGHT);

    private final Key.Block block;
    private final WizardText hint;
    private final JTextField name = new JTextField();
    private final JLabel caption;
    private final OptionGrid options;
    private final TextTable table = new TextTable();
    private final RemarkLine line = new RemarkLine();
    private RequestProcessor.@Nullable Task reading;
    private @Nullable FilePreview preview;
    private int newest;

    FileSection(Key.Block block, WizardText label, WizardText hint, Runnable edited) {
        super(new BorderLayout(0, 4));
        this.block = block;
        this.hint = hint;
        options = new OptionGrid(
                block,
                block.keys().stream().filter(key -> !ORIGIN.contains(key)).toList(),
                edited);
        Typing.onEdit(name, edited);
        JPanel top = new JPanel(new BorderLayout(6, 0));
        caption = Controls.label(label, name);
        top.add(caption, BorderLayout.WEST);
        top.add(name, BorderLayout.CENTER);
        top.add(
                Controls.button(WizardText.BROWSE, () -> Choosers.open(this).ifPresent(this::choose)),
                BorderLayout.EAST);
        top.add(options, BorderLayout.SOUTH);
        table.setFocusable(false);
        ((JLabel) table.getDefaultRenderer(Object.class)).setHorizontalAlignment(SwingConstants.CENTER);
        add(top, BorderLayout.NORTH);
        add(new JScrollPane(table), BorderLayout.CENTER);
        add(line, BorderLayout.SOUTH);
        clear(hint);
    }

    /** Lines this section's field up with another's. */
    void alignWith(FileSection other) {
        Dimension size = caption.getPreferredSize();
        size.width = Math.max(size.width, other.caption.getPreferredSize().width);
        caption.setPreferredSize(size);
        other.caption.setPreferredSize(size);
    }

    private void choose(Path file) {
        name.setText(file.toString());
    }

    boolean isBlank() {
        return name.getText().isBlank();
    }

    /** Empty while the file is being read, or cannot be. */
    Optional<FilePreview> preview() {
        return Optional.ofNullable(preview);
    }

    Draft addTo(Draft draft) {
        if (isBlank()) {
            return draft;
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(Keys.FILE.name(), TypedBlock.file(name.getText(), draft.folder()));
        keys.putAll(options.data());
        return draft.with(block, keys);
    }

    /** Drops the rows and any reading that is under way, and says why. */
    void clear(WizardText why) {
        newest++;
        if (reading != null) {
            reading.cancel();
        }
        preview = null;
        table.display(List.of(), List.of());
        line.say(Optional.of(Remark.missing((isBlank() ? hint : why).text())));
    }

    /** Reads the file in the background, after a pause in the typing. */
    void read(Draft draft, Runnable understood) {
        clear(WizardText.READING);
        int mine = newest;
        Consumer<Runnable> answer = shown -> EventQueue.invokeLater(() -> {
            if (mine == newest) {
                shown.run();
            }
        });
        if (!isBlank()) {
            reading = Queues.FORMS.post(
                    () -> {
                        try {
                            FilePreview read = FilePreview.of(draft, block);
                            answer.accept(() -> {
                                display(read);
                                understood.run();
                            });
                        } catch (InputException fault) {
                            answer.accept(() -> line.say(Optional.of(Remark.wrong(Draft.explain(fault)))));
                        }
                    },
                    PAUSE_MILLISECONDS);
        }
    }

    private void display(FilePreview read) {
        preview = read;
        table.display(read.columns().stream().map(Phrase::text).toList(), read.rows());
        Reading how = read.inspection().reading();
        // A warning takes the place of the assumptions, so that the rows keep their room.
        String further = (how.warnings().isEmpty() ? how.assumptions() : how.warnings())
                .stream().map(Message::text).collect(Collectors.joining("; "));
        String text =
                read.summary().text() + " " + read.understood().text() + (further.isEmpty() ? "" : "\n" + further);
        line.say(Optional.of(new Remark(how.warnings().isEmpty() ? Symbol.PASS : Symbol.WARNING, text, false)));
    }
}

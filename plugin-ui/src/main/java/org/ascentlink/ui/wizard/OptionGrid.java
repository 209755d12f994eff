package org.ascentlink.ui.wizard;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.io.schema.Key;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Typing;

/** The options that say how to read a file, four abreast. A blank one is left to the file. */
final class OptionGrid extends JPanel {

    private static final int ABREAST = 4;

    private final Map<Key, Field> fields = new LinkedHashMap<>();
    private final Key.Block block;

    private record Field(Supplier<String> text, Consumer<String> set) {}

    OptionGrid(Key.Block block, List<Key> keys, Runnable changed) {
        super(new GridBagLayout());
        this.block = block;
        for (Key key : keys) {
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridy = fields.size() / ABREAST;
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.insets = new Insets(3, fields.size() % ABREAST == 0 ? 0 : 8, 0, 0);
            JComponent field = field(key, changed);
            field.setToolTipText(PlainText.wrapped(TypedBlock.hint(block, key)));
            JLabel label = new JLabel(TypedBlock.label(block, key));
            label.setLabelFor(field);
            add(label, cell);
            cell.insets = new Insets(3, 4, 0, 0);
            cell.weightx = 1;
            add(field, cell);
        }
    }

    private JComponent field(Key key, Runnable changed) {
        List<String> words = key instanceof Key.Value<?> value ? value.syntax().words() : List.of();
        if (words.isEmpty()) {
            JTextField text = new JTextField(8);
            Typing.onEdit(text, changed);
            fields.put(key, new Field(text::getText, text::setText));
            return text;
        }
        JComboBox<String> box =
                new JComboBox<>(Stream.concat(Stream.of(" "), words.stream()).toArray(String[]::new));
        box.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        box.addActionListener(event -> changed.run());
        fields.put(key, new Field(() -> String.valueOf(box.getSelectedItem()), box.getModel()::setSelectedItem));
        return box;
    }

    void load(Map<String, Object> keys) {
        TypedBlock typed = TypedBlock.of(block, keys);
        fields.forEach((key, field) -> field.set().accept(typed.shown(key)));
    }

    /** The keys that are not blank. */
    Map<String, Object> data() {
        TypedBlock typed = TypedBlock.of(block, Map.of());
        for (Map.Entry<Key, Field> field : fields.entrySet()) {
            typed = typed.with(field.getKey(), field.getValue().text().get());
        }
        return typed.keys();
    }
}

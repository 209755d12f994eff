package org.ascentlink.ui.wizard;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.ascentlink.io.schema.Key;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.ui.text.PlainText;

/** The options that say how to read a file, four abreast. A blank one is left to the file. */
final class OptionGrid extends JPanel {

    private static final int ABREAST = 4;

    private final Map<Key, KeyField> fields = new LinkedHashMap<>();
    private final Key block;

    OptionGrid(Key block, List<Key> keys, Runnable changed) {
        this(block, keys, Map.of(), changed);
    }

    /** With the names that some of the keys choose among. */
    OptionGrid(Key block, List<Key> keys, Map<Key, List<String>> names, Runnable changed) {
        super(new GridBagLayout());
        this.block = block;
        for (Key key : keys) {
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridy = fields.size() / ABREAST;
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.insets = new Insets(3, fields.size() % ABREAST == 0 ? 0 : 8, 0, 0);
            KeyField entry =
                    names.containsKey(key) ? KeyField.of(names.get(key), 8, changed) : KeyField.of(key, 8, changed);
            fields.put(key, entry);
            JComponent field = entry.component();
            field.setToolTipText(PlainText.wrapped(TypedBlock.hint(block, key)));
            JLabel label = new JLabel(TypedBlock.label(block, key));
            label.setLabelFor(field);
            add(label, cell);
            cell.insets = new Insets(3, 4, 0, 0);
            cell.weightx = 1;
            add(field, cell);
        }
    }

    void load(Map<String, Object> keys) {
        TypedBlock typed = TypedBlock.of(block, keys);
        fields.forEach((key, field) -> field.set().accept(typed.shown(key)));
    }

    /** The keys that are not blank. */
    Map<String, Object> data() {
        return KeyField.typed(block, fields).keys();
    }
}

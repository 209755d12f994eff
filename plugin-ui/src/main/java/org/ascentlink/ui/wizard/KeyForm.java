package org.ascentlink.ui.wizard;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.ascentlink.io.schema.Key;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Symbol;

/** A field and a hint for each value of a block. A field marks itself while its value is wrong. */
final class KeyForm extends JPanel {
    private final Map<Key, KeyField> fields = new LinkedHashMap<>();
    private final Map<Key, JLabel> hints = new LinkedHashMap<>();
    private final Key.Block block;

    KeyForm(Key.Block block, List<Key> keys, Runnable changed) {
        super(new GridBagLayout());
        this.block = block;
        for (Key key : keys) {
            KeyField entry = KeyField.of(key, 16, () -> {
                mark(key);
                changed.run();
            });
            JComponent field = entry.component();
            field.setMinimumSize(field.getPreferredSize());
            JLabel label = new JLabel(TypedBlock.label(block, key));
            label.setLabelFor(field);
            JLabel hint = new JLabel(PlainText.asHtml(TypedBlock.hint(block, key)));
            hints.put(key, hint);
            GridBagConstraints cell = new GridBagConstraints();
            cell.gridy = fields.size();
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.insets = new Insets(3, 8, 3, 0);
            add(label, cell);
            add(field, cell);
            cell.weightx = 1;
            add(hint, cell);
            fields.put(key, entry);
        }
    }

    void setText(Key key, String text) {
        Objects.requireNonNull(fields.get(key)).set().accept(text);
    }

    /** The keys that are not blank. */
    Map<String, Object> data() {
        return typed().keys();
    }

    private void mark(Key key) {
        KeyField field = Objects.requireNonNull(fields.get(key));
        boolean wrong = !field.text().get().isBlank() && typed().fault(key).isPresent();
        Objects.requireNonNull(hints.get(key)).setIcon(wrong ? Symbol.ERROR.icon() : null);
        field.component().putClientProperty("JComponent.outline", wrong ? "error" : null);
    }

    private TypedBlock typed() {
        return KeyField.typed(block, fields);
    }

    Optional<Remark> remark() {
        TypedBlock typed = typed();
        return Remark.foremost(fields.keySet().stream()
                .map(key -> Remark.on(
                        typed, key, cause -> WizardText.WRONG_FIELD.text(TypedBlock.label(block, key), cause))));
    }
}

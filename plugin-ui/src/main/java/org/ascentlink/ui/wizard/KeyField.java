package org.ascentlink.ui.wizard;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.ascentlink.io.schema.Key;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Typing;

/** Where one key's value is entered: a drop-down list of its words if it has any, and else a text field. */
record KeyField(JComponent component, Supplier<String> text, Consumer<String> set) {

    private static final String BLANK = " ";

    static KeyField of(Key key, int width, Runnable changed) {
        return of(key instanceof Key.Value<?> value ? value.syntax().words() : List.of(), width, changed);
    }

    static KeyField of(List<String> words, int width, Runnable changed) {
        if (words.isEmpty()) {
            JTextField text = new JTextField(width);
            Typing.onEdit(text, changed);
            return new KeyField(text, text::getText, text::setText);
        }
        JComboBox<String> box =
                new JComboBox<>(Stream.concat(Stream.of(BLANK), words.stream()).toArray(String[]::new));
        box.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        box.addActionListener(event -> changed.run());
        return new KeyField(box, () -> String.valueOf(box.getSelectedItem()), word -> box.getModel()
                .setSelectedItem(word.isEmpty() ? BLANK : word));
    }

    static TypedBlock typed(Key block, Map<Key, KeyField> fields) {
        TypedBlock typed = TypedBlock.of(block, Map.of());
        for (Map.Entry<Key, KeyField> field : fields.entrySet()) {
            typed = typed.with(field.getKey(), field.getValue().text().get());
        }
        return typed;
    }
}

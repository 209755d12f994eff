package org.ascentlink.ui.editor;

import java.awt.Component;
import java.awt.Window;
import java.beans.PropertyEditorSupport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.ui.text.PlainText;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;

/** Edits a key as a line of text, with a list for a choice, a chooser for a file and check boxes for names. */
final class EntryEditor extends PropertyEditorSupport {
    private final EntryProperty property;

    EntryEditor(EntryProperty property) {
        this.property = property;
    }

    @Override
    public String getAsText() {
        return PlainText.inert(Objects.toString(getValue(), ""));
    }

    @Override
    public void setAsText(String typed) {
        if (property.canWrite()) {
            property.typed(typed);
        }
        setValue(typed.strip());
    }

    @Override
    public String @Nullable [] getTags() {
        Entry entry = property.entry();
        if (isNames() || entry.choices().isEmpty()) {
            return null;
        }
        Stream<String> none = entry.slot().key().required() ? Stream.empty() : Stream.of("");
        return Stream.of(none, entry.choices().stream(), Stream.of(PlainText.inert(entry.shown())))
                .flatMap(words -> words)
                .distinct()
                .toArray(String[]::new);
    }

    private boolean isNames() {
        return property.entry().slot().key() instanceof Key.Names;
    }

    @Override
    public boolean supportsCustomEditor() {
        return property.entry().isPath()
                || (isNames() && !property.entry().choices().isEmpty());
    }

    @Override
    public Component getCustomEditor() {
        return isNames()
                ? checkBoxes(property.entry())
                : chooser(property.entry(), WindowManager.getDefault().getMainWindow(), this::setValue);
    }

    /** @param chosen takes the file's path, relative to the scenario */
    static JDialog chooser(Entry entry, Window owner, Consumer<String> chosen) {
        JDialog dialog = new JDialog(owner, entry.slot().label(), JDialog.DEFAULT_MODALITY_TYPE);
        JFileChooser chooser = new JFileChooser(entry.file().toFile().getParentFile());
        if (entry.slot().key().equals(Keys.OREKIT_DATA)) {
            chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        } else if (entry.isFileSet() || entry.slot().key().equals(Keys.TERRAIN)) {
            chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        }
        entry.namedFile().map(Path::toFile).ifPresent(chooser::setSelectedFile);
        chooser.addActionListener(event -> {
            if (event.getActionCommand().equals(JFileChooser.APPROVE_SELECTION)) {
                chosen.accept(NamedFiles.relative(chooser.getSelectedFile().toPath(), entry.file()));
            }
            dialog.dispose();
        });
        dialog.add(chooser);
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        return dialog;
    }

    private Component checkBoxes(Entry entry) {
        Box boxes = Box.createVerticalBox();
        boxes.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        List<String> ticked = new ArrayList<>(entry.shown().isEmpty() ? entry.choices() : entry.names());
        ticked.retainAll(entry.choices());
        for (String name : entry.choices()) {
            JCheckBox box = new JCheckBox(PlainText.inert(name), ticked.contains(name));
            box.addActionListener(event -> {
                if (!ticked.removeIf(name::equals)) {
                    ticked.add(name);
                }
                setValue(ticked.isEmpty() ? Entry.NO_NAMES : String.join(", ", ticked));
            });
            boxes.add(box);
        }
        return boxes;
    }
}

package org.ascentlink.ui.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.NewItem;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.Typing;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** The dialog that asks for a new item's values. OK is disabled until none is wrong or missing. */
public final class ItemForm {
    private static final int WIDTH = 520;
    private static final int MOST_BOXES = 8;

    private final NewItem item;
    private final String note;
    private final List<Supplier<String>> values = new ArrayList<>();
    private final List<String> chosen = new ArrayList<>();
    private final Notice remark = new Notice(Symbol.INFO, "").unfocusable();
    private final DialogDescriptor dialog;

    private ItemForm(NewItem item, String title, String note) {
        this.item = item;
        this.note = note;
        JPanel panel = new JPanel(new BorderLayout(0, 8));
        dialog = new DialogDescriptor(panel, title);
        JPanel fields = new JPanel(new GridLayout(0, 2, 8, 6));
        item.fields().forEach(entry -> addRow(fields, entry));
        // The room stays while there is no remark, as the dialog does not grow for a later one.
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(remark);
        foot.setPreferredSize(
                new Dimension(WIDTH, 4 * remark.getFontMetrics(remark.getFont()).getHeight()));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(fields, BorderLayout.NORTH);
        if (!item.partners().isEmpty()) {
            panel.add(partners());
        }
        panel.add(foot, BorderLayout.SOUTH);
        check();
    }

    /**
     * Asks, adds the item as one edit, and puts the focus on it. Returns whether it did.
     *
     * @param note stands under the fields while they are right
     */
    @Messages("changedMeanwhile=The scenario changed while the dialog was open, so nothing was added.")
    public static boolean ask(
            OpenScenario scenario, String title, String note, Function<ScenarioText, NewItem> making) {
        ScenarioText before = scenario.document().orElseThrow();
        ItemForm form = new ItemForm(making.apply(before), title, note);
        if (!NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(form.dialog))) {
            return false;
        }
        // Another program may have changed the file meanwhile.
        if (scenario.document().filter(now -> now.text().equals(before.text())).isEmpty()) {
            DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(Bundle.changedMeanwhile()));
            return false;
        }
        try {
            ScenarioText next = form.filled();
            scenario.edit(title, text -> next);
        } catch (InputException mistake) {
            throw new IllegalStateException("OK is disabled for a mistake", mistake);
        }
        scenario.focusOn(form.item.slot().address());
        return true;
    }

    @Messages({"# {0} - label", "fieldLabel={0}:", "# {0} - label", "# {1} - unit", "fieldWithUnit={0} ({1}):"})
    private static String label(Entry entry) {
        String label = entry.slot().label();
        return entry.unit()
                .map(unit -> Bundle.fieldWithUnit(label, unit.symbol()))
                .orElse(Bundle.fieldLabel(label));
    }

    @Messages("browse=Browse…")
    private void addRow(JPanel fields, Entry entry) {
        JComponent field = entry.choices().isEmpty() ? line(entry) : choice(entry);
        field.setToolTipText(PlainText.asHtml(entry.slot().hint()));
        Controls.addRow(fields, label(entry), field);
        if (entry.isPath() && field instanceof JTextField path) {
            JButton browse = new JButton(Bundle.browse());
            browse.addActionListener(
                    event -> EntryEditor.chooser(entry, SwingUtilities.getWindowAncestor(path), path::setText)
                            .setVisible(true));
            JPanel both = new JPanel(new BorderLayout(4, 0));
            both.add(path);
            both.add(browse, BorderLayout.LINE_END);
            fields.add(both);
        }
    }

    private JComponent line(Entry entry) {
        JTextField field = new JTextField(entry.shown());
        Typing.onEdit(field, this::check);
        values.add(field::getText);
        return field;
    }

    private JComponent choice(Entry entry) {
        JComboBox<String> box = new JComboBox<>(Stream.concat(Stream.of(entry.shown()), entry.choices().stream())
                .distinct()
                .toArray(String[]::new));
        box.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        box.addActionListener(event -> check());
        values.add(() -> Objects.toString(box.getSelectedItem(), ""));
        return box;
    }

    @Messages({"usedBy=Links that use this antenna:", "uses=Antennas that this link uses:"})
    private JComponent partners() {
        Box boxes = Box.createVerticalBox();
        for (String name : item.partners()) {
            JCheckBox box = new JCheckBox(PlainText.inert(name));
            box.addActionListener(event -> {
                if (!chosen.remove(name)) {
                    chosen.add(name);
                }
                check();
            });
            boxes.add(box);
        }
        JScrollPane pane = new JScrollPane(boxes);
        pane.setBorder(BorderFactory.createEmptyBorder());
        int height = boxes.getComponent(0).getPreferredSize().height;
        pane.setPreferredSize(new Dimension(WIDTH, Math.min(MOST_BOXES, boxes.getComponentCount()) * height + 4));
        JPanel panel = new JPanel(new BorderLayout(0, 4));
        panel.add(
                new JLabel(item.slot().key().equals(Keys.ANTENNAS) ? Bundle.usedBy() : Bundle.uses()),
                BorderLayout.NORTH);
        panel.add(pane);
        return panel;
    }

    private ScenarioText filled() throws InputException {
        return item.with(values.stream().map(Supplier::get).toList(), List.copyOf(chosen));
    }

    private void check() {
        try {
            filled();
            remark.say(Symbol.INFO, note);
            remark.setVisible(!note.isEmpty());
            dialog.setValid(true);
        } catch (InputException mistake) {
            remark.say(Symbol.WARNING, mistake.fault().text());
            remark.setVisible(true);
            dialog.setValid(false);
        }
    }
}

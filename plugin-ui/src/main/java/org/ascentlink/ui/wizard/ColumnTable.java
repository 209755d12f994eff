package org.ascentlink.ui.wizard;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingConstants;
import org.ascentlink.io.table.Excerpt;
import org.ascentlink.setup.ColumnMap;
import org.ascentlink.ui.text.PlainText;
import org.jspecify.annotations.Nullable;

/** A table's first rows as they are written, with a drop-down list over each column that says what it holds. */
final class ColumnTable extends JScrollPane {
    private static final int MOST_COLUMNS = 300;

    /** The characters of a header that get room; its tooltip has the rest. */
    private static final int LONGEST = 32;

    private final JPanel grid = new JPanel(new GridBagLayout());
    private final List<JComboBox<String>> lists = new ArrayList<>();
    private final Consumer<ColumnMap> mapped;
    private @Nullable ColumnMap map;

    ColumnTable(Consumer<ColumnMap> mapped) {
        this.mapped = mapped;
        setViewportView(grid);
        setVerticalScrollBarPolicy(VERTICAL_SCROLLBAR_NEVER);
        getHorizontalScrollBar().setUnitIncrement(24);
        setVisible(false);
    }

    /** The lists stay, with the focus, for as long as the rows do. */
    void display(Optional<ColumnMap> next) {
        Excerpt before = map == null ? null : map.excerpt();
        map = null;
        next.ifPresent(shown -> {
            if (!shown.excerpt().equals(before)) {
                fill(shown);
            }
            for (int column = 0; column < lists.size(); column++) {
                lists.get(column).setSelectedItem(shown.quantity(column).orElse(WizardText.NOT_READ.text()));
            }
            map = shown;
        });
        setVisible(next.isPresent());
        getParent().revalidate();
        repaint();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(
                0, grid.getPreferredSize().height + getHorizontalScrollBar().getPreferredSize().height + 6);
    }

    private void fill(ColumnMap shown) {
        grid.removeAll();
        lists.clear();
        Excerpt excerpt = shown.excerpt();
        GridBagConstraints cell = new GridBagConstraints();
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.weightx = 1;
        cell.insets = new Insets(1, 4, 1, 4);
        for (int column = 0; column < Math.min(excerpt.width(), MOST_COLUMNS); column++) {
            cell.gridx = column;
            JComboBox<String> list = list(column, shown.quantities());
            lists.add(list);
            grid.add(list, cell);
            String text = at(excerpt.headers(), column);
            JLabel header = label(text.isEmpty() ? WizardText.COLUMN.text(column + 1) : text);
            header.setFont(header.getFont().deriveFont(Font.BOLD));
            header.setLabelFor(list);
            grid.add(header, cell);
            for (List<String> row : excerpt.rows()) {
                grid.add(label(at(row, column)), cell);
            }
        }
    }

    private JComboBox<String> list(int column, List<String> quantities) {
        JComboBox<String> list =
                new QuantityList(Stream.concat(Stream.of(WizardText.NOT_READ.text()), quantities.stream())
                        .toArray(String[]::new));
        list.addActionListener(event -> {
            ColumnMap now = map;
            int index = list.getSelectedIndex() - 1;
            if (now != null
                    && index != now.quantity(column).map(quantities::indexOf).orElse(-1)) {
                ColumnMap next = index < 0 ? now.without(column) : now.with(column, quantities.get(index));
                display(Optional.of(next));
                mapped.accept(next);
            }
        });
        list.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                list.scrollRectToVisible(new Rectangle(list.getSize()));
            }
        });
        return list;
    }

    private static String at(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static JLabel label(String text) {
        JLabel label = PlainText.literal(new JLabel("", SwingConstants.CENTER));
        boolean fits = text.length() <= LONGEST;
        // An empty label would have no height.
        label.setText(fits ? (text.isEmpty() ? " " : text) : text.substring(0, LONGEST - 1) + "…");
        label.setToolTipText(fits ? null : PlainText.wrapped(text));
        return label;
    }
}

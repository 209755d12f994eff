package org.ascentlink.ui.plots;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.chart.Theme;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.ui.windows.Page;

/** Charts in two columns or in one, whichever suits the window. It scrolls before a chart gets too small to read. */
final class ChartGrid extends Page {

    private int leastWidth;
    private int leastHeight;

    ChartGrid() {
        super(new GridLayout(0, 1));
    }

    /** The views that are there stay, and so keep the focus and their pictures until the new ones are drawn. */
    void show(List<Figure> figures, Theme theme, Optional<UtcClock> clock) {
        while (getComponentCount() > figures.size()) {
            remove(getComponentCount() - 1);
        }
        for (int i = 0; i < figures.size(); i++) {
            if (i == getComponentCount()) {
                add(new ChartView(figures.get(i), theme));
            }
            ((ChartView) getComponent(i)).show(figures.get(i), theme, clock);
        }
        leastWidth = figures.stream().mapToInt(Figure::leastWidth).max().orElse(0);
        leastHeight = figures.stream().mapToInt(Figure::leastHeight).max().orElse(0);
        revalidate();
    }

    List<Figure> figures() {
        return Stream.of(getComponents())
                .map(view -> ((ChartView) view).figure())
                .toList();
    }

    private int columns() {
        Dimension room = getParent() == null ? getSize() : getParent().getSize();
        boolean fitsStacked = room.height >= getComponentCount() * leastHeight * 7 / 4;
        return getComponentCount() > 1 && room.width >= 2 * leastWidth && !fitsStacked ? 2 : 1;
    }

    @Override
    public Dimension getPreferredSize() {
        int columns = columns();
        int rows = (getComponentCount() + columns - 1) / columns;
        return new Dimension(columns * leastWidth, rows * leastHeight);
    }

    @Override
    public void doLayout() {
        ((GridLayout) getLayout()).setColumns(columns());
        super.doLayout();
    }
}

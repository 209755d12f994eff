package org.ascentlink.ui.plots;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;

/** A strip for each link of who serves it when, as high as it needs to be. */
public final class LinkStrips extends JPanel {

    private final ChartGrid grid = new ChartGrid();
    private @Nullable Selection wanted;

    public LinkStrips() {
        super(new BorderLayout());
        add(grid);
    }

    /** The figure is made off the event thread. */
    public void show(Selection selection) {
        wanted = selection;
        Theme theme = Controls.areDark() ? Theme.DARK : Theme.LIGHT;
        Queues.DRAWING.execute(() -> {
            List<Figure> figures = selection.result().networks().isEmpty()
                    ? List.of()
                    : List.of(MissionFigure.of(FlightFigure.STRIPS, selection, theme));
            Optional<UtcClock> clock = UtcClock.of(selection.result().scenario());
            EventQueue.invokeLater(() -> {
                if (selection.equals(wanted)) {
                    grid.show(figures, theme, clock);
                }
            });
        });
    }

    public void clear() {
        wanted = null;
        grid.removeAll();
    }
}

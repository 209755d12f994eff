package org.ascentlink.ui.plots;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.curves.PinnedCurves;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Shows figures of the selected station or its scenario. They are built off the event thread. */
public abstract class FigureWindow extends StationWindow {
    interface Figures {
        /** Those that are shown now may be kept, or their views taken over. */
        List<Figure> of(Selection selection, Theme theme, List<Figure> earlier);
    }

    private final Figures figures;
    private final String whenNoneApplies;
    private final ChartGrid grid = new ChartGrid();
    private final JScrollPane charts = grid.inScrollPane();
    private final JPanel pane = new JPanel(new BorderLayout());
    private final JPanel aside = new JPanel(new BorderLayout());
    private RequestProcessor.@Nullable Task pending;

    /** The pinned result in the figures that are shown. */
    private Optional<AnalysisResult> behind = Optional.empty();

    FigureWindow(String title, String hint, String whenNoneApplies, Figures figures) {
        super(title, hint);
        this.figures = figures;
        pane.add(charts);
        pane.add(aside, BorderLayout.LINE_END);
        this.whenNoneApplies = whenNoneApplies;
    }

    /** Those of these that apply to the station. */
    FigureWindow(String title, String hint, String whenNoneApplies, StationFigure... kinds) {
        this(title, hint, whenNoneApplies, (selection, theme, earlier) -> Stream.of(kinds)
                .filter(kind -> kind.appliesTo(selection.station()))
                .<Figure>map(kind -> new CurveFigure(kind, selection, theme))
                .toList());
    }

    @Override
    protected final void present(Selection selection) {
        if (pending != null) {
            pending.cancel();
        }
        Theme theme = Controls.areDark() ? Theme.DARK : Theme.LIGHT;
        Optional<Selection> pinned = selection.inPinned();
        // A figure that is kept also keeps what is behind it.
        boolean samePin = pinned.map(Selection::result).equals(behind);
        List<Figure> earlier = grid.figures().stream()
                .filter(figure -> samePin || !PinnedCurves.fit(figure.chart()))
                .toList();
        pending = Queues.DRAWING.post(() -> {
            List<Figure> made = figures.of(selection, theme, earlier);
            pinned.ifPresent(other -> addPinned(
                    made.stream().filter(figure -> !earlier.contains(figure)).toList(), other, theme));
            Optional<UtcClock> clock = UtcClock.of(selection.result().scenario());
            EventQueue.invokeLater(() -> {
                if (isCurrent(selection)) {
                    behind = pinned.map(Selection::result);
                    grid.show(made, theme, clock);
                    charts.setColumnHeaderView(remark(selection)
                            .map(text -> new Notice(Symbol.INFO, text))
                            .orElse(null));
                    aside.removeAll();
                    made.forEach(figure -> figure.aside().ifPresent(aside::add));
                    pane.revalidate();
                    if (made.isEmpty()) {
                        display(new Notice(Symbol.INFO, whenNoneApplies));
                    } else if (!isAncestorOf(pane)) {
                        display(pane);
                        focusChart();
                    }
                }
            });
        });
    }

    private void addPinned(List<Figure> made, Selection pinned, Theme theme) {
        if (made.stream().anyMatch(figure -> PinnedCurves.fit(figure.chart()))) {
            for (Figure faint : figures.of(pinned, theme, List.of())) {
                made.stream()
                        .filter(figure -> figure.title().equals(faint.title()))
                        .forEach(figure -> PinnedCurves.addBehind(figure.chart(), faint.chart(), theme));
            }
        }
    }

    /** A sentence over the figures, about what they leave out. */
    Optional<String> remark(Selection selection) {
        return Optional.empty();
    }

    @Override
    protected final void componentActivated() {
        focusChart();
    }

    /** After a click has had its turn to choose one. */
    private void focusChart() {
        EventQueue.invokeLater(() -> {
            if (equals(getRegistry().getActivated())
                    && grid.getComponentCount() > 0
                    && Stream.of(grid.getComponents()).noneMatch(Component::isFocusOwner)) {
                grid.getComponent(0).requestFocusInWindow();
            }
        });
    }

    /** A closed window holds on to no result. */
    @Override
    protected final void componentClosed() {
        super.componentClosed();
        grid.removeAll();
        aside.removeAll();
        behind = Optional.empty();
    }
}

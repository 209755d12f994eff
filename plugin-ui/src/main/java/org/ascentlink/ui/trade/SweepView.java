package org.ascentlink.ui.trade;

import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.sweep.SweepChart;
import org.ascentlink.trade.Run;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** A sweep's chart, drawn off the event thread. It tells of the run under the mouse, and marks the scenario's own. */
final class SweepView extends JPanel {
    private final Swept swept;
    private final Theme theme = Controls.areDark() ? Theme.DARK : Theme.LIGHT;
    private final RequestProcessor.Task drawing = Queues.DRAWING.create(this::draw);

    private record Drawn(SweepChart chart, Picture picture) {}

    private volatile Picture.@Nullable Look wanted;
    private @Nullable Drawn drawn;
    private Optional<Run> pointed = Optional.empty();
    private Optional<Run> current = Optional.empty();

    SweepView(Swept swept, Consumer<Run> clicked) {
        this.swept = swept;
        setToolTipText("");
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                point(runAt(event));
            }

            @Override
            public void mouseExited(MouseEvent event) {
                point(Optional.empty());
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)) {
                    runAt(event).ifPresent(clicked);
                }
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    private void point(Optional<Run> run) {
        pointed = run;
        setCursor(Cursor.getPredefinedCursor(run.isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
        repaint();
    }

    /** The run whose values the scenario has now, if any. */
    void mark(Optional<Run> run) {
        current = run;
        repaint();
    }

    private Optional<Run> runAt(MouseEvent event) {
        return drawn == null ? Optional.empty() : drawn.chart.runAt(drawn.picture.area(), event.getPoint());
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return runAt(event)
                .map(run -> PlainText.wrapped(String.join("\n", SweepChart.explain(swept.sweep(), run))))
                .orElse(null);
    }

    private void draw() {
        SweepChart chart = new SweepChart(swept.sweep(), swept.runs(), swept.name(), theme);
        Drawn next = new Drawn(chart, new Picture(chart.chart(), Objects.requireNonNull(wanted)));
        EventQueue.invokeLater(() -> {
            drawn = next;
            repaint();
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        Picture.Look look = new Picture.Look(
                getWidth(), getHeight(), g.getTransform().getScaleX(), new Range(0, 1), Optional.empty());
        if (!look.equals(wanted)) {
            wanted = look;
            drawing.schedule(0);
        }
        g.setPaint(theme.paper());
        g.fillRect(0, 0, getWidth(), getHeight());
        Drawn shown = drawn;
        if (shown != null) {
            Picture picture = shown.picture;
            g.drawImage(
                    picture.image(),
                    0,
                    0,
                    picture.look().width(),
                    picture.look().height(),
                    null);
            g.setPaint(Theme.veiled(theme.ink(), 0.15));
            pointed.ifPresent(run -> g.fill(shown.chart.cell(picture.area(), run)));
            g.setPaint(theme.colour(2));
            g.setStroke(new BasicStroke(2));
            current.ifPresent(run -> g.draw(shown.chart.cell(picture.area(), run)));
        }
        g.dispose();
    }
}

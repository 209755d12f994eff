package org.ascentlink.ui.plots;

import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.picture.Readout;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.ui.cursor.CursorKeys;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.PlainText;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Shows one figure. The chart is drawn off the event thread, in the screen's own pixels, and again only for a new size or
 * range; until then the last picture stays. The cursor is laid over that picture.
 */
public final class ChartView extends JPanel {

    private static final Range NO_FLIGHT = new Range(0, 1);

    /** A picture, and what it is of. */
    record Shown(Figure figure, Theme theme, Picture picture, Readout readout) {}

    private final ChartMouse mouse = new ChartMouse(this);
    private Figure figure;
    private Theme theme;
    private Optional<UtcClock> clock = Optional.empty();
    private @Nullable Shown shown;
    private boolean drawing;
    private boolean changed;

    ChartView(Figure figure, Theme theme) {
        this.figure = figure;
        this.theme = theme;
        setFocusable(true);
        mouse.install();
        ToolTipManager.sharedInstance().registerComponent(this);
        CursorKeys.install(this);
        ChartMenu.install(this);
        TimeCursor.follow(this, this::repaint);
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                scrollRectToVisible(new Rectangle(getSize()));
                repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                repaint();
            }
        });
    }

    void show(Figure next, Theme nextTheme, Optional<UtcClock> nextClock) {
        figure = next;
        theme = nextTheme;
        clock = nextClock;
        getAccessibleContext().setAccessibleName(next.title());
        repaint();
    }

    Figure figure() {
        return figure;
    }

    public JFreeChart chart() {
        return figure.chart();
    }

    /** Empty until the figure has been drawn. */
    public Optional<Picture> picture() {
        return shown().map(Shown::picture);
    }

    /** Empty while the picture is still that of an earlier figure, which nobody should point into. */
    Optional<Shown> shown() {
        return Optional.ofNullable(shown).filter(now -> now.figure().equals(figure));
    }

    /** The present range and clock, at a size. */
    Picture.Look look(int width, int height, double scale) {
        Range range = TimeCursor.selected().map(TimeCursor::range).orElse(NO_FLIGHT);
        return new Picture.Look(width, height, scale, range, clock.filter(any -> TimeCursor.showsUtc()));
    }

    /** For a change to the chart itself, such as a map's own zoom. */
    void redraw() {
        changed = true;
        repaint();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return shown().flatMap(now -> now.figure().explain(now.picture(), event.getPoint()))
                .map(PlainText::asHtml)
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        GraphicsConfiguration screen = getGraphicsConfiguration();
        double scale = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
        Readout readout = new Readout(chart(), getWidth(), this::getFontMetrics);
        Picture.Look wanted = look(getWidth(), Math.max(1, getHeight() - readout.height()), scale);
        changed |= TimeCursor.selected().map(figure::follow).orElse(false);
        if (!drawing && (changed || !picture().map(Picture::look).equals(Optional.of(wanted)))) {
            draw(wanted, readout);
        }
        Shown now = shown;
        if (now == null) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        Picture picture = now.picture();
        double shrink = 1 / picture.look().scale();
        g.drawImage(picture.image(), AffineTransform.getScaleInstance(shrink, shrink), null);
        CursorMarks marks = new CursorMarks(g, picture, now.readout(), now.theme());
        TimeCursor.selected().ifPresent(cursor -> now.figure().mark(marks, picture, cursor));
        mouse.mark(marks);
        if (isFocusOwner()) {
            marks.outline(new Rectangle(getSize()));
        }
        g.dispose();
    }

    private void draw(Picture.Look look, Readout readout) {
        Figure subject = figure;
        Theme colours = theme;
        drawing = true;
        changed = false;
        Queues.DRAWING.execute(() -> {
            try {
                Shown next = new Shown(subject, colours, new Picture(subject.chart(), look), readout);
                EventQueue.invokeLater(() -> {
                    shown = next;
                    drawing = false;
                    repaint();
                });
            } catch (RuntimeException | OutOfMemoryError fault) {
                EventQueue.invokeLater(() -> drawing = false);
                throw fault;
            }
        });
    }
}

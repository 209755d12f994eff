package org.ascentlink.ui.wizard;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.ascentlink.setup.Sketch;
import org.ascentlink.setup.Sketch.Offset;
import org.ascentlink.ui.windows.Controls;

/** A path from the side and from above. Each view has one scale for both axes, so that a wrong frame shows. */
final class PathView extends JPanel {
    private static final int MARGIN = 10;

    PathView() {
        super(new GridLayout(1, 2, 6, 0));
    }

    void display(Optional<Sketch> path) {
        removeAll();
        path.ifPresent(sketch -> {
            add(view(
                    sketch,
                    Offset::distance,
                    Offset::up,
                    WizardText.FROM_SIDE.text(),
                    WizardText.HIGHEST.text(greatest(sketch, Offset::up))));
            add(view(
                    sketch,
                    Offset::east,
                    Offset::north,
                    (sketch.downrange() ? WizardText.DOWNRANGE_UP : WizardText.NORTH_UP).text(),
                    WizardText.FARTHEST.text(greatest(sketch, Offset::distance))));
        });
        revalidate();
        repaint();
    }

    private static String greatest(Sketch sketch, ToDoubleFunction<Offset> length) {
        long metres =
                Math.round(sketch.points().stream().mapToDouble(length).max().orElse(0));
        return Math.abs(metres) < 1000
                ? metres + " m"
                : BigDecimal.valueOf(metres, 3).round(new MathContext(3)).toPlainString() + " km";
    }

    private static JComponent view(
            Sketch sketch, ToDoubleFunction<Offset> right, ToDoubleFunction<Offset> up, String title, String extent) {
        Path2D line = new Path2D.Double();
        Offset first = sketch.points().get(0);
        line.moveTo(right.applyAsDouble(first), up.applyAsDouble(first));
        sketch.points().forEach(point -> line.lineTo(right.applyAsDouble(point), up.applyAsDouble(point)));
        JPanel view = new JPanel(new BorderLayout(0, 2));
        view.add(new JLabel(title, SwingConstants.CENTER), BorderLayout.NORTH);
        view.add(new Drawing(line), BorderLayout.CENTER);
        view.add(new JLabel(extent, SwingConstants.CENTER), BorderLayout.SOUTH);
        return view;
    }

    /** The line, with axes through the origin. */
    private static final class Drawing extends JComponent {
        private static final Color FAINT = new Color(128, 128, 128, 110);

        private final Path2D line;

        Drawing(Path2D line) {
            this.line = line;
            setBorder(BorderFactory.createLineBorder(FAINT));
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            Rectangle2D bounds = line.getBounds2D();
            bounds.add(0, 0);
            double scale = Math.min(
                    (getWidth() - 2 * MARGIN) / Math.max(1, bounds.getWidth()),
                    (getHeight() - 2 * MARGIN) / Math.max(1, bounds.getHeight()));
            AffineTransform toPixels = AffineTransform.getTranslateInstance(getWidth() / 2.0, getHeight() / 2.0);
            toPixels.scale(scale, -scale);
            toPixels.translate(-bounds.getCenterX(), -bounds.getCenterY());
            Point2D origin = toPixels.transform(new Point2D.Double(), null);

            Graphics2D pen = (Graphics2D) graphics.create();
            pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            pen.setColor(FAINT);
            pen.draw(new Line2D.Double(0, origin.getY(), getWidth(), origin.getY()));
            pen.draw(new Line2D.Double(origin.getX(), 0, origin.getX(), getHeight()));
            pen.setColor(new Color(Controls.areDark() ? 0x56B4E9 : 0x0072B2));
            pen.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.draw(toPixels.createTransformedShape(line));
            pen.setColor(getForeground());
            pen.fill(new Ellipse2D.Double(origin.getX() - 3, origin.getY() - 3, 6, 6));
            pen.dispose();
        }
    }
}

package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.overview.FlightFigure;
import org.ascentlink.chart.path.PathPlot;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.chart.scene.Scene;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.plots.Figure.Drag;
import org.ascentlink.ui.workspace.Selection;
import org.jfree.chart.JFreeChart;

/** The globe or the vehicle, at the cursor's time. A drag turns it, and a click on the path moves the cursor. */
record SceneFigure(FlightFigure kind, AnalysisResult result, JFreeChart chart) implements Figure {

    /** How near to the path, in pixels, a point is on it. */
    private static final double REACH = 12;

    static List<Figure> of(Selection selection, Theme theme, List<Figure> earlier) {
        if (!earlier.isEmpty() && ((SceneFigure) earlier.get(0)).result().equals(selection.result())) {
            return earlier;
        }
        return Stream.of(FlightFigure.GLOBE, FlightFigure.VEHICLE)
                .<Figure>map(kind -> {
                    SceneFigure figure =
                            new SceneFigure(kind, selection.result(), kind.draw(selection.result(), theme));
                    earlier.forEach(old -> figure.scene().keepViewOf(((SceneFigure) old).scene()));
                    return figure;
                })
                .toList();
    }

    Scene scene() {
        return (Scene) chart.getPlot();
    }

    @Override
    public String title() {
        return kind.title();
    }

    @Override
    public List<DataColumn> data() {
        return kind.data(result);
    }

    @Override
    public int leastHeight() {
        return 200;
    }

    @Override
    public boolean follow(TimeCursor cursor) {
        return scene().setTime(cursor.time());
    }

    /** The cursor's moment is in the picture itself. */
    @Override
    public void mark(CursorMarks marks, Picture picture, TimeCursor cursor) {}

    @Override
    public OptionalDouble timeAt(Picture picture, Point2D point) {
        return chart.getPlot() instanceof PathPlot path
                ? path.timeWithin(REACH, point, picture.area())
                : OptionalDouble.empty();
    }

    @Override
    public Optional<Drag> grab(Picture picture, Point2D point) {
        return Optional.of(Drag.byStrides(point, scene()::turn));
    }
}

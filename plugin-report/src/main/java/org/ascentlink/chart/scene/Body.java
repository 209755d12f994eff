package org.ascentlink.chart.scene;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.chart.Theme;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A simple rocket in its own axes, with one fin on its +y side to show the roll. */
final class Body {

    private static final int SIDES = 12;
    private static final double RADIUS = 0.06;
    private static final double TAIL = -0.45;
    private static final double SHOULDER = 0.28;
    private static final double TIP = 0.5;

    private static final List<Vector3D> FIN = List.of(
            new Vector3D(TAIL + 0.26, RADIUS, 0),
            new Vector3D(TAIL + 0.06, 0.24, 0),
            new Vector3D(TAIL - 0.02, 0.24, 0),
            new Vector3D(TAIL, RADIUS, 0));

    /** Each runs anticlockwise, as seen from outside. */
    private static final List<List<Vector3D>> FACES = faces();

    private Body() {}

    private static List<List<Vector3D>> faces() {
        List<List<Vector3D>> faces = new ArrayList<>();
        for (int side = 0; side < SIDES; side++) {
            faces.add(List.of(rim(TAIL, side), rim(TAIL, side + 1), rim(SHOULDER, side + 1), rim(SHOULDER, side)));
            faces.add(List.of(rim(SHOULDER, side), rim(SHOULDER, side + 1), new Vector3D(TIP, 0, 0)));
        }
        faces.add(IntStream.range(0, SIDES).mapToObj(side -> rim(TAIL, -side)).toList());
        return List.copyOf(faces);
    }

    private static Vector3D rim(double x, int side) {
        double angle = 2 * Math.PI * side / SIDES;
        return new Vector3D(x, RADIUS * Math.cos(angle), RADIUS * Math.sin(angle));
    }

    /** How far from the middle a direction leaves the body. */
    static double surface(Vector3D direction) {
        return Math.min(direction.getX() > 0 ? TIP : -TAIL, RADIUS / Math.hypot(direction.getY(), direction.getZ()));
    }

    /** With a pen in body axes. */
    static void draw(Pen pen, Theme theme) {
        boolean finInFront = pen.camera().nearness(Vector3D.PLUS_J) > 0;
        if (!finInFront) {
            pen.fill(pen.line(FIN), theme.ink());
        }
        Vector3D light = pen.camera().eye().add(0.7, pen.camera().up()).normalize();
        for (List<Vector3D> face : FACES) {
            Vector3D normal = face.get(1)
                    .subtract(face.get(0))
                    .crossProduct(face.get(2).subtract(face.get(1)))
                    .normalize();
            if (pen.camera().nearness(normal) > 0) {
                float grey = (float) (0.36 + 0.44 * Math.max(0, normal.dotProduct(light)));
                Shape outline = pen.line(face);
                pen.fill(outline, new Color(grey, grey, grey));
                pen.draw(outline, Theme.HAIRLINE, new Color(grey, grey, grey));
            }
        }
        if (finInFront) {
            pen.fill(pen.line(FIN), theme.ink());
        }
    }
}

import java.util.Locale;

/**
 * Writes this example's flight: {@code java Fly.java > flight.csv}. The rocket is invented. It is a point mass over a
 * flat Earth, thrusts along its velocity through the air once it is off the rail, and falls with no parachute.
 */
public class Fly {
    static final double DRY_MASS = 42; // kg
    static final double PROPELLANT = 24; // kg
    static final double THRUST = 6000; // N
    static final double BURN = 8; // s
    static final double DRAG_AREA = 0.5 * Math.PI * 0.08 * 0.08; // m², a coefficient of 0.5 on 160 mm
    static final double RAIL = 8; // m
    static final double ELEVATION = Math.toRadians(84);
    static final double AZIMUTH = Math.toRadians(70);
    static final double WIND_TO_SOUTH = 1.5; // m/s
    static final double PAD_HEIGHT = 1200; // m
    static final int STEPS_IN_A_SECOND = 2000;

    public static void main(String[] arguments) {
        double step = 1.0 / STEPS_IN_A_SECOND;
        double[] rail = {
            Math.cos(ELEVATION) * Math.sin(AZIMUTH), Math.cos(ELEVATION) * Math.cos(AZIMUTH), Math.sin(ELEVATION)
        };
        double[] position = new double[3];
        double[] velocity = new double[3];
        System.out.println("Time (s),East (m),North (m),Up (m)");
        for (int count = 0; position[2] >= 0; count++) {
            double time = count * step;
            if (count % (STEPS_IN_A_SECOND / 10) == 0) {
                System.out.printf(Locale.ROOT, "%.1f,%.4f,%.4f,%.4f%n", time, position[0], position[1], position[2]);
            }
            boolean onRail = time < BURN && length(position) < RAIL;
            double[] air = {velocity[0], velocity[1] + WIND_TO_SOUTH, velocity[2]};
            double mass = DRY_MASS + PROPELLANT * Math.max(0, 1 - time / BURN);
            double density = 1.225 * Math.exp(-(PAD_HEIGHT + position[2]) / 8500);
            double push = ((time < BURN ? THRUST : 0) - density * Math.pow(length(air), 2) / 2 * DRAG_AREA) / mass;
            for (int axis = 0; axis < 3; axis++) {
                double acceleration = onRail
                        ? (push - 9.8 * rail[2]) * rail[axis]
                        : push * air[axis] / length(air) - (axis == 2 ? 9.8 : 0);
                position[axis] += (velocity[axis] + acceleration * step / 2) * step;
                velocity[axis] += acceleration * step;
            }
        }
    }

    static double length(double[] vector) {
        return Math.hypot(Math.hypot(vector[0], vector[1]), vector[2]);
    }
}

package org.ascentlink.io.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.ascentlink.io.table.Reading;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;

/** A sign that a flight file is misread. Each takes the file's name first, and a {@link Suspect} last. */
public enum Doubt implements Phrase {
    OFF_PAD("{0}: the flight does not start at the pad: at {1} s it is {2} km from it, at latitude {3}°, longitude {4}°"
            + " and height {5} m; {6}"),
    MOVING_ON_PAD("{0}: the flight does not start at rest on the pad, but at {1} m/s over the ground; {2}"),
    LATE_LIFT_OFF("{0}: the vehicle is still on the pad at {1} s; {2}"),
    UNDERGROUND("{0}: the path goes underground: at {1} s it is {2} m below the pad; {3}"),
    SIDEWAYS("{0}: the path leaves the pad sideways, at an elevation of {1}°; {2}"),
    VELOCITIES("{0}: the velocities disagree with the positions, typically by {1} m/s; {2}"),
    TOP_SPEED("{0}: the positions give a top speed of {1} m/s, unlike any ascent; {2}"),
    LONG_ATTITUDE("{0}: the attitude runs until {1} s, hundreds of times as long as the trajectory; {2}"),
    NOSE_NOT_UP("{0}: the nose is not up on the pad, but {1}° from the vertical; {2}"),
    NOSE_OFF_VELOCITY("{0}: in the dense air the nose is {1}° from the velocity, on average; {2}");

    private final String english;

    Doubt(String english) {
        this.english = english;
    }

    /** Those of the warnings that put every result in doubt. */
    public static List<Message> among(List<Message> warnings) {
        return warnings.stream().filter(each -> each.phrase() instanceof Doubt).toList();
    }

    static String name(Reading reading) {
        return String.valueOf(reading.file().getFileName());
    }

    /** To three significant digits, which is all that an estimate deserves. */
    static double rough(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).doubleValue() : value;
    }

    @Override
    public String english() {
        return english;
    }
}

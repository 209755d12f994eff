package org.ascentlink.chart.scene;

import org.ascentlink.text.Phrase;

/** The words in the 3D figures. */
enum SceneText implements Phrase {
    X_AXIS("x (nose)"),
    Y_AXIS("y (fin)"),
    Z_AXIS("z (right)"),
    VELOCITY("Velocity"),
    HORIZON("Local horizon"),
    NOSE("Nose: elevation {0}°, azimuth {1}°"),
    NOSE_UPRIGHT("Nose: elevation {0}°"),
    OFF_VELOCITY("{0}° off the velocity"),
    NO_ATTITUDE("No attitude: no body or beams"),
    ASSUMED("Attitude assumed: nose along the velocity"),
    ROLL_UNKNOWN("Roll unknown: drawn as 0"),
    COAST_LAW("Attitude assumed: the coast's law"),
    NOBODY_SEES("No station sees the vehicle"),
    BEHIND("The vehicle is behind the Earth"),
    ALL_ROUND("{0}: all round"),
    BEAM("{0}: beam"),
    PATTERN("{0}: gain, top {1} dB");

    private final String english;

    SceneText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

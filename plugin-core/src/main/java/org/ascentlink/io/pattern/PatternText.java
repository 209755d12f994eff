package org.ascentlink.io.pattern;

import org.ascentlink.text.Phrase;

/** What is assumed or doubtful in a pattern file. */
enum PatternText implements Phrase {
    ONE_WATT(
            "the field rE is taken as peak volts for 1 W at the port, so the gain is (|rEθ|² + |rEφ|²) / 59.96 V², in both polarisations together"),
    BOTH_HANDS("the gain is the sum of the right-hand and left-hand circular gains"),
    IN_DBI("the column {0} is taken as the gain in dBi"),
    LINEAR("the column {0} is taken as the gain as a power ratio, and converted to dBi"),
    FREQUENCY("the pattern at {0} MHz is used for every link (in the file: {1})"),
    FOUR_PI_WATTS(
            "the cuts are taken as a far field scaled to 4π W, as GRASP writes it, so the gain is the sum of the components' squared sizes"),
    BOTH_COMPONENTS("the gain is the sum of {0} and the other polarisation's column"),
    DIRECTIVITY("the file gives directivity, which is taken as the gain; put the antenna's own losses in other_losses"),
    EFFICIENCY("the gain is the file's directivity times its efficiency"),
    RECTANGULAR(
            "the angles are STK's rectangular ones: azimuth grows from the boresight towards φ = 0, and elevation towards φ = 270°"),
    PHI_ZERO_UNUSED("alpha and cone are in the body's axes, so phi_zero is not used"),
    POLAR_NODE("{0}° from the axis and {1}° around it"),
    RECTANGULAR_NODE("elevation {0}° and azimuth {1}°"),
    ONE_CUT("{0}: the file has one cut only, which is taken to hold all the way round its axis"),
    TWO_HALVES(
            "{0}: the file has one cut only, and the gain all the way round its axis is interpolated between the two halves"),
    NO_DIRECTION(
            "{0}: in STK's rectangular angles, a row with just one angle beyond ±90° is no direction, so gain_outside holds behind the antenna; for the whole sphere, export a ThetaPhiPattern"),
    DISAGREES(
            "{0}: the total gain is {1} dBi, but its components add up to {2} dBi; the total is taken, here and in any other such row"),
    RIGHT_HAND(
            "the pattern gives the antenna's polarisation; at its peak the right hand is the stronger, with {0} dBi against {1} dBi"),
    LEFT_HAND(
            "the pattern gives the antenna's polarisation; at its peak the left hand is the stronger, with {1} dBi against {0} dBi"),
    NEITHER_HAND(
            "the pattern gives the antenna's polarisation; at its peak it is linear, with {0} dBi in the right hand and {1} dBi in the left"),
    ONE_HAND(
            "{0}: {1} is the gain in one hand only, and is taken as the total gain; that holds only for a station of the same hand, so export both hands"),
    HANDS_UNREAD("{0}: the columns of the two hands are not used, so the pattern gives no polarisation ({1})"),
    TWO_POLARISATIONS(
            "{0}: there are two polarisations at {1}, so the pattern gives none; keep one pattern for each frequency in the file"),
    NORMALISED(
            "{0}: {1} is taken as the gain in dBi, though its header says that it is relative; add the peak gain to each row"),
    ONLY_RADIANS("the angle from the axis ends at π or π/2"),
    OTHER_FREQUENCY("{0}: the nearest pattern, at {1} MHz, is more than 1 % from pattern_frequency");

    private final String english;

    PatternText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

package org.ascentlink.analysis;

import org.ascentlink.text.Phrase;

/** The words of verdicts and of the analysis's warnings. */
enum Finding implements Phrase {
    VISIBILITY("Visibility"),
    SUMMIT("Peak above mask"),
    BEAM("Beam coverage"),
    LINK_BEAM("{0} beam coverage"),
    LINK_MARGIN("{0} margin"),
    LINK_LIMIT("{0} {1}"),
    COVER("{0} time uncovered"),
    OVERLAP("{0} handover overlap"),

    UNSEEN("{0}: the vehicle is never visible"),
    UNSEEN_IN_TASK("{0}: the vehicle is never visible in the task arc"),
    TASK_BEYOND_DATA("{0}: the task arc reaches beyond the flight, which runs from {1} s to {2} s"),
    HIDDEN("{0}: the vehicle is hidden at {1} ({2})"),
    OVER_LIMIT("{0}: the {1} of {2} {3} is exceeded at {4}"),
    LEAVES_BEAM("{0}: {1} leaves its beam at {2}"),
    OUTSIDE_BEAM("{0}: {1} is outside its beam from {2}"),
    LOW_MARGIN("{0}: the {1} margin is below {2} dB from {3}"),
    OVER_LINK_LIMIT("{0}: {1} exceeds {2} {3} at {4}"),
    UNCOVERED("{0}: no station covers {1} to {2} ({3})"),
    BRIEFLY_UNCOVERED("{0}: no station covers {2} ms at {1} ({3})"),
    FIRST_OF_GAPS("{0}; that is the first of {1} gaps, with {2} s in all"),
    FIRST_OF_SHORTFALLS("{0}; that is the first of {1} such times, with {2} s in all"),
    SHORT_OVERLAP("{0}: {1} hands over to {2} at {3} with less than {4} s of overlap"),

    ABOUT("{0}: {1}"),
    THEN("{0} until {1} s, then {2}"),
    OUT_OF_BEAM("out of beam"),
    TOO_LITTLE_MARGIN("too little margin"),
    FURTHER_CAUSES("{0} further causes in turn"),
    NO_STATION("no station is equipped for the link"),

    TRAJECTORY("trajectory"),
    ATTITUDE("attitude"),
    CUT("the {0} runs from {1} s to {2} s, but only {3} s to {4} s is analysed: the time that both files cover"),
    GAP("the {0} has no row between {1} s and {2} s, though its usual step is {3} s (such gaps: {4});"
            + " results there are interpolated"),
    VELOCITIES_ESTIMATED("the trajectory has no velocities, so they are estimated from its positions;"
            + " rates, accelerations and Doppler are less certain"),
    RIGHT_ASCENSION("the right ascension of the insertion orbit's node"),
    NO_ATTITUDE("there is no attitude, so the link {0} is not analysed: its beam, pattern or plume depends on one;"
            + " add an attitude"),
    UNAIMED_ANTENNA("there is no attitude, so the antenna {0} is not analysed; add an attitude"),
    NO_ROLL(
            "the attitude is assumed and no roll is stated, so the link {0} is not analysed: its beam or pattern depends on the roll;"
                    + " add roll beside attitude.assume, a roll of 180 deg under attitude_error, or an attitude file"),
    UNROLLED_ANTENNA("the attitude is assumed and no roll is stated, so the antenna {0} is not judged;"
            + " add roll beside attitude.assume, or an attitude file"),
    ALONG_VELOCITY(
            "the attitude is assumed: the nose follows the velocity over the ground, with the stated roll in the launch frame"),
    ALONG_VELOCITY_WITHOUT_ROLL(
            "the attitude is assumed: the nose follows the velocity over the ground; the roll is not known,"
                    + " and angles are given for a roll of 0 in the launch frame"),
    NO_ANTENNAS("there are no antennas, so the link {0} is not analysed; add an antenna"),
    SHORT_ATTITUDE(
            "the attitude covers only {0} s to {1} s of a trajectory from {2} s to {3} s, and the rest is not analysed;"
                    + " add attitude rows for it, or state the time that counts in each station's task_arc and each link's cover"),
    LAW_BEFORE_COAST("the attitude ends at {0} s, and the coast's law stands in for it until the coast starts at {1} s;"
            + " add attitude rows for that time, or leave it out of each station's task_arc and each link's cover"),
    SHORT_FLIGHT("this trajectory runs only from {0} s to {1} s, and the nominal one from {2} s to {3} s;"
            + " add its other rows, or state the time that counts in each station's task_arc and each link's cover"),
    NO_ROWS("no row of the step falls within the flight, so the tables are empty; use a shorter step"),
    OUTSIDE_MODEL(
            "the link {0} is at {1} GHz, outside the {2} to {3} GHz for which {4} holds; its loss there is extrapolated"),
    ODD_AVAILABILITY(
            "the link {0} asks for an availability of {1} %, outside the 95 to 99.999 % for which ITU-R P.618 holds; its rain loss is extrapolated"),
    NO_RAIN("the link {0} states an availability, but these stations state no rain, and so have no rain loss: {1}"),
    NO_AVAILABILITY("stations state their rain, but no link states an availability, so there is no rain loss"),
    GAS_MODEL(
            "gas loss follows ITU-R P.676-13 (Annex 1) along the bent ray, in the mean annual global atmosphere of P.835"),
    RAIN_MODEL("rain loss follows ITU-R P.618-14 and P.838-3, with the path cut off at the vehicle"),
    REFRACTION_MODEL(
            "apparent elevations are for the mean atmosphere of ITU-R P.453; visibility and all other angles are geometric"),
    LOW_MARGIN_WITH_TOLERANCES("{0}: the {1} {2} is below 0 dB from {3}"),
    WITHOUT_ANTENNA("{0}: no antenna is in use from {1}"),
    LINK_WITHOUT_ANTENNA("{0}: {1} has no antenna from {2}"),
    SHARE_UNCOVERED("{0}: {1} has no signal from {2}, as its beams cover less of the sphere than its gain_coverage"),
    LINK_OUTSIDE_FLIGHT(
            "the time of the link {0} lies outside the flight, which runs from {1} s to {2} s, so it is not analysed; mend its from and until, or add a coast"),
    LINK_UNSEEN(
            "no station sees the time of the link {0} within its task arc, so the link is not judged; add a station that does, or add cover"),
    NO_BAND("no station states {1} for {2} MHz, so the link {0} is not analysed; add a band that holds that frequency"),
    IDLE_BANDS("the station {0} serves no link in any of its bands, so no margin is judged there"),
    NO_GAIN("the threshold of {0} is a power, so it is not analysed at these stations, which state no gain: {1}"),
    NO_G_OVER_T(
            "the link {0} needs a G/T, so it is not analysed at these stations, which state neither g_over_t nor noise_temperature: {1}"),
    G_OVER_T_DIFFERS(
            "the station {0} is taken to have its stated g_over_t of {1} dB/K, though its gain and noise_temperature give {2} dB/K"),
    NO_ANTENNA_IN_TIME(
            "the link {0} has no antenna from {1} to {2}, and is open then: each that it may use, or that its schedule names, is outside its time"),
    HANDS_OVERRIDE(
            "the pattern of the antenna {0} has both hands, and so states its polarisation; its polarization and axial_ratio are not used"),
    LINEAR_WITH_RATIO("the antenna {0} is linear, so its axial_ratio is not used"),
    CROSSED(
            "both ends of the link {0} are linear and are taken to be crossed, which loses 30 dB, at: {1}; state the link's misalignment"),
    UNPOLARIZED(
            "one end or both of these links state no polarisation, so no polarisation loss is counted beyond other_losses: {0}"),
    PARTLY_POLARIZED(
            "the link {0} has no polarisation loss with these antennas and stations, which state no polarisation: {1}"),
    POLARIZED("the link {0} counts its polarisation loss, so its other_losses should no longer count polarisation"),
    POLARIZED_AT_WORST(
            "the link {0} counts its polarisation loss, at the worst misalignment, so its other_losses should no longer count polarisation"),
    BY_SHARE(
            "the link {0} uses the gain that its antennas exceed over {1} % of the sphere, whatever the attitude; in other directions it may have less"),
    ATTITUDE_ERROR(
            "each link has the figures of the worst direction within α ± {0}° and cone angle ± {1}°; the angle columns are nominal"),
    QUIET_RAIN("rain does not lower a station's G/T, since atmosphere.sky_noise is off"),
    SCINTILLATION_SOURCE("the scintillation of ITU-R P.618"),
    SCINTILLATION_MODEL(
            "scintillation follows ITU-R P.618-14 (2.4.1) for an antenna efficiency of 0.5, and joins rain as the root of the sum of their squares"),
    SKY_NOISE_MODEL(
            "sky noise is that of gas and rain at 275 K out to space, above that of the clear zenith; the noise of the ground and the Sun is not counted"),
    NOT_MODELLED("not modelled: reflection from the ground or the sea, clouds and the ionosphere"),
    NO_SCINTILLATION("scintillation is on, but the link {0} states no availability, and so has no scintillation loss"),
    ODD_SCINTILLATION(
            "the link {0} asks for an availability of {1} %, outside the 50 to 99.99 % for which the scintillation of ITU-R P.618 holds; that loss is extrapolated"),
    LOW_SCINTILLATION(
            "these stations see the vehicle below 5°, outside the range for which the scintillation of ITU-R P.618 holds; that loss is extrapolated, and held below 1°: {0}"),
    OVER_LIMB("Peak above the Earth's limb"),
    COVER_BY_SEVERAL("{0} time with fewer than {1} stations"),
    TOO_FEW_STATIONS("{0}: fewer than {1} stations have the link from {2}, for {3} s"),
    RELAY_MODEL(
            "a relay stands still over the equator, and its link is the one with the vehicle; gas loss counts for the part of the line that is in the air, and rain, scintillation and sky noise do not apply"),
    LOCK("{0} time without lock"),
    UNLOCKED("{0}: {1} has not locked at {2}, as that takes {3} s"),
    NEVER_LOCKED("{0}: {1} never locks, as it does not hold for {3} s; it first waits at {2}"),
    COVER_CUT("the cover of the link {0} reaches outside the link's own time, and counts only within it"),
    SMALL_SHARE(
            "the link {0} has a gain_coverage of only {1} %, so most directions have less gain than it uses; check that figure"),
    HIDDEN_BAND(
            "band {1} of the station {0} lies within an earlier one, and so is never used; put the narrower band first"),
    UNUSED_RATIO("the station {0} has no circular polarization for the link {1}, so its axial_ratio is not used"),
    NO_UPLINK_STATION("no station states {1}, so the uplink {0} is not analysed; add {1} to a station"),
    NO_DOWNLINK_STATION("no station states {1}, so the downlink {0} is not analysed; add {1} to a station");

    private final String english;

    Finding(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

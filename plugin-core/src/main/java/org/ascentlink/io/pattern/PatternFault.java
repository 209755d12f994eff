package org.ascentlink.io.pattern;

import org.ascentlink.text.Phrase;

/** What can be wrong with a pattern file. */
enum PatternFault implements Phrase {
    WHICH_FREQUENCY("the file has several frequencies ({0} MHz); state the antenna's pattern_frequency"),
    FIELD_COUNT("there are {0} rows of fields, and the sweeps need {1}"),
    NO_GAIN_UNIT("the gains may be linear or normalised; give them in dBi, and say so in the header"),
    PARTIAL("the pattern covers only part of the sphere; state the antenna's gain_outside"),
    OUT_OF_RANGE("the angles must be within ±360°, and the gain at most 100 dBi"),
    STK_KEYWORD("the keyword {0} cannot be read; export the pattern without it, with its gains in dBi"),
    NO_COLUMN("no column for '{0}' among the headers {1}; name it with the option pattern_columns"),
    ONE_COMPONENT(
            "{0} is the gain of one polarisation only; export the total gain, or name this column as gain in pattern_columns"),
    HAND_ALONE(
            "{0} is the gain in one hand only; add the other hand's column, or name this one as gain in pattern_columns"),
    HEADED_TWICE(
            "the columns {1} and {2} are both headed {0}, and differ; give the right one's position in pattern_columns, or remove the other"),
    FIELDS_ONLY(
            "the table holds fields, whose size depends on the feed, and no gain; export the realised gain too, in dB"),
    MIXED_ANGLES("pattern_columns mixes angles of two kinds; list theta and phi, or alpha and cone, or beta"),
    WHICH_ANGLES(
            "the table has no header, so its columns would be alpha, cone and gain, which have no phi_zero; give the positions of theta, phi and gain in pattern_columns, or remove phi_zero"),
    NO_NEC_PATTERN(
            "the NEC output has no radiation pattern; run the model with an RP card, such as RP 0 37 73 1000 0 0 5 5"),
    SCATTERING(
            "the model is lit by a plane wave, so this table holds cross sections and no gains; feed it with a voltage source"),
    NO_FEKO_GAIN(
            "the columns {0} hold no gain against Theta and Phi; request the far field as gain, in spherical coordinates"),
    NEAR_FIELD("the cut has three components, as a near field has; export spherical cuts of the far field"),
    RATIOS("a cut with ICOMP {0} holds no gain; export it with linear, circular or theta_phi polarisation"),
    SEVERAL_SETS(
            "the cut at {0}° comes again, as for another frequency, and the file does not say which; keep one set of cuts, or write each one's frequency, such as 2.2 GHz, in its line of text"),
    TWO_GAINS("there are two gains at {0}; keep one pattern for each frequency in the file"),
    HOLE("the grid has a hole: no gain at {0}; export one grid, with a gain at every pair of its angles"),
    BAD_SPAN(
            "a pattern needs two angles from its axis or more, and one turn around it at most; export the whole sphere"),
    NO_PHI_ZERO("the pattern varies with φ; state the antenna's phi_zero, the satellite's axis on whose side φ is 0");

    private final String english;

    PatternFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

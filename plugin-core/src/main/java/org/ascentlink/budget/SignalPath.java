package org.ascentlink.budget;

/** The line between a station and the vehicle at a run of instants. A column is worked out only if a term asks for it. */
public interface SignalPath {

    /** Flight time, in seconds. */
    double[] time();

    /** In metres. */
    double[] range();

    /** 20 log10 of the range, which all of a station's links share. */
    double[] rangeDb();

    /** Of the line's end in the air, which is the station or, for a relay, the vehicle. In metres. */
    double[] height();

    /** Geometric, in radians, at that end. */
    double[] elevation();

    /** From the vehicle's nose to the station, in radians. */
    double[] cone();

    /** Of the vehicle's antenna in use, towards the station. */
    double[] gainDbi();

    /** Between that antenna and the station's. */
    double[] polarizationLossDb();
}

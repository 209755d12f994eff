package org.ascentlink.link;

/** Which end transmits. */
public enum Direction {
    /** From the station; judged by the level at the vehicle, in dBm. */
    UP,
    /** From the vehicle; judged at the station by C/N0 in dBHz, or by the level in dBm. */
    DOWN
}

package org.ascentlink.scenario;

/** An effect of the air that a scenario can switch on. Rain needs no switch: it follows from stations and links. */
public enum Effect {
    /** The loss in oxygen and water vapour. */
    GAS,
    /** An apparent elevation beside the geometric one. Visibility and the other angles stay geometric. */
    REFRACTION,
    /** The noise of the air and the rain, which lowers a station's G/T. */
    SKY_NOISE,
    /** The fading in turbulent air, for a link's availability. */
    SCINTILLATION
}

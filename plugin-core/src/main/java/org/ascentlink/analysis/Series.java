package org.ascentlink.analysis;

/** One column of an observer's {@link Sightings}: where it is kept, and the stage that works it out. */
record Series(int slot, Stage stage) {}

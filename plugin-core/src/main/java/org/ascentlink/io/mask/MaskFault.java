package org.ascentlink.io.mask;

import org.ascentlink.text.Phrase;

/** What can be wrong or doubtful in a mask. */
enum MaskFault implements Phrase {
    PVGIS("PVGIS horizon"),
    FROM_SOUTH("the azimuths count from south, with 90° at west, as PVGIS writes them"),
    LIKE_PVGIS(
            "{0}: this looks like a PVGIS horizon, so its azimuths are counted from south; if they count from north, head the two columns azimuth and elevation"),
    SAYS_SOUTH(
            "{0}: the azimuths are taken to count from north, though the file speaks of south; if they count from south through west, add 180° to each"),
    DISTANCES(
            "the column distance_m is taken as the slant distance of the skyline, which hides only what is further away"),
    OTHER_DISTANCE(
            "{0}: the column '{1}' is not read, so the skyline hides at any range; if it holds slant distances in metres, head it distance_m"),
    ONLY_TURN("only that makes the azimuths go round once"),
    SKYLINE_TURNS("the azimuths span more than one turn");

    private final String english;

    MaskFault(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

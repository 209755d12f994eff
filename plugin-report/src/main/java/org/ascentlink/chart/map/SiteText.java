package org.ascentlink.chart.map;

import org.ascentlink.text.Phrase;

/** The words of a site search. */
public enum SiteText implements Phrase {
    TITLE("Sites for {0}, with a station like {1}, from {2} s until {3} s"),
    NO_COVER("Link closed for 0 s"),
    UNDER("< {0} s"),
    LONGEST("{0} s"),
    BEST("Best site"),
    PALE("Pale: before any skyline"),
    SITE("site {0}"),
    NO_TERRAIN(
            "without terrain every node stands {0} m above the ellipsoid and has no skyline; inland nodes at height 0 are underground, so give terrain, or the ground's height"),
    NO_TILE("nodes on land that have no tile, and so stand at sea level and may be underground: {0}"),
    UNSETTLED(
            "only the best {0} nodes were ranked again with their own skylines, and another may do better; search a smaller area, or give a greater height"),
    BAD_AREA("'{0}' is not an area: give south, north, west and east in degrees, as in 10,30,120,140, with south"
            + " no greater than north, latitudes within ±90 and longitudes within ±360"),
    BAD_SPACING("'{0}' is not a grid spacing: give a number of degrees above zero"),
    TOO_MANY("the grid has {0} nodes, and a search takes at most 10 million; widen the spacing or shrink the area"),
    BAD_TIMES("the time must end after it starts"),
    LIKE_RELAY("{0} is a relay, and cannot stand on a site; name a ground station or a ship"),
    ONLY_RELAYS("only relays have {0}; add a ground station or a ship with this link, for the search to copy"),
    NEEDS_STEP("a site search needs a fixed step, such as 'step: 1 s'"),
    NO_PICTURE("the map could not be drawn, which needs a font on this system: {0}");

    private final String english;

    SiteText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}

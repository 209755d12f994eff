package org.ascentlink.chart.map;

import java.util.function.IntPredicate;
import org.ascentlink.analysis.SiteGrid;

/** Where a station may stand. */
public enum Surface {
    ANYWHERE,
    SEA,
    LAND;

    /** Any thread may ask. */
    public IntPredicate nodesOf(SiteGrid grid) {
        return node -> this == ANYWHERE || Land.contains(SiteLayer.place(grid, node)) == (this == LAND);
    }
}

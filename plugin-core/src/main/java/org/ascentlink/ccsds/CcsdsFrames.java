package org.ascentlink.ccsds;

import java.util.List;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FrameName;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.frames.EOPHistory;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

/** Those of our frames for which a message has a name. */
public final class CcsdsFrames {

    public static final List<FrameName> ALL = List.of(FrameName.EARTH_FIXED, FrameName.GCRF, FrameName.EME2000);

    private CcsdsFrames() {}

    /** The ITRF is the one that the data refer to at the date. A parser would put any other millimetres away. */
    static CelestialBodyFrame of(FrameName frame, OrekitData data, AbsoluteDate date) {
        return switch (frame) {
            case EARTH_FIXED -> {
                EOPHistory history = data.frames().getEOPHistory(IERSConventions.IERS_2010, true);
                yield CelestialBodyFrame.valueOf(
                        "ITRF" + history.getITRFVersion(date).getYear());
            }
            case GCRF -> CelestialBodyFrame.GCRF;
            case EME2000 -> CelestialBodyFrame.EME2000;
            default -> throw new IllegalArgumentException("a message has no name for " + frame);
        };
    }
}

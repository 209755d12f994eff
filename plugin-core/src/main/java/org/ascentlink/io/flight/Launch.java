package org.ascentlink.io.flight;

import java.nio.file.Path;
import java.time.Instant;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** What ties a file's frame and dates to the Earth and to flight time. */
public record Launch(LaunchSite site, @Nullable Instant t0, OrekitData data) {

    FrameSet framesFor(FileFrame frame, Path file) throws InputException {
        if (t0 == null && frame.cartesian().needsT0()) {
            throw new InputException(Place.of(file), FlightFault.FRAME_NEEDS_T0.with(frame.key()));
        }
        // With no date, the other frames need no Orekit data, which are slow to set up.
        return FrameSet.of(site, frame.cartesian().needsT0() ? t0 : null, data);
    }
}

package org.ascentlink.ui.frames;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for, in SI units and radians.
 *
 * @param pad latitude, longitude, height and azimuth
 * @param state x, y, z, vx, vy, vz
 */
record Conversion(List<Double> pad, @Nullable Instant t0, FrameName from, double time, List<Double> state) {
    static final List<FrameName> FRAMES =
            List.of(FrameName.EARTH_FIXED, FrameName.LAUNCH, FrameName.LAUNCH_INERTIAL, FrameName.GCRF);

    /** With no launch date, the frames that need one are left out. */
    record Answer(Map<FrameName, double[]> states, List<Message> caveats) {}

    /** May read Orekit's files, so it is not for the event thread. */
    Answer answer(OrekitData data) {
        FrameSet frames = FrameSet.of(pad.get(0), pad.get(1), pad.get(2), pad.get(3), t0, data);
        double[] given = state.stream().mapToDouble(Double::doubleValue).toArray();
        Map<FrameName, double[]> states = new EnumMap<>(FrameName.class);
        FRAMES.stream()
                .filter(to -> t0 != null || !to.needsT0())
                .forEach(to -> states.put(to, frames.convert(given, from, to, time)));
        return new Answer(states, frames.caveats(FrameName.GCRF));
    }
}

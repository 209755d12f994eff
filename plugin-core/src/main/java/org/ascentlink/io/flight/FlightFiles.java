package org.ascentlink.io.flight;

import java.nio.file.Path;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;

/** Reads a flight file of any format, which it tells by the content. */
public final class FlightFiles {
    private FlightFiles() {}

    public static StateRows states(Path file, FileOptions options, OrekitData data) throws InputException {
        return asWritten(file, options, data).cleaned(options);
    }

    private static StateRows asWritten(Path file, FileOptions options, OrekitData data) throws InputException {
        StandardFormat format =
                StandardFormat.of(file, options.table().encoding()).orElse(null);
        if (format == null) {
            return TrajectoryTable.read(file, GmatReport.options(file, options), data);
        }
        StandardFlight flight = new StandardFlight(file, format, options, data);
        return switch (format) {
            case OEM, NDM -> CcsdsMessage.states(flight);
            case STK_EPHEMERIS -> StkEphemeris.read(flight);
            default -> throw new InputException(Place.of(file), StandardText.NOT_TRAJECTORY.with(format));
        };
    }

    public static TurnRows turns(Path file, FileOptions options, OrekitData data) throws InputException {
        StandardFormat format =
                StandardFormat.of(file, options.table().encoding()).orElse(null);
        if (format == null) {
            return AttitudeTable.read(file, options, data);
        }
        StandardFlight flight = new StandardFlight(file, format, options, data);
        return switch (format) {
            case AEM, NDM -> CcsdsMessage.turns(flight);
            case STK_ATTITUDE -> StkAttitude.read(flight);
            default -> throw new InputException(Place.of(file), StandardText.NOT_ATTITUDE.with(format));
        };
    }
}

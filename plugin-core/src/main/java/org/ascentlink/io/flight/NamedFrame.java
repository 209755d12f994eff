package org.ascentlink.io.flight;

import java.util.Locale;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

/**
 * A frame as a CCSDS or STK file names it.
 *
 * @param nearest the one of ours that it is, or that it is converted to
 * @param own Orekit's frame, where it is none of ours
 */
record NamedFrame(String name, FileFrame nearest, @Nullable Frame own) {
    private static final IERSConventions IERS = IERSConventions.IERS_2010;

    static NamedFrame of(String name, Place place, OrekitData data) throws InputException {
        String plain = name.toUpperCase(Locale.ROOT).replaceAll("[-_ ]", "").replaceFirst("^(I[TC]RF)\\d+$", "$1");
        return switch (plain) {
            // The ITRFs are centimetres apart, which no pad's survey tells.
            case "ITRF", "FIXED", "ECEF", "ECF", "EARTHFIXED", "WGS84" ->
                new NamedFrame(name, FileFrame.EARTH_FIXED, null);
            case "GCRF", "ICRF", "INERTIAL" -> new NamedFrame(name, FileFrame.GCRF, null);
            case "EME2000", "J2000" -> new NamedFrame(name, FileFrame.EME2000, null);
            case "TOD", "TODEARTH", "TRUEOFDATE", "TRUEOFEPOCH" ->
                new NamedFrame(name, FileFrame.GCRF, data.frames().getTOD(IERS, true));
            case "MOD", "MODEARTH", "MEANOFDATE", "MEANOFEPOCH" ->
                new NamedFrame(name, FileFrame.GCRF, data.frames().getMOD(IERS));
            case "TEME", "TEMEOFDATE", "TEMEOFEPOCH" ->
                new NamedFrame(name, FileFrame.GCRF, data.frames().getTEME());
            case "CIRF", "CIRS" ->
                new NamedFrame(name, FileFrame.GCRF, data.frames().getCIRF(IERS, true));
            case "ALIGNMENTATEPOCH" -> new NamedFrame(name, FileFrame.GCRF, data.itrf());
            case "GTOD", "TDR", "GRC", "EFG", "PEF" ->
                new NamedFrame(name, FileFrame.EARTH_FIXED, data.frames().getGTOD(IERS, true));
            case "TIRF", "TIRS" ->
                new NamedFrame(name, FileFrame.EARTH_FIXED, data.frames().getTIRF(IERS, true));
            default -> throw new InputException(place, StandardText.UNKNOWN_FRAME.with(name));
        };
    }

    static void checkCentre(String body, Place place) throws InputException {
        if (!body.strip().equalsIgnoreCase("Earth")) {
            throw new InputException(place, StandardText.OTHER_CENTRE.with(body));
        }
    }

    /** Whether the name means nothing without a date at which the axes were frozen. */
    boolean needsEpoch() {
        return name.toUpperCase(Locale.ROOT).endsWith("EPOCH");
    }

    NamedFrame frozenAt(AbsoluteDate epoch, OrekitData data) {
        return new NamedFrame(
                name, FileFrame.GCRF, orekit(data).getFrozenFrame(data.frames().getGCRF(), epoch, name));
    }

    boolean is(FileFrame frame) {
        return own == null && nearest == frame;
    }

    Transform to(FileFrame frame, AbsoluteDate date, OrekitData data) {
        return orekit(data).getTransformTo(new NamedFrame(name, frame, null).orekit(data), date);
    }

    private Frame orekit(OrekitData data) {
        if (own != null) {
            return own;
        }
        return switch (nearest) {
            case GCRF -> data.frames().getGCRF();
            case EME2000 -> data.frames().getEME2000();
            default -> data.itrf();
        };
    }
}

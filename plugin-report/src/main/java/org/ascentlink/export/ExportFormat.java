package org.ascentlink.export;

import java.util.List;
import java.util.Locale;
import org.ascentlink.ccsds.CcsdsFrames;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.text.Phrase;

/** The kinds of file, and the frames that each can be in. */
public enum ExportFormat {
    CCSDS(ExportText.CCSDS, ".oem", ".aem"),
    CCSDS_XML(ExportText.CCSDS_XML, ".oem.xml", ".aem.xml"),
    CSV(ExportText.CSV, ".csv", ".csv"),
    /** One file, of the analysed flight. Its frame is geodetic, and it has no attitude. */
    KML(ExportText.KML, "", "");

    private final ExportText title;
    final String trajectoryExtension;
    final String attitudeExtension;

    ExportFormat(ExportText title, String trajectoryExtension, String attitudeExtension) {
        this.title = title;
        this.trajectoryExtension = trajectoryExtension;
        this.attitudeExtension = attitudeExtension;
    }

    /** As a command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Phrase title() {
        return title;
    }

    public List<FileFrame> trajectoryFrames() {
        // The comment that names a table's frame would be taken for the attitude's, if it said ned.
        return frames(FileFrame.OF_TRAJECTORIES).stream()
                .filter(frame -> frame != FileFrame.NED)
                .toList();
    }

    public List<FileFrame> attitudeFrames() {
        return frames(FileFrame.OF_ATTITUDES);
    }

    /** In the frames that need no Earth orientation, and for tables those that a scenario takes by default. */
    public Export usual() {
        return new Export(
                this,
                this == KML ? FileFrame.GEODETIC : FileFrame.EARTH_FIXED,
                this == CSV ? FileFrame.LAUNCH_INERTIAL : FileFrame.EARTH_FIXED);
    }

    public boolean holdsAttitude() {
        return this != KML;
    }

    boolean isDated() {
        return this == CCSDS || this == CCSDS_XML;
    }

    private List<FileFrame> frames(List<FileFrame> ofTables) {
        return switch (this) {
            case CSV ->
                ofTables.stream().filter(frame -> frame != FileFrame.ENU).toList();
            case KML -> ofTables.stream().filter(FileFrame.GEODETIC::equals).toList();
            case CCSDS, CCSDS_XML -> CcsdsFrames.ALL.stream().map(FileFrame::of).toList();
        };
    }

    public static Phrase title(FileFrame frame) {
        return switch (frame) {
            case GEODETIC -> ExportText.GEODETIC;
            case NED -> ExportText.NED;
            default -> frame.cartesian();
        };
    }
}

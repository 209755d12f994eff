package org.ascentlink.ccsds;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.frames.named.FrameName;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.files.ccsds.definitions.CenterName;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.definitions.SpacecraftBodyFrame;
import org.orekit.files.ccsds.definitions.TimeSystem;
import org.orekit.files.ccsds.ndm.WriterBuilder;
import org.orekit.files.ccsds.ndm.adm.AdmHeader;
import org.orekit.files.ccsds.ndm.adm.AttitudeType;
import org.orekit.files.ccsds.ndm.adm.aem.Aem;
import org.orekit.files.ccsds.ndm.adm.aem.AemData;
import org.orekit.files.ccsds.ndm.adm.aem.AemMetadata;
import org.orekit.files.ccsds.ndm.adm.aem.AemSegment;
import org.orekit.files.ccsds.ndm.odm.OdmHeader;
import org.orekit.files.ccsds.ndm.odm.oem.InterpolationMethod;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemData;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.section.CommentsContainer;
import org.orekit.files.ccsds.section.Header;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeStamped;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Writes the messages of one vehicle, about the Earth's centre and dated in UTC. */
public final class EphemerisWriter {

    /** Rows at rising dates, which a reader may interpolate, and what it should know of them. */
    public record Block<T extends TimeStamped>(List<T> rows, List<String> comments) {
        AbsoluteDate start() {
            return rows.get(0).getDate();
        }

        AbsoluteDate stop() {
            return rows.get(rows.size() - 1).getDate();
        }
    }

    private static final String ORIGINATOR = "ASCENT LINK";
    private static final IERSConventions CONVENTIONS = IERSConventions.IERS_2010;
    private static final SpacecraftBodyFrame BODY =
            new SpacecraftBodyFrame(SpacecraftBodyFrame.BaseEquipment.SC_BODY, "1");

    private final OrekitData data;
    private final DataContext context;
    private final Notation notation;
    private final String objectName;

    public EphemerisWriter(OrekitData data, Notation notation, String objectName) {
        this.data = data;
        context = EarthOnly.context(data);
        this.notation = notation;
        this.objectName = MessageText.of(objectName);
    }

    public void writeOem(
            FrameName frame, List<Block<TimeStampedPVCoordinates>> blocks, List<String> comments, Appendable out)
            throws IOException {
        double mu = context.getCelestialBodies().getEarth().getGM();
        List<OemSegment> segments = new ArrayList<>();
        for (Block<TimeStampedPVCoordinates> block : blocks) {
            OemData rows = new OemData();
            comment(rows, block.comments());
            block.rows().forEach(row -> rows.addData(row, false));
            segments.add(new OemSegment(oemMetadata(frame, block), rows, mu));
        }
        OdmHeader header = filled(new OdmHeader(), notation.oemVersion, comments);
        try (Generator generator = notation.generator(out)) {
            new WriterBuilder(context)
                    .buildOemWriter()
                    .writeMessage(generator, new Oem(header, segments, CONVENTIONS, context, mu));
        }
    }

    /** Each rotation's {@code applyTo} turns the frame's coordinates into the body's. */
    public void writeAem(
            FrameName frame, List<Block<TimeStampedAngularCoordinates>> blocks, List<String> comments, Appendable out)
            throws IOException {
        List<AemSegment> segments = new ArrayList<>();
        for (Block<TimeStampedAngularCoordinates> block : blocks) {
            AemData rows = new AemData();
            comment(rows, block.comments());
            Rotation last = Rotation.IDENTITY;
            for (TimeStampedAngularCoordinates row : block.rows()) {
                last = withSignOf(last, row.getRotation());
                rows.addData(new TimeStampedAngularCoordinates(row.getDate(), last, Vector3D.ZERO, Vector3D.ZERO));
            }
            segments.add(new AemSegment(aemMetadata(frame, block), rows));
        }
        AdmHeader header = filled(new AdmHeader(), notation.aemVersion, comments);
        try (Generator generator = notation.generator(out)) {
            new WriterBuilder(context)
                    .buildAemWriter()
                    .writeMessage(generator, new Aem(header, segments, CONVENTIONS, context));
        }
    }

    /** q and -q are one rotation, but a reader that interpolates the four numbers needs them not to jump. */
    private static Rotation withSignOf(Rotation last, Rotation q) {
        double dot = last.getQ0() * q.getQ0()
                + last.getQ1() * q.getQ1()
                + last.getQ2() * q.getQ2()
                + last.getQ3() * q.getQ3();
        return dot >= 0 ? q : new Rotation(-q.getQ0(), -q.getQ1(), -q.getQ2(), -q.getQ3(), false);
    }

    private OemMetadata oemMetadata(FrameName frame, Block<?> block) {
        // Orekit takes one row more than the degree, and fails on a segment that has fewer.
        OemMetadata metadata = new OemMetadata(Math.min(3, block.rows().size() - 1), null);
        metadata.setInterpolationMethod(InterpolationMethod.HERMITE);
        metadata.setObjectName(objectName);
        metadata.setObjectID(MessageText.UNKNOWN);
        metadata.setCenter(BodyFacade.create(CenterName.EARTH, context));
        metadata.setReferenceFrame(facade(frame, block));
        metadata.setTimeSystem(TimeSystem.UTC);
        metadata.setStartTime(block.start());
        metadata.setStopTime(block.stop());
        return metadata;
    }

    private AemMetadata aemMetadata(FrameName frame, Block<?> block) {
        AemMetadata metadata = new AemMetadata(Math.min(1, block.rows().size() - 1), null);
        metadata.setInterpolationMethod("LINEAR");
        metadata.setObjectName(objectName);
        metadata.setObjectID(MessageText.UNKNOWN);
        metadata.setCenter(BodyFacade.create(CenterName.EARTH, context));
        metadata.getEndpoints().setFrameA(facade(frame, block));
        metadata.getEndpoints().setFrameB(new FrameFacade(null, null, null, BODY, BODY.toString()));
        metadata.getEndpoints().setA2b(true);
        metadata.setAttitudeType(AttitudeType.QUATERNION);
        metadata.setIsFirst(false);
        metadata.setTimeSystem(TimeSystem.UTC);
        metadata.setStartTime(block.start());
        metadata.setStopTime(block.stop());
        return metadata;
    }

    private FrameFacade facade(FrameName frame, Block<?> block) {
        CelestialBodyFrame named = CcsdsFrames.of(frame, data, block.start());
        return new FrameFacade(named.getFrame(CONVENTIONS, true, context), named, null, null, named.name());
    }

    private <H extends Header> H filled(H header, double version, List<String> comments) {
        comment(header, comments);
        header.setFormatVersion(version);
        header.setCreationDate(data.date(Instant.now().truncatedTo(ChronoUnit.SECONDS)));
        header.setOriginator(ORIGINATOR);
        return header;
    }

    private static void comment(CommentsContainer section, List<String> comments) {
        section.setComments(comments.stream().map(MessageText::of).toList());
    }
}

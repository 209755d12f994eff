package org.ascentlink.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.ascentlink.ccsds.EphemerisWriter;
import org.ascentlink.ccsds.EphemerisWriter.Block;
import org.ascentlink.ccsds.Notation;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.TimeStamped;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The flight as an OEM and an AEM. Their comments are English, since a message is ASCII. */
final class MessageFiles implements FlightWriter {

    private final FlightRows rows;
    private final EphemerisWriter writer;

    MessageFiles(Scenario scenario, Notation notation) {
        rows = new FlightRows(scenario);
        writer = new EphemerisWriter(scenario.orekitData(), notation, scenario.name());
    }

    @Override
    public void trajectory(FileFrame frame, List<Message> notes, Writer out) throws IOException {
        List<Block<TimeStampedPVCoordinates>> blocks = blocks(
                rows.ofTrajectory(),
                row -> new TimeStampedPVCoordinates(rows.date(row), rows.state(row, frame.cartesian())));
        writer.writeOem(frame.cartesian(), blocks, english(notes), out);
    }

    @Override
    public void attitude(FileFrame frame, List<Message> notes, Writer out) throws IOException {
        List<Block<TimeStampedAngularCoordinates>> blocks = blocks(
                rows.ofAttitude(),
                row -> new TimeStampedAngularCoordinates(
                        rows.date(row), rows.toBody(row, frame), Vector3D.ZERO, Vector3D.ZERO));
        writer.writeAem(frame.cartesian(), blocks, english(notes), out);
    }

    private static <T extends TimeStamped> List<Block<T>> blocks(
            List<Segment> segments, Function<Segment.Row, T> dated) {
        return segments.stream()
                .map(segment -> new Block<>(
                        segment.rows().stream().map(dated).toList(),
                        english(segment.coast() ? List.of(ExportText.COAST.with()) : List.of())))
                .toList();
    }

    private static List<String> english(List<Message> notes) {
        return notes.stream().map(Message::toString).toList();
    }
}

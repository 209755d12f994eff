package org.ascentlink.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ascentlink.ccsds.MessageText;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.results.Decimals;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** The flight as two tables, with the headers that a scenario's tables have. They hold no text of the user's. */
final class TableFiles implements FlightWriter {

    private static final int METRE_PLACES = 6;

    /** A tenth of a millimetre on the ground. */
    private static final int DEGREE_PLACES = 9;

    private final FlightRows rows;

    TableFiles(Scenario scenario) {
        rows = new FlightRows(scenario);
    }

    @Override
    public void trajectory(FileFrame frame, List<Message> notes, Writer out) throws IOException {
        comment(frame, notes, out);
        boolean geodetic = frame.equals(FileFrame.GEODETIC);
        table(
                geodetic
                        ? "latitude_deg,longitude_deg,height_m,v_north_m_s,v_east_m_s,v_down_m_s"
                        : "x_m,y_m,z_m,vx_m_s,vy_m_s,vz_m_s",
                rows.ofTrajectory(),
                row -> {
                    PVCoordinates state = rows.state(row, frame.cartesian());
                    return geodetic ? geodetic(state) : cartesian(state);
                },
                out);
    }

    @Override
    public void attitude(FileFrame frame, List<Message> notes, Writer out) throws IOException {
        comment(frame, notes, out);
        table(
                "pitch_deg,yaw_deg,roll_deg",
                rows.ofAttitude(),
                row -> {
                    BodyAngles angles = BodyAngles.of(rows.toBody(row, frame));
                    return degrees(angles.pitch(), angles.yaw(), angles.roll());
                },
                out);
    }

    private static void comment(FileFrame frame, List<Message> notes, Writer out) throws IOException {
        out.write("# " + ExportText.FRAME.with(frame.key()) + "\n");
        for (Message note : notes) {
            out.write("# " + MessageText.of(note.toString()) + "\n");
        }
    }

    private void table(String header, List<Segment> segments, Function<Segment.Row, String> cells, Writer out)
            throws IOException {
        out.write("t_s," + header + (rows.hasCoast() ? ",coast\n" : "\n"));
        for (Segment segment : segments) {
            String flag = segment.coast() ? ",1" : ",0";
            for (Segment.Row row : segment.rows()) {
                out.write(Decimals.exact(row.time()) + "," + cells.apply(row) + (rows.hasCoast() ? flag : "") + "\n");
            }
        }
    }

    private static String cartesian(PVCoordinates state) {
        return metres(state.getPosition().toArray()) + ","
                + metres(state.getVelocity().toArray());
    }

    private String geodetic(PVCoordinates state) {
        GeodeticPoint point = rows.geodetic(state.getPosition());
        return String.join(
                ",",
                degrees(point.getLatitude(), point.getLongitude()),
                metres(point.getAltitude()),
                metres(FileFrame.earthToNed(point).applyTo(state.getVelocity()).toArray()));
    }

    private static String metres(double... values) {
        return cells(DoubleStream.of(values), METRE_PLACES);
    }

    private static String degrees(double... radians) {
        return cells(DoubleStream.of(radians).map(Math::toDegrees), DEGREE_PLACES);
    }

    private static String cells(DoubleStream values, int places) {
        return values.mapToObj(value -> Decimals.fixed(value, places)).collect(Collectors.joining(","));
    }
}

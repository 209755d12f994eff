package org.ascentlink.io.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.table.Times;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.utils.units.Unit;

/**
 * Stands between Orekit's lexer and its parser. It keeps what the parser would lose (lines, frames' names, quaternions'
 * lengths), and holds back what we do not need and the parser might refuse.
 */
final class CcsdsTokens {
    private static final List<String> TIME_SYSTEMS =
            List.of("UTC", "TAI", "TT", "GPS", "UT1", "TDB", "TCB", "TCG", "MET", "MRT");
    private static final Set<String> NEEDLESS = Set.of(
            "COMMENT",
            "MESSAGE_ID",
            "CLASSIFICATION",
            "INTERPOLATION",
            "INTERPOLATION_METHOD",
            "INTERPOLATION_DEGREE",
            "ndm");
    private static final Set<String> MESSAGES =
            Set.of("oem", "aem", "opm", "omm", "ocm", "apm", "acm", "tdm", "cdm", "rdm");
    private static final String BODY = "SC_BODY_1";
    private static final String BODY_NAME = "(?:SC[_ ])?BODY(?:[_ ].*)?";
    private static final List<String> QUATERNION = List.of("QC", "Q1", "Q2", "Q3");

    /** Carries our own fault through Orekit. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final InputException fault;

        Refusal(InputException fault) {
            super(fault);
            this.fault = fault;
        }
    }

    /** What is kept of one segment. */
    static final class Notes {
        final IntStream.Builder lines = IntStream.builder();
        final AemRows numbers = new AemRows();

        @Nullable
        NamedFrame frame;

        int bodies;
        /** The keyword that names the body. */
        String bodyKey = "";

        String angVelFrame = "";
        String attitudeType = "";
    }

    private final StandardFlight flight;
    private final String root;
    private final List<Notes> segments = new ArrayList<>();
    private final double[] quaternion = new double[4];
    private Notes notes = new Notes();
    private String skipped = "";
    private String object = "";
    private String body = "";
    private String timeSystem = "UTC";
    private boolean doubted;
    private int messages;
    private int parts;
    private int rows;
    private int line;

    /** The root is the name in XML of the message that is wanted. */
    CcsdsTokens(StandardFlight flight, String root) {
        this.flight = flight;
        this.root = root;
    }

    List<Notes> segments() {
        return segments;
    }

    boolean foundMessage() {
        return messages > 0;
    }

    /** Of the last token. */
    Place place() {
        return Place.of(flight.text.file(), line);
    }

    List<ParseToken> filter(ParseToken token) {
        line = token.getLineNumber();
        String name = Objects.requireNonNullElse(token.getName(), "");
        if (!skipped.isEmpty()) {
            skipped = token.getType() == TokenType.STOP && name.equals(skipped) ? "" : skipped;
            return List.of();
        }
        if (NEEDLESS.contains(name)) {
            return List.of();
        }
        try {
            return switch (token.getType()) {
                case START -> start(name) ? List.of(token) : List.of();
                case ENTRY -> List.of(entry(name, token));
                case RAW_LINE -> List.of(row(token));
                case STOP -> stop(name, token);
            };
        } catch (InputException e) {
            throw new Refusal(e);
        }
    }

    private boolean start(String name) {
        if (name.equals("COVARIANCE")
                || name.equals("covarianceMatrix")
                || (MESSAGES.contains(name) && !name.equals(root))) {
            skipped = name;
        } else if (name.equals("META") || name.equals("metadata")) {
            notes = new Notes();
            segments.add(notes);
        }
        return skipped.isEmpty();
    }

    private List<ParseToken> stop(String name, ParseToken token) {
        if (name.equals("attitudeState")) {
            notes.numbers.endRow();
        } else if (name.equals("META") || name.equals("metadata")) {
            String frame = notes.angVelFrame;
            notes.numbers.angVelInBody = frame.isEmpty() || frame.equals(notes.bodyKey) || frame.matches(BODY_NAME);
            if (notes.attitudeType.equals("QUATERNION/RATE") && notes.numbers.sequence.isEmpty()) {
                // The rates are then along x, y and z, but Orekit reads none without a sequence.
                return List.of(
                        new ParseToken(TokenType.ENTRY, "EULER_ROT_SEQ", "XYZ", Unit.NONE, line, token.getFileName()),
                        token);
            }
        }
        return List.of(token);
    }

    private ParseToken entry(String name, ParseToken token) throws InputException {
        String value = Objects.requireNonNullElse(token.getRawContent(), "").strip();
        String upper = value.toUpperCase(Locale.ROOT);
        switch (name) {
            case "CCSDS_OEM_VERS", "CCSDS_AEM_VERS" -> {
                if (++messages > 1) {
                    throw new InputException(place(), StandardText.SEVERAL_MESSAGES.with());
                }
            }
            case "CENTER_NAME" -> NamedFrame.checkCentre(value, place());
            case "OBJECT_NAME" -> {
                if (!object.isEmpty() && !object.equals(value)) {
                    flight.warnings.add(StandardText.OTHER_OBJECT.with(place(), object, value));
                }
                object = value;
            }
            case "TIME_SYSTEM" -> {
                checkAmong(upper, TIME_SYSTEMS);
                flight.detail(upper);
                timeSystem = upper;
                return with(token, isElapsed() ? "UTC" : upper);
            }
            case "START_TIME", "STOP_TIME", "USEABLE_START_TIME", "USEABLE_STOP_TIME" -> {
                return with(token, time(value));
            }
            // Orekit takes any other word for the second of these.
            case "ATTITUDE_DIR" -> checkAmong(upper, List.of("A2B", "B2A"));
            case "QUATERNION_TYPE" -> checkAmong(upper, List.of("FIRST", "LAST"));
            case "ATTITUDE_TYPE" -> {
                notes.attitudeType = upper;
                flight.detail(upper);
            }
            case "REF_FRAME", "REF_FRAME_A", "REF_FRAME_B" -> {
                return with(token, frame(name, upper));
            }
            case "ANGVEL_FRAME" -> {
                notes.angVelFrame = upper;
                return with(token, BODY);
            }
            case "EULER_ROT_SEQ" ->
                notes.numbers.sequence =
                        upper.replace('1', 'X').replace('2', 'Y').replace('3', 'Z');
            case "EPOCH" -> {
                countRow();
                return with(token, rowTime(value));
            }
            case "QC", "Q1", "Q2", "Q3" -> {
                quaternion[QUATERNION.indexOf(name)] =
                        DataLine.of(value, place()).number(0);
                if (++parts % 4 == 0) {
                    checkLength(quaternion);
                }
            }
            default -> {
                int slot = notes.numbers.slot(name);
                if (slot >= 0) {
                    Unit unit = token.getUnits();
                    boolean stated = unit != null && !unit.getName().equals(Unit.NONE.getName());
                    notes.numbers.put(
                            slot,
                            (stated ? unit : Unit.DEGREE)
                                    .toSI(DataLine.of(value, place()).number(0)));
                }
            }
        }
        return token;
    }

    /** Orekit is given a stand-in, since it would look for the Sun behind ICRF, and we convert the frames ourselves. */
    private String frame(String key, String name) throws InputException {
        boolean isBody = root.equals("aem") && name.matches(BODY_NAME);
        if (isBody ? notes.bodies++ > 0 || !(body.isEmpty() || body.equals(name)) : notes.frame != null) {
            throw new InputException(
                    place(),
                    root.equals("aem") ? StandardText.BODY_FRAMES.with() : StandardText.TWICE.with("REF_FRAME"));
        }
        if (isBody) {
            body = name;
            notes.bodyKey = key;
            return BODY;
        }
        notes.frame = NamedFrame.of(name, place(), flight.data);
        return "GCRF";
    }

    private ParseToken row(ParseToken token) throws InputException {
        countRow();
        DataLine row = DataLine.of(token.getRawContent(), place());
        double[] numbers = row.numbers(1, width(row.cells().size() - 1));
        if (notes.attitudeType.startsWith("QUATERNION")) {
            checkLength(numbers);
        }
        if (root.equals("aem")) {
            notes.numbers.add(notes.attitudeType, numbers);
        }
        // Written anew, so that Orekit reads Fortran's exponents too.
        StringBuilder plain = new StringBuilder(rowTime(row.cells().get(0)));
        Arrays.stream(numbers).forEach(number -> plain.append(' ').append(number));
        return with(token, plain.toString());
    }

    private boolean isElapsed() {
        return timeSystem.equals("MET") || timeSystem.equals("MRT");
    }

    /** As Orekit can read it. */
    private String time(String written) {
        return isElapsed() ? ElapsedTimes.asDate(written).orElse(written) : written;
    }

    private String rowTime(String written) throws InputException {
        String time = time(written);
        if (!time.equals(written)) {
            flight.elapsed(place());
            return time;
        }
        if (isElapsed() && !doubted) {
            doubted = true;
            flight.warnings.add(FlightFault.ELAPSED_DATES.with(place()));
        }
        if (isElapsed() && written.startsWith("000")) {
            throw new InputException(
                    place(), StandardText.NOT_A_DAY.with(written, timeSystem + " (0000-000T00:10:00)"));
        }
        flight.datedIn(Times.scale(timeSystem, flight.data.timeScales()), place());
        return time;
    }

    private int width(int found) {
        return switch (notes.attitudeType.replace(' ', '_')) {
            case "" -> root.equals("aem") ? found : found > 7 ? 9 : 6;
            case "EULER_ANGLE" -> 3;
            case "QUATERNION", "SPIN" -> 4;
            case "EULER_ANGLE/RATE", "EULER_ANGLE/DERIVATIVE", "EULER_ANGLE/ANGVEL" -> 6;
            case "QUATERNION/DERIVATIVE" -> 8;
            default -> 7;
        };
    }

    private void countRow() throws InputException {
        DataLine.checkCount(++rows, place());
        notes.lines.add(line);
    }

    private void checkLength(double[] q) throws InputException {
        QuaternionSense.checkLength(q[0], q[1], q[2], q[3], place());
    }

    private void checkAmong(String value, List<String> known) throws InputException {
        if (!known.contains(value)) {
            throw new InputException(place(), StandardText.UNKNOWN_VALUE.with(value, known));
        }
    }

    private static ParseToken with(ParseToken token, String content) {
        return new ParseToken(
                token.getType(),
                token.getName(),
                content,
                token.getUnits(),
                token.getLineNumber(),
                token.getFileName());
    }
}

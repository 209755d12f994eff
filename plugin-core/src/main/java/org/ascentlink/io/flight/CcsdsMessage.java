package org.ascentlink.io.flight;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.ascentlink.ccsds.EarthOnly;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.standard.StandardFormat;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataSource;
import org.orekit.errors.LocalizedException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.adm.AttitudeType;
import org.orekit.files.ccsds.ndm.adm.aem.AemMetadata;
import org.orekit.files.ccsds.ndm.adm.aem.AemSegment;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.utils.lexical.KvnLexicalAnalyzer;
import org.orekit.files.ccsds.utils.lexical.MessageParser;
import org.orekit.files.ccsds.utils.lexical.XmlLexicalAnalyzer;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeStamped;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.xml.sax.SAXParseException;

/** A CCSDS orbit or attitude ephemeris, in text or XML, as Orekit parses it. */
final class CcsdsMessage {
    private static final Pattern PREFIX = Pattern.compile("(</?)\\w+:(?=\\w)");

    private final StandardFlight flight;
    private final CcsdsTokens tokens;
    private final ParserBuilder parsers;

    private CcsdsMessage(StandardFlight flight, String root) {
        this.flight = flight;
        tokens = new CcsdsTokens(flight, root);
        parsers = new ParserBuilder(EarthOnly.context(flight.data)).withFilter(tokens::filter);
        flight.columns("time", "");
    }

    static StateRows states(StandardFlight flight) throws InputException {
        CcsdsMessage message = new CcsdsMessage(flight, "oem");
        message.addStates();
        flight.columns("x y z", "km");
        flight.columns("vx vy vz", "km/s");
        flight.lengthsAreIn("km");
        return flight.states();
    }

    static TurnRows turns(StandardFlight flight) throws InputException {
        new CcsdsMessage(flight, "aem").addTurns();
        return flight.turns();
    }

    private void addStates() throws InputException {
        List<OemSegment> parsed =
                parse(parsers.buildOemParser(), StandardText.NOT_TRAJECTORY).getSegments();
        for (int i = 0; i < parsed.size(); i++) {
            OemMetadata about = parsed.get(i).getMetadata();
            List<TimeStampedPVCoordinates> rows = parsed.get(i).getCoordinates();
            int[] lines = lines(i, rows.size());
            Segment segment = segment(i, RowKind.STATE, about.getFrameEpoch());
            for (int row = 0; row < lines.length; row++) {
                segment.add(seconds(rows.get(row), lines[row]), RowKind.of(rows.get(row)), lines[row]);
            }
            add(segment, about.getUseableStartTime(), about.getUseableStopTime(), about.getStopTime());
        }
    }

    private void addTurns() throws InputException {
        List<AemSegment> parsed =
                parse(parsers.buildAemParser(), StandardText.NOT_ATTITUDE).getSegments();
        for (int i = 0; i < parsed.size(); i++) {
            AemMetadata about = parsed.get(i).getMetadata();
            // Orekit has turned them all to run from the frame to the body.
            List<TimeStampedAngularCoordinates> rows = parsed.get(i).getAngularCoordinates();
            int[] lines = lines(i, rows.size());
            Segment segment = segment(i, RowKind.TURN, null);
            AemRows numbers = tokens.segments().get(i).numbers;
            if (numbers.size() != lines.length) {
                throw new InputException(Place.of(flight.text.file(), lines[0]), StandardText.OUT_OF_PLACE.with());
            }
            if (about.getAttitudeType() == AttitudeType.QUATERNION_EULER_RATES && !numbers.sequence.isEmpty()) {
                flight.assumptions.add(StandardText.SEQUENCE_RATES.with(numbers.sequence));
            }
            for (int row = 0; row < lines.length; row++) {
                segment.add(seconds(rows.get(row), lines[row]), numbers.pose(row, rows.get(row), about), lines[row]);
            }
            flight.quaternionsAre(
                    about.getEndpoints().isExternal2SpacecraftBody()
                            ? QuaternionSense.BODY_TO_FRAME
                            : QuaternionSense.FRAME_TO_BODY);
            add(segment, about.getUseableStartTime(), about.getUseableStopTime(), about.getStopTime());
        }
    }

    private <T> T parse(MessageParser<T> parser, StandardText absent) throws InputException {
        String start = flight.text.start();
        boolean xml = StandardFormat.isXml(start);
        try (BufferedReader file = flight.text.open()) {
            Reader reader = xml && PREFIX.matcher(start).find() ? withoutPrefixes(file) : file;
            DataSource source = new DataSource(
                    String.valueOf(flight.text.file().getFileName()), (DataSource.ReaderOpener) () -> reader);
            T message = (xml ? new XmlLexicalAnalyzer(source) : new KvnLexicalAnalyzer(source)).accept(parser);
            if (tokens.foundMessage()) {
                return message;
            }
        } catch (IOException e) {
            throw flight.text.unreadable(e);
        } catch (CcsdsTokens.Refusal e) {
            throw e.fault;
        } catch (RuntimeException e) {
            // Orekit meets a damaged message with exceptions of many kinds.
            if (e.getCause() instanceof IOException cause) {
                throw flight.text.unreadable(cause);
            }
            Place place = e.getCause() instanceof SAXParseException syntax
                    ? Place.of(flight.text.file(), Math.max(0, syntax.getLineNumber()))
                    : tokens.place();
            throw new InputException(
                    place,
                    e instanceof LocalizedException
                            ? StandardText.MALFORMED.with(String.valueOf(e.getLocalizedMessage()))
                            : StandardText.OUT_OF_PLACE.with(),
                    e);
        }
        throw new InputException(Place.of(flight.text.file()), absent.with(StandardFormat.NDM));
    }

    /** Orekit knows the elements only by their bare names, and the qualified schema writes {@code <ndm:oem>}. */
    private static Reader withoutPrefixes(Reader xml) throws IOException {
        StringWriter text = new StringWriter();
        xml.transferTo(text);
        return new StringReader(PREFIX.matcher(text.getBuffer()).replaceAll("$1"));
    }

    private int[] lines(int segment, int rows) throws InputException {
        int[] lines = segment < tokens.segments().size()
                ? tokens.segments().get(segment).lines.build().toArray()
                : new int[0];
        if (rows == 0 || lines.length != rows) {
            throw new InputException(
                    Place.of(flight.text.file()),
                    (rows == 0 ? StandardText.NO_ROWS : StandardText.OUT_OF_PLACE).with());
        }
        return lines;
    }

    private double seconds(TimeStamped row, int line) throws InputException {
        if (row.getDate() == null) {
            throw new InputException(Place.of(flight.text.file(), line), StandardText.INCOMPLETE.with());
        }
        return flight.seconds(row.getDate());
    }

    private Segment segment(int index, RowKind kind, @Nullable AbsoluteDate frameEpoch) throws InputException {
        Place file = Place.of(flight.text.file());
        NamedFrame frame = tokens.segments().get(index).frame;
        if (frame == null) {
            throw new InputException(file, StandardText.MISSING.with("META_START", "REF_FRAME"));
        }
        if (frameEpoch == null) {
            if (frame.needsEpoch()) {
                throw new InputException(file, StandardText.MISSING.with(frame.name(), "REF_FRAME_EPOCH"));
            }
        } else if (frame.nearest() == FileFrame.EARTH_FIXED) {
            flight.warnings.add(StandardText.EPOCH_UNUSED.with(file, frame.name()));
        } else if (frame.own() != null) {
            flight.assumptions.add(StandardText.FROZEN.with(frame.name(), flight.data.instant(frameEpoch)));
            frame = frame.frozenAt(frameEpoch, flight.data);
        }
        return new Segment(flight.text.file(), kind, frame);
    }

    /** Rows beyond the useable times are there to steady an interpolation, and need not be true. */
    private void add(
            Segment segment,
            @Nullable AbsoluteDate useableStart,
            @Nullable AbsoluteDate useableStop,
            @Nullable AbsoluteDate stop)
            throws InputException {
        double from = useableStart == null ? segment.start() : flight.seconds(useableStart);
        double until = useableStop == null ? segment.end() : flight.seconds(useableStop);
        double missing = stop == null ? 0 : flight.seconds(stop) - segment.end();
        if (missing > segment.longestStep() / 2) {
            flight.warnings.add(StandardText.ENDS_EARLY.with(segment.place(segment.size() - 1), missing));
        }
        int outside = segment.rowsOutside(from, until);
        Segment useable = outside == 0 ? segment : segment.within(from, until);
        if (useable.size() == 0) {
            throw new InputException(segment.place(0), StandardText.NOTHING_USEABLE.with());
        }
        if (outside > 0) {
            flight.warnings.add(StandardText.OUTSIDE_USEABLE.with(segment.place(0), outside));
        }
        flight.add(useable);
    }
}

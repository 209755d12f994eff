package org.ascentlink.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.ccsds.Notation;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.io.schema.Syntax;
import org.ascentlink.results.FolderText;
import org.ascentlink.results.Inputs;
import org.ascentlink.results.Staging;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;

/** What to write of a flight: a file for its trajectory, and one for its attitude if it and the format have one. */
public record Export(ExportFormat format, FileFrame trajectoryFrame, FileFrame attitudeFrame) {

    /** A message's dates are Gregorian, with four digits for the year. */
    private static final int FIRST_YEAR = 1600;

    private static final int LAST_YEAR = 9000;

    /** Reads a launch date as a scenario's {@code t0} is read. */
    public static Instant t0(String text) throws ExportRefusedException {
        try {
            return new Syntax.Date().parse(text.strip(), Place.of(Path.of("")));
        } catch (InputException mistake) {
            throw new ExportRefusedException(mistake.fault());
        }
    }

    /** Why this export needs a launch date, if it does. */
    public Optional<Message> needForT0(Scenario scenario) {
        if (format.isDated()) {
            return Optional.of(ExportText.MESSAGES_NEED_T0.with());
        }
        return frames(scenario).filter(FrameName::needsT0).findFirst().map(ExportText.FRAME_NEEDS_T0::with);
    }

    /** The trajectory's file, then the attitude's. Each is named after its frame. */
    public List<Path> files(Scenario scenario, Path folder) {
        if (format == ExportFormat.KML) {
            return List.of(folder.resolve(KmlFile.NAME));
        }
        Path trajectory = folder.resolve("trajectory-" + trajectoryFrame.key() + format.trajectoryExtension);
        Path attitude = folder.resolve("attitude-" + attitudeFrame.key() + format.attitudeExtension);
        return hasAttitude(scenario) ? List.of(trajectory, attitude) : List.of(trajectory);
    }

    /** Refuses a frame that the format does not have. */
    public void checkFrames() throws ExportRefusedException {
        checkFrame(trajectoryFrame, format.trajectoryFrames(), ExportText.NO_SUCH_TRAJECTORY_FRAME);
        if (format.holdsAttitude()) {
            checkFrame(attitudeFrame, format.attitudeFrames(), ExportText.NO_SUCH_ATTITUDE_FRAME);
        } else if (attitudeFrame != format.usual().attitudeFrame()) {
            throw new ExportRefusedException(ExportText.NO_ATTITUDE.with(format.key()));
        }
    }

    private void checkFrame(FileFrame frame, List<FileFrame> known, Phrase refusal) throws ExportRefusedException {
        if (!known.contains(frame)) {
            String keys = known.stream().map(FileFrame::key).collect(Collectors.joining(", "));
            throw new ExportRefusedException(refusal.with(format.key(), frame.key(), keys));
        }
    }

    /** Refuses all that {@link #write} would refuse, and writes nothing. */
    public void check(Scenario scenario, Path folder) throws ExportRefusedException {
        checkFrames();
        Optional<Message> need = needForT0(scenario);
        Instant t0 = scenario.t0().orElse(null);
        if (t0 == null && need.isPresent()) {
            throw new ExportRefusedException(need.get());
        }
        if (t0 != null && (t0.isBefore(newYear(FIRST_YEAR)) || !t0.isBefore(newYear(LAST_YEAR + 1)))) {
            throw new ExportRefusedException(ExportText.T0_OUT_OF_RANGE.with(t0, FIRST_YEAR, LAST_YEAR));
        }
        for (Path file : files(scenario, folder)) {
            if (Inputs.include(scenario, file)) {
                throw new ExportRefusedException(FolderText.INPUT_IN_THE_WAY.with(file));
            }
        }
    }

    private static Instant newYear(int year) {
        return LocalDate.of(year, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    /**
     * Writes all the {@link #files} or none, in place of any of those names, and returns the warnings. A failure has a
     * message that is fit to show.
     */
    public List<Message> write(Scenario scenario, Path folder) throws ExportRefusedException, IOException {
        check(scenario, folder);
        List<Path> files = files(scenario, folder);
        List<Message> warnings = new ArrayList<>();
        try (Staging staging = new Staging(folder)) {
            List<Path> staged = new ArrayList<>();
            List<Message> doubts =
                    switch (format) {
                        case CCSDS ->
                            stage(new MessageFiles(scenario, Notation.TEXT), scenario, files, staging, staged);
                        case CCSDS_XML ->
                            stage(new MessageFiles(scenario, Notation.XML), scenario, files, staging, staged);
                        case CSV -> stage(new TableFiles(scenario), scenario, files, staging, staged);
                        case KML -> {
                            AnalysisResult result = Analysis.run(scenario);
                            staged.add(staging.write(KmlFile.NAME, out -> KmlFile.write(result, out)));
                            yield result.warnings();
                        }
                    };
            for (Path file : staged) {
                makeRoom(folder.resolve(name(file)), staging);
                staging.publish(file);
            }
            warnings.addAll(staging.commit());
            warnings.addAll(doubts);
        } catch (IOException failure) {
            throw new IOException(ExportText.CANNOT_WRITE.text(folder, FolderText.reason(failure)), failure);
        }
        return warnings;
    }

    /** Adds to what is staged, and returns the warnings. */
    private List<Message> stage(
            FlightWriter writer, Scenario scenario, List<Path> files, Staging staging, List<Path> staged)
            throws IOException {
        Notes said = new Notes(scenario);
        List<Message> notes = said.ofTrajectory(trajectoryFrame);
        staged.add(staging.write(name(files.get(0)), out -> writer.trajectory(trajectoryFrame, notes, out)));
        if (hasAttitude(scenario)) {
            List<Message> axes = said.ofAttitude(attitudeFrame);
            staged.add(staging.write(name(files.get(1)), out -> writer.attitude(attitudeFrame, axes, out)));
        }
        return said.warnings(format, frames(scenario).toList());
    }

    private static void makeRoom(Path file, Staging staging) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(FolderText.FOLDER_IN_THE_WAY.text(file));
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            staging.discard(file);
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private Stream<FrameName> frames(Scenario scenario) {
        return (hasAttitude(scenario) ? Stream.of(trajectoryFrame, attitudeFrame) : Stream.of(trajectoryFrame))
                .map(FileFrame::cartesian)
                .distinct();
    }

    private boolean hasAttitude(Scenario scenario) {
        return format.holdsAttitude() && scenario.flight().attitude().isPresent();
    }
}

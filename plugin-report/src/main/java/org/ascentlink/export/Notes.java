package org.ascentlink.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.ccsds.MessageText;
import org.ascentlink.flight.Attitude;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.frames.named.FrameSet;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

/** What the reader of an exported file should know, and what the user who exports it should. */
final class Notes {

    private final Scenario scenario;
    private final FrameSet frames;

    Notes(Scenario scenario) {
        this.scenario = scenario;
        frames = FrameSet.of(scenario);
    }

    List<Message> ofTrajectory(FileFrame frame) {
        return ofFile(frame, estimates());
    }

    List<Message> ofAttitude(FileFrame frame) {
        return ofFile(
                frame,
                Stream.concat(Stream.of(ExportText.BODY_AXES.with()), assumed()).toList());
    }

    private List<Message> ofFile(FileFrame frame, List<Message> own) {
        List<Message> notes = new ArrayList<>(own);
        scenario.t0().ifPresent(t0 -> notes.add(ExportText.T0.with(t0)));
        notes.addAll(frames.caveats(frame.cartesian()));
        return notes;
    }

    List<Message> warnings(ExportFormat format, List<FrameName> used) {
        List<Message> warnings = new ArrayList<>(scenario.warnings());
        warnings.addAll(estimates());
        assumed().forEach(warnings::add);
        used.forEach(frame -> warnings.addAll(frames.caveats(frame)));
        String objectName = MessageText.of(scenario.name());
        if (format.isDated() && !objectName.equals(scenario.name())) {
            warnings.add(ExportText.RENAMED.with(objectName));
        }
        return warnings;
    }

    private Stream<Message> assumed() {
        return scenario.flight().attitude().stream()
                .filter(attitude -> attitude.basis() != Attitude.Basis.STATED)
                .map(attitude -> ExportText.ATTITUDE_ASSUMED.with());
    }

    private List<Message> estimates() {
        return scenario.flight().trajectory().velocitiesEstimated()
                ? List.of(ExportText.VELOCITIES_ESTIMATED.with())
                : List.of();
    }
}

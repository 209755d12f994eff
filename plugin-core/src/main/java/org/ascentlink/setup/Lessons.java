package org.ascentlink.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.files.FileNames;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.LinkKeys;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Link;
import org.ascentlink.link.Plume;
import org.ascentlink.numeric.Trend;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.StationRecord;
import org.ascentlink.text.Numerals;

/** The edits that carry a record's level or C/N0 to the next flight. */
public final class Lessons {

    /** In degrees: a correction of the plume fades out over this, beyond the angles that were recorded. */
    private static final double FADE = 1;

    /** A further loss that was recorded this near to the tail (degrees) holds up to the tail, where a plume is thickest. */
    private static final double NEAR_TAIL = 10;

    /** A plume table's angles are written in these steps to a degree. */
    private static final double STEPS = 100;

    private final Link link;
    private final Slot slot;
    private final StationRecord record;
    private final Residuals residuals;

    private Lessons(Link link, Slot slot, StationRecord record, Residuals residuals) {
        this.link = link;
        this.slot = slot;
        this.record = record;
        this.residuals = residuals;
    }

    /** Empty for a quantity that no loss changes. */
    public static Optional<Lessons> of(Scenario scenario, StationRecord record, Residuals residuals) {
        List<Link> links = scenario.links();
        return links.stream()
                .filter(link -> record.link().equals(Optional.of(link.name())))
                .filter(link -> residuals.isLevel())
                .findFirst()
                .map(link -> new Lessons(link, Slot.of(Keys.LINKS).item(links.indexOf(link)), record, residuals));
    }

    public Link link() {
        return link;
    }

    /** The bias as a loss, to a hundredth. It is empty unless the bias is negative: a record lends no margin. */
    public OptionalDouble lossDb() {
        return residuals.bias().stream()
                .map(bias -> Math.rint(-bias * 100) / 100)
                .filter(loss -> loss > 0)
                .findFirst();
    }

    public ScenarioText withLoss(ScenarioText text) {
        Map<String, String> loss = new LinkedHashMap<>();
        loss.put(LinkKeys.LOSS_NAME.name(), SetupText.RECORDED_LOSS.text(record.station()));
        loss.put(LinkKeys.LOSS.name(), Numerals.plain(lossDb().orElseThrow()) + " " + Unit.DB.symbol());
        return text.plus(slot.address().key(LinkKeys.LOSSES), loss);
    }

    /** The text of the link's plume table less the residual during its burns; empty with no plume, or too few such rows. */
    public Optional<String> plumeTable() {
        return link.plume().flatMap(plume -> {
            List<Trend> trends = Trend.of(
                    residuals.size(),
                    row -> plume.isBurning(residuals.time(row)) ? residuals.tailAngle(row) : Double.NaN,
                    residuals::residual);
            return trends.isEmpty() ? Optional.empty() : Optional.of(table(plume, trends));
        });
    }

    private static String table(Plume plume, List<Trend> trends) {
        double[] old = Arrays.stream(plume.tailAngles()).map(Math::toDegrees).toArray();
        DoubleStream learnt = trends.stream()
                .flatMapToDouble(trend -> DoubleStream.concat(
                        trend.nodes().stream().mapToDouble(Trend.Node::angle),
                        DoubleStream.of(trend.from() - FADE, trend.from(), trend.until(), trend.until() + FADE)));
        double last = old[old.length - 1];
        // The old loss drops to none right after its last angle.
        return Stream.of(Arrays.stream(old), DoubleStream.of(last + 1 / STEPS), learnt)
                .flatMapToDouble(angles -> angles)
                .map(angle -> Math.floor(angle * STEPS + 1e-6) / STEPS)
                .filter(angle -> angle >= 0 && angle <= 180)
                .sorted()
                .distinct()
                .mapToObj(angle -> {
                    double loss = plume.lossWhileBurningDb(Math.toRadians(angle) - 1e-12) - residual(trends, angle);
                    return Numerals.plain(angle) + "," + Numerals.plain(Math.rint(Math.max(0, loss) * 100) / 100)
                            + "\n";
                })
                .collect(Collectors.joining("", "tail_angle_deg,loss_db\n", ""));
    }

    private static double residual(List<Trend> trends, double angle) {
        return trends.stream()
                .mapToDouble(trend -> {
                    double beyond = Math.max(0, Math.max(trend.from() - angle, angle - trend.until()));
                    boolean held = angle < trend.from() && trend.from() <= NEAR_TAIL && trend.at(angle) < 0;
                    return trend.at(angle) * (held ? 1 : Math.max(0, 1 - beyond / FADE));
                })
                .sum();
    }

    /** A free name beside the scenario. */
    public static Path newPlumeFile(Path scenario) {
        return scenario.resolveSibling(
                new FileNames(name -> Files.exists(scenario.resolveSibling(name))).claim("plume-recorded", ".csv"));
    }

    public ScenarioText withPlume(ScenarioText text, Path table, Path scenario) {
        return text.with(
                slot.address().key(LinkKeys.PLUME).key(LinkKeys.PLUME_FILE), NamedFiles.relative(table, scenario));
    }
}

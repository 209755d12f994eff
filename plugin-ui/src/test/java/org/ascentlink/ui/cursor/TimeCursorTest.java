package org.ascentlink.ui.cursor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.event.ChangeListener;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.data.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a flight from 0 to 100 s, with a row every 10 s. */
class TimeCursorTest {
    private static final Range FLIGHT = new Range(0, 100);

    @TempDir
    Path folder;

    private final Workspace workspace = Workspace.find();
    private TimeCursor cursor;

    @BeforeEach
    void open() throws Exception {
        cursor = open("a", 100);
    }

    @AfterEach
    void closeAll() throws Exception {
        EventQueue.invokeAndWait(() -> workspace.scenarios().forEach(workspace::close));
    }

    @Test
    void theCursorStaysWithinTheFlight() {
        cursor.moveTo(-5);
        assertThat(cursor.time()).isZero();
        cursor.moveTo(500);
        assertThat(cursor.time()).isEqualTo(100);
        cursor.step(1);
        assertThat(cursor.row()).isEqualTo(10);
        assertThat(cursor.range()).isEqualTo(FLIGHT);
    }

    @Test
    void pointingGoesToTheNearestRowUnlessThatIsOutOfView() {
        cursor.pointAt(36);
        assertThat(cursor.time()).isEqualTo(40);
        cursor.zoomTo(32, 38);
        cursor.pointAt(36);
        assertThat(cursor.time()).isEqualTo(36);
        assertThat(cursor.row()).isEqualTo(4);
        assertThat(cursor.range()).isEqualTo(new Range(32, 38));
    }

    @Test
    void fromBetweenTwoRowsTheFirstStepIsToOneOfThem() {
        for (double between : new double[] {33, 35, 37}) {
            cursor.moveTo(between);
            cursor.step(1);
            assertThat(cursor.time()).isEqualTo(40);
            cursor.moveTo(between);
            cursor.step(-2);
            assertThat(cursor.time()).isEqualTo(20);
        }
    }

    /** In one turn of the event thread, so that the clock has no say. */
    @Test
    void playRunsAtItsSpeedToTheEndAndThenFromTheStart() throws Exception {
        EventQueue.invokeAndWait(() -> {
            Playback.setSpeed(5);
            Playback.toggle(cursor);
            Playback.advance(3);
            assertThat(cursor.time()).isEqualTo(15);
            Playback.advance(60);
            assertThat(cursor.time()).isEqualTo(100);
            assertThat(Playback.isPlaying()).isFalse();

            Playback.toggle(cursor);
            assertThat(cursor.time()).isZero();
            Playback.toggle(cursor);
            Playback.advance(3);
            assertThat(cursor.time()).isZero();
        });
    }

    @Test
    void playStopsWhenItsScenarioClosesAndLeavesTheNextAlone() throws Exception {
        TimeCursor other = open("b", 100);
        EventQueue.invokeAndWait(() -> {
            Playback.toggle(other);
            workspace.close(workspace.selected().orElseThrow());
            Playback.advance(3);
        });

        assertThat(Playback.isPlaying()).isFalse();
        assertThat(other.time()).isZero();
        assertThat(cursor.time()).isZero();
    }

    @Test
    void aLeapIsAShareOfTheRangeAndAtLeastARow() {
        cursor.leap(0.3);
        assertThat(cursor.time()).isEqualTo(30);
        cursor.leap(-0.01);
        assertThat(cursor.time()).isEqualTo(20);
    }

    @Test
    void theRangeFollowsACursorThatWouldLeaveIt() {
        cursor.zoomTo(20, 0);
        cursor.moveTo(15);
        assertThat(cursor.range()).isEqualTo(new Range(0, 20));
        cursor.moveTo(50);
        assertThat(cursor.range()).isEqualTo(new Range(40, 60));
        cursor.moveTo(99);
        assertThat(cursor.range()).isEqualTo(new Range(80, 100));
    }

    @Test
    void zoomingKeepsAMomentInItsPlaceBetweenTheLeastRangeAndTheFlight() {
        cursor.zoomBy(0.5, 20);
        assertThat(cursor.range()).isEqualTo(new Range(10, 60));
        cursor.zoomBy(1e-9, 20);
        assertThat(cursor.range().getLowerBound()).isCloseTo(19.998, within(1e-9));
        assertThat(cursor.range().getUpperBound()).isCloseTo(20.008, within(1e-9));
        cursor.zoomBy(1e9, 20);
        assertThat(cursor.range()).isEqualTo(FLIGHT);
    }

    @Test
    void panningStopsAtTheFlightsEnds() {
        cursor.zoomTo(10, 40);
        cursor.pan(5);
        assertThat(cursor.range()).isEqualTo(new Range(15, 45));
        cursor.pan(-50);
        assertThat(cursor.range()).isEqualTo(new Range(0, 30));
        cursor.pan(500);
        assertThat(cursor.range()).isEqualTo(new Range(70, 100));
        cursor.showAll();
        assertThat(cursor.range()).isEqualTo(FLIGHT);
    }

    @Test
    void eachScenarioHasItsOwnWhichOutlivesARunWithAShorterFlight() throws Exception {
        cursor.zoomTo(70, 90);
        cursor.moveTo(80);
        assertThat(open("b", 100).time()).isZero();

        assertThat(open("a", 50)).isSameAs(cursor);
        assertThat(cursor.time()).isEqualTo(50);
        assertThat(cursor.range()).isEqualTo(new Range(30, 50));

        closeAll();
        assertThat(TimeCursor.selected()).isEmpty();
    }

    /** Opens or runs again a scenario whose vehicle rises straight up until a time, and selects it. */
    private TimeCursor open(String name, int end) throws Exception {
        Files.writeString(
                folder.resolve(name + ".csv"),
                IntStream.rangeClosed(0, end)
                        .mapToObj(t -> t + "," + (6_378_137 + 5 * t * t) + ",0,0," + 10 * t + ",0,0")
                        .collect(Collectors.joining("\n", "t,x,y,z,vx,vy,vz\n", "\n")));
        Path file = Files.writeString(folder.resolve(name + ".ascent"), """
                launch: {latitude: 0, longitude: 0, height: 0, azimuth: 90}
                trajectory: {file: %s.csv}
                step: 10 s
                stations: [{name: S, latitude: 0, longitude: 1, height: 0}]
                """.formatted(name));
        CompletableFuture<RunState> ended = new CompletableFuture<>();
        CompletableFuture<TimeCursor> selected = new CompletableFuture<>();
        ChangeListener listener = event -> workspace
                .selected()
                .map(OpenScenario::state)
                .filter(state -> !(state instanceof RunState.Running))
                .ifPresent(ended::complete);
        EventQueue.invokeAndWait(() -> {
            workspace.select(workspace.open(file));
            workspace.addChangeListener(listener);
        });
        assertThat(ended.join()).isInstanceOf(RunState.Finished.class);
        EventQueue.invokeAndWait(() -> {
            workspace.removeChangeListener(listener);
            selected.complete(TimeCursor.selected().orElseThrow());
        });
        return selected.join();
    }
}

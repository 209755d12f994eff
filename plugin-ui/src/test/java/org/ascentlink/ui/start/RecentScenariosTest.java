package org.ascentlink.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openide.util.NbPreferences;

class RecentScenariosTest {
    @Test
    void keepsTheLastTenOnceEachWithTheLatestFirst() throws Exception {
        Preferences store = NbPreferences.root().node("recent-test");
        store.clear();
        IntStream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5)
                .forEach(number -> new RecentScenarios(store).note(Path.of("" + number)));
        assertThat(new RecentScenarios(store).files())
                .map(Path::toString)
                .containsExactly("5", "11", "10", "9", "8", "7", "6", "4", "3", "2");
        store.removeNode();
    }
}

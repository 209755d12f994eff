package org.ascentlink.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbPreferences;

/** The scenarios that were last selected, the latest first. */
final class RecentScenarios {
    private static final int MOST = 10;

    private final Preferences store;

    RecentScenarios(Preferences store) {
        this.store = store;
    }

    static RecentScenarios find() {
        return new RecentScenarios(
                NbPreferences.forModule(RecentScenarios.class).node("recent"));
    }

    List<Path> files() {
        return IntStream.range(0, MOST)
                .mapToObj(place -> store.get(Integer.toString(place), ""))
                .filter(file -> !file.isEmpty())
                .map(Path::of)
                .toList();
    }

    void note(Path file) {
        List<Path> files = Stream.concat(Stream.of(file), files().stream())
                .distinct()
                .limit(MOST)
                .toList();
        for (int place = 0; place < files.size(); place++) {
            store.put(Integer.toString(place), files.get(place).toString());
        }
    }
}

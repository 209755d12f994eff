package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.prefs.Preferences;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.text.InputException;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;

/** The user's folder of Orekit data, for scenarios that name none. Any thread may use it. */
public final class DataFolderSetting {
    private static final String KEY = "orekitData";

    private DataFolderSetting() {}

    public static Optional<Path> get() {
        return Optional.of(store().get(KEY, "")).filter(text -> !text.isEmpty()).map(Path::of);
    }

    /** A reader that takes this folder, if one is set. */
    public static ScenarioReader appliedTo(ScenarioReader reader) {
        return get().map(reader::withDefaultOrekitData).orElse(reader);
    }

    public static void set(Optional<Path> folder) {
        // The platform guards a put against its own delayed write of the old value, but not a removal.
        store().put(KEY, folder.map(Path::toString).orElse(""));
    }

    /** A mistake's text. If the mistake is in this folder, which no file names, it says where the folder is set. */
    @Messages({"# {0} - mistake", "setInOptions={0}\nThis folder is set under Tools > Options > Ascent Link."})
    public static String explain(InputException mistake) {
        String text = mistake.getLocalizedMessage();
        return get().equals(Optional.of(mistake.place().file())) ? Bundle.setInOptions(text) : text;
    }

    private static Preferences store() {
        return NbPreferences.forModule(DataFolderSetting.class);
    }
}

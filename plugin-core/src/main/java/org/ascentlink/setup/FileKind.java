package org.ascentlink.setup;

import java.util.Locale;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.text.Phrase;

/** What a file can hold. As a phrase, its title. */
public enum FileKind implements Phrase {
    TRAJECTORY("Trajectory"),
    ATTITUDE("Attitude"),
    MASK("Mask"),
    STATIONS("Station list"),
    PATTERN("Gain pattern"),
    PLUME("Plume loss");

    private final String english;

    FileKind(String english) {
        this.english = english;
    }

    /** Takes {@link Keys#TRAJECTORY} or {@link Keys#ATTITUDE}. */
    static FileKind of(Key.Block block) {
        return block.equals(Keys.ATTITUDE) ? ATTITUDE : TRAJECTORY;
    }

    /** As a command line spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The block whose options say how to read it. A mask and a list take those that concern any table. */
    Key.Block block() {
        return this == ATTITUDE ? Keys.ATTITUDE : Keys.TRAJECTORY;
    }

    @Override
    public String english() {
        return english;
    }
}

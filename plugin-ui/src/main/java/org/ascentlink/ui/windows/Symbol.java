package org.ascentlink.ui.windows;

import java.util.Locale;
import javax.swing.Icon;
import org.ascentlink.analysis.Verdict;
import org.openide.util.ImageUtilities;

/** The 16-pixel icons. Those that carry a verdict differ in shape as well as in colour. */
public enum Symbol {
    SCENARIO,
    FLIGHT,
    ORBIT,
    ANTENNA,
    LINK,
    STATION,
    RELAY,
    PROPERTIES,
    EVENT,
    PASS,
    FAIL,
    NOT_JUDGED,
    ERROR,
    WARNING,
    INFO;

    public static final String FOLDER = "org/ascentlink/ui/icons/";

    public static Symbol verdict(boolean passed) {
        return passed ? PASS : FAIL;
    }

    public static Symbol verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case NOT_JUDGED -> NOT_JUDGED;
        };
    }

    public String resource() {
        return FOLDER + name().toLowerCase(Locale.ROOT) + ".png";
    }

    public Icon icon() {
        return ImageUtilities.loadImageIcon(resource(), false);
    }
}

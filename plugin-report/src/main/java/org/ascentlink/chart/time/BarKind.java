package org.ascentlink.chart.time;

import java.awt.Color;
import java.util.stream.Stream;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.Caption;
import org.ascentlink.chart.Theme;
import org.ascentlink.text.Phrase;

/** What a bar of time stands for. The kinds differ in thickness or in being hollow, as well as in colour. */
public enum BarKind {
    VISIBLE(Quantity.VISIBLE, Theme.BACKGROUND, 0.25),
    TRACKABLE(Quantity.TRACKABLE, 2, 0.5),
    IN_BEAM(Quantity.IN_BEAM, 3, 0.8),
    CLOSED(Quantity.CLOSED, 0, 0.8),
    COVER(Caption.REQUIRED_COVER, 5, 0.35),
    SERVING(Caption.SERVING, 0, 0.95),
    OVERLAP(Caption.OVERLAP, 4, 0.6),
    GAP(Caption.GAP, 1, 0.95),
    TOO_FEW(Caption.TOO_FEW, 1, 0.5);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a constant of an enum.
    public final Phrase title;

    private final int pen;

    /** As a share of the row's height. */
    public final double thickness;

    BarKind(Phrase title, int pen, double thickness) {
        this.title = title;
        this.pen = pen;
        this.thickness = thickness;
    }

    /** That of a condition's arcs. */
    public static BarKind of(Quantity condition) {
        return Stream.of(values())
                .filter(kind -> kind.title.equals(condition))
                .findFirst()
                .orElseThrow();
    }

    public Color edge(Theme theme) {
        return theme.colour(pen);
    }

    boolean isHollow() {
        return this == IN_BEAM || this == SERVING || this == GAP;
    }

    public Color fill(Theme theme) {
        return isHollow() ? Theme.veiled(edge(theme), 0.2) : edge(theme);
    }
}

package org.ascentlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A header of two rows, whose upper cells are merged over groups of columns, as Position (km) is over X, Y and Z. */
final class GroupedHeading {
    /** Words for a group that add nothing to its columns' names. One that may name a frame stays. */
    private static final Pattern IDLE = Pattern.compile(
            "(?i)\\b(?:attitude|orientation|euler|angles?|quaternions?|coordinates|location|gps|gnss)\\b|姿态角?|欧拉角|四元数|大地坐标|地理坐标");

    private static final Pattern SPEED = Pattern.compile("(?i)\\b(?:velocity|velocities|speed)\\b|速度");

    private GroupedHeading() {}

    /** Empty where the upper row is a title, or either is anything else than names. */
    static Optional<List<String>> names(Row upper, Row lower, Separator separator) {
        if (separator == Separator.SPACES
                || upper.line() + 1 != lower.line()
                || upper.width() < 2
                || !isNames(upper)
                || !isNames(lower)) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>();
        String group = "";
        boolean merged = false;
        for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
            String above = Cells.shown(upper.cell(column), Cells.LONGEST_VALUE);
            String name = lower.cell(column);
            // A merged cell has its text in its first column only, or in each.
            boolean spread = !name.isEmpty() && (above.isEmpty() || above.equals(group));
            merged |= spread && !group.isEmpty();
            group = spread ? group : above;
            names.add(name.isEmpty() || name.equals(group) ? group : joined(group, name));
        }
        return merged ? Optional.of(names) : Optional.empty();
    }

    private static boolean isNames(Row row) {
        return !row.isComment() && row.values() == 0 && !Heading.isUnits(row.cells());
    }

    private static String joined(String group, String name) {
        String words = IDLE.matcher(group).replaceAll("");
        if (name.matches("(?is)v.*|.*速度.*")) {
            words = SPEED.matcher(words).replaceAll("");
        }
        String unit = new Label(words).unitInBrackets();
        String bare = unit.isEmpty() ? words : words.replaceFirst("[(\\[（【][^(\\[（【]*$", "");
        return (bare.strip() + " " + name + (unit.isEmpty() ? "" : " (" + unit + ")")).strip();
    }
}

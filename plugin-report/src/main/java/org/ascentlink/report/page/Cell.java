package org.ascentlink.report.page;

import java.util.List;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.arcs.Verdicts;

/**
 * A short text in a table or by a heading.
 *
 * @param style its classes in the style sheet
 * @param note follows it in small print
 * @param target the id of the heading that it leads to
 */
public record Cell(String text, String style, String note, String target) {
    public static Cell of(String text) {
        return new Cell(text, "", "", "");
    }

    /** Such as {@code ✓ Pass}, in the verdict's colour. */
    public static Cell of(Verdict verdict) {
        return of(Verdicts.marked(verdict, verdict.text())).styled(verdict.key());
    }

    public static List<Cell> of(List<String> texts) {
        return texts.stream().map(Cell::of).toList();
    }

    public Cell styled(String more) {
        return new Cell(text, (style + " " + more).strip(), note, target);
    }

    public Cell noted(String words) {
        return new Cell(text, style, words, target);
    }

    public Cell leadingTo(String id) {
        return new Cell(text, style, note, id);
    }
}

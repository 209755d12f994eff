package org.ascentlink.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ascentlink.analysis.Verdict;
import org.ascentlink.chart.Svg;

/** A document, filled from top to bottom. It numbers its sections, figures and tables, and no text in it is markup. */
public final class Page {
    /** A table with no more rows is not split between printed pages. */
    private static final int FEW_ROWS = 14;

    /** What a template prints. It is made only when it is written, so that one figure at a time is in memory. */
    private record Block(String template, Supplier<Object> content) {}

    record Heading(String id, int level, String number, String title, List<Cell> verdict, String style) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final Map<String, String> references = new HashMap<>();
    private String major = "";
    private int sections;
    private char nextAppendix = 'A';
    private int subsections;
    private int figures;
    private int tables;

    /** Starts the document. A printed page has {@code foot} beside its number. */
    public Page(String title, String foot) {
        add(
                "start",
                () -> Map.of(
                        "language", PageText.LANGUAGE.text(),
                        "title", title,
                        "style", resource("report.css"),
                        "foot",
                                foot.codePoints()
                                        .mapToObj(letter -> "\\" + Integer.toHexString(letter) + " ")
                                        .collect(Collectors.joining())));
    }

    /** Each of the {@code block}'s cells is a label, with its value as the note. */
    public void header(String kind, String name, String remark, List<Cell> block) {
        add("header", () -> Map.of("kind", kind, "name", name, "remark", remark, "block", block));
    }

    /** The id is for links to it, and is unique in the document. */
    public void section(String id, String title) {
        major = String.valueOf(++sections);
        subsections = 0;
        heading(new Heading(id, 2, major, title, List.of(), ""), PageText.SECTION.text(major));
    }

    /** A section with a letter, which starts a printed page. */
    public void appendix(String id, String title) {
        major = String.valueOf(nextAppendix++);
        subsections = 0;
        String number = PageText.APPENDIX.text(major);
        heading(new Heading(id, 2, number, title, List.of(), "appendix"), number);
    }

    public void subsection(String id, String title) {
        subsection(id, title, Optional.empty());
    }

    public void subsection(String id, String title, Optional<Verdict> verdict) {
        String number = major + "." + ++subsections;
        heading(
                new Heading(id, 3, number, title, verdict.map(Cell::of).stream().toList(), ""),
                PageText.SECTION.text(number));
    }

    private void heading(Heading heading, String reference) {
        if (references.put(heading.id(), reference) != null) {
            throw new IllegalArgumentException("two headings have the id " + heading.id());
        }
        headings.add(heading);
        add("heading", () -> heading);
    }

    /** Lists every heading, the later ones too, on a new printed page. */
    public void contents() {
        add("contents", () -> Map.of("title", PageText.CONTENTS.text(), "headings", headings));
    }

    public void text(String text) {
        paragraph("", List.of(), text);
    }

    /** In small print. */
    public void note(String text) {
        paragraph("aside", List.of(), text);
    }

    /** A paragraph with classes of the style sheet, behind any marks such as a verdict. */
    public void paragraph(String style, List<Cell> marks, String text) {
        add("paragraph", () -> Map.of("style", style, "marks", marks, "cell", Cell.of(text)));
    }

    /** A sentence that leads to a heading, earlier or later, and is given its name, such as "section 4". */
    public void pointer(String id, UnaryOperator<String> sentence) {
        add(
                "paragraph",
                () -> Map.of(
                        "style", "aside",
                        "marks", List.of(),
                        "cell",
                                Cell.of(sentence.apply(Objects.requireNonNull(references.get(id), id)))
                                        .leadingTo(id)));
    }

    /** One with no rows is left out. */
    public void table(Table table) {
        if (table.isEmpty()) {
            return;
        }
        String number = PageText.TABLE.text(++tables);
        add(
                "table",
                () -> Map.of(
                        "number", number,
                        "caption", table.caption,
                        "style", (table.style + (table.rows.size() > FEW_ROWS ? "" : " whole")).strip(),
                        "folded", table.folded,
                        "headings", table.headings,
                        "rows", table.rows,
                        "notes", table.notes));
    }

    public void figure(Supplier<Drawing> figure) {
        figure("", figure);
    }

    /** The caption names the {@code part} of the flight that is shown, unless that is empty. */
    public void figure(String part, Supplier<Drawing> figure) {
        int number = ++figures;
        add("figure", () -> {
            Drawing drawing = figure.get();
            String title = drawing.chart().getTitle().getText();
            drawing.chart().getTitle().setVisible(false);
            return Map.of(
                    "number",
                    PageText.FIGURE.text(number),
                    "style",
                    drawing.width() < Drawing.WIDTH ? "half" : "",
                    "caption",
                    part.isEmpty() ? title : PageText.QUALIFIED.text(title, part),
                    "svg",
                    Svg.of(drawing.chart(), drawing.width(), drawing.height(), "figure-" + number));
        });
    }

    private void add(String template, Supplier<Object> content) {
        blocks.add(new Block(template, content));
    }

    /** Writes a page that declares itself UTF-8, and leaves the writer open. */
    public void write(Writer out) throws IOException {
        Mustache.Compiler compiler = Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(
                        name -> new StringReader(resource(name + ".mustache").strip()));
        Map<String, Template> templates = new HashMap<>();
        try {
            for (Block block : blocks) {
                templates
                        .computeIfAbsent(block.template(), name -> compiler.compile(resource(name + ".mustache")))
                        .execute(block.content().get(), out);
            }
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.write("</body>\n</html>\n");
    }

    private static String resource(String name) {
        return Resources.text(Page.class, name);
    }
}

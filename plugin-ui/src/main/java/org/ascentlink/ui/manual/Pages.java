package org.ascentlink.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.ImageIcon;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual's Markdown, which the build copies beside this class, as the HTML that Swing can show. */
final class Pages {
    /** In pixels. Swing cannot fit a picture to its window. */
    static final int WIDEST_IMAGE = 860;

    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Pattern HEADING = Pattern.compile("(<h\\d>)(.*?)(?=</h\\d>)");
    private static final Pattern IMAGE = Pattern.compile("<img src=\"(.*?)\"");
    private static final Pattern LINK = Pattern.compile("<a href=\"(.*?)\">(.*?)</a>", Pattern.DOTALL);

    private Pages() {}

    /** The page with the table of contents. A page's address is its path in the source tree. */
    static URI first(Locale locale) {
        return URI.create(locale.getLanguage().equals("zh") ? "README.zh-CN.md" : "README.md");
    }

    /** Its links are addresses of pages. One to anything else, such as the web or an example, is plain text. */
    static String html(URI page) throws IOException {
        String html;
        try (InputStream in = find(page)
                .orElseThrow(() -> new NoSuchFileException(page.getPath()))
                .openStream()) {
            html = HtmlRenderer.builder()
                    .extensions(TABLES)
                    .escapeHtml(true)
                    .build()
                    .render(Parser.builder()
                            .extensions(TABLES)
                            .build()
                            .parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
        html = replace(LINK, html, link -> link(page, link));
        html = replace(
                HEADING,
                html,
                heading ->
                        heading.group(1) + "<a name=\"" + anchor(heading.group(2)) + "\">" + heading.group(2) + "</a>");
        html = replace(IMAGE, html, image -> find(page.resolve(image.group(1)))
                .map(Pages::image)
                .orElse("<img"));
        return html.replace("<table>", "<table cellspacing=\"0\">");
    }

    private static String replace(Pattern pattern, String html, Function<MatchResult, String> by) {
        return pattern.matcher(html).replaceAll(match -> Matcher.quoteReplacement(by.apply(match)));
    }

    private static String link(URI page, MatchResult link) {
        URI target = page.resolve(link.group(1));
        return !target.isAbsolute() && find(target).isPresent()
                ? "<a href=\"" + target + "\">" + link.group(2) + "</a>"
                : link.group(2);
    }

    private static String image(URL file) {
        ImageIcon picture = new ImageIcon(file);
        int width = Math.min(WIDEST_IMAGE, picture.getIconWidth());
        return "<img src=\"" + file + "\" width=\"" + width + "\" height=\""
                + picture.getIconHeight() * width / picture.getIconWidth() + "\"";
    }

    /** As the manual's links spell a heading: in lower case, with hyphens for spaces, and without punctuation. */
    private static String anchor(String heading) {
        return heading.replaceAll("<.*?>|&\\w+;|[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-')
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<URL> find(URI address) {
        return Optional.ofNullable(Pages.class.getResource("pages/" + address.getPath()));
    }
}

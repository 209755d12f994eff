package org.ascentlink.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final Pattern LINK = Pattern.compile("href=\"(.*?)\"");

    @Test
    void everyPageIsReachedInBothLanguagesAndEveryLinkFindsItsHeading() throws Exception {
        Map<String, String> pages = new HashMap<>();
        Deque<URI> links = new ArrayDeque<>(List.of(Pages.first(Locale.CHINA)));
        List<URI> lost = new ArrayList<>();
        while (!links.isEmpty()) {
            URI link = links.pop();
            String html = pages.get(link.getPath());
            if (html == null) {
                html = Pages.html(link);
                pages.put(link.getPath(), html);
                assertThat(html).as("pictures of %s", link).doesNotContain("<img alt");
                LINK.matcher(html).results().forEach(next -> links.add(URI.create(next.group(1))));
            }
            if (link.getFragment() != null && !html.contains("<a name=\"" + link.getFragment() + "\">")) {
                lost.add(link);
            }
        }
        assertThat(lost).isEmpty();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("ascentlink.root"), "docs"))) {
            assertThat(pages.keySet())
                    .contains(Pages.first(Locale.UK).getPath())
                    .containsAll(files.filter(Files::isRegularFile)
                            .map(file -> "docs/" + file.getFileName())
                            .toList());
        }
    }
}

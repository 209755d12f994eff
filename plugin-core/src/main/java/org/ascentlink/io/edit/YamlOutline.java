package org.ascentlink.io.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ascentlink.io.schema.ScenarioYaml;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Finds where each node of valid YAML is written. The library's own tree forgets where the aliases stand. */
final class YamlOutline {
    private static final Set<String> NULLS = Set.of("", "~", "null");

    private final String text;
    private final int[] offsets;
    private final Iterator<Event> events;
    private final Map<Anchor, YamlNode> anchored = new HashMap<>();
    private final List<YamlNode.Alias> aliases = new ArrayList<>();
    private final YamlNode root;

    /** How far the text has been taken up by nodes. */
    private int reached;

    YamlOutline(String text) {
        this.text = text;
        // The library counts code points, and a string counts chars.
        offsets = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
                .toArray();
        events = new Parse(ScenarioYaml.SETTINGS).parseString(text).iterator();
        Event event = events.next();
        while (!(event instanceof NodeEvent) && events.hasNext()) {
            event = events.next();
        }
        root = event instanceof NodeEvent first
                ? node(first)
                : new YamlNode.Scalar(text.length(), text.length(), "", true);
    }

    YamlNode root() {
        return root;
    }

    List<YamlNode.Alias> aliases() {
        return aliases;
    }

    private YamlNode node(NodeEvent event) {
        int start = offset(event.getStartMark());
        YamlNode node;
        if (event instanceof CollectionStartEvent opening) {
            node = group(opening, start);
        } else {
            reached = offset(event.getEndMark());
            // A scalar after | or > takes in the line breaks that follow it.
            while (reached > start && Character.isWhitespace(text.charAt(reached - 1))) {
                reached--;
            }
            if (!(event instanceof ScalarEvent scalar)) {
                YamlNode meant = Objects.requireNonNull(anchored.get(((AliasEvent) event).getAlias()));
                aliases.add(new YamlNode.Alias(start, reached, meant));
                return aliases.get(aliases.size() - 1);
            }
            node = new YamlNode.Scalar(
                    start, reached, scalar.getValue(), scalar.isPlain() && NULLS.contains(scalar.getValue()));
        }
        event.getAnchor().ifPresent(anchor -> anchored.put(anchor, node));
        return node;
    }

    private YamlNode group(CollectionStartEvent opening, int start) {
        boolean isList = opening instanceof SequenceStartEvent;
        List<YamlNode.Member> members = new ArrayList<>();
        reached = start;
        Event event = events.next();
        for (; event instanceof NodeEvent next; event = events.next()) {
            if (isList) {
                int at = opening.isFlow() ? offset(next.getStartMark()) : nextDash();
                members.add(new YamlNode.Member(members.size(), at, node(next)));
            } else {
                YamlNode key = node(next);
                members.add(new YamlNode.Member(key.data(), key.start(), node((NodeEvent) events.next())));
            }
        }
        if (opening.isFlow()) {
            reached = offset(event.getEndMark());
        }
        return new YamlNode.Group(start, reached, isList, opening.isFlow(), members);
    }

    private int nextDash() {
        return YamlSpacing.next(text, reached, '-');
    }

    private int offset(Optional<Mark> mark) {
        return offsets[mark.orElseThrow().getIndex()];
    }
}

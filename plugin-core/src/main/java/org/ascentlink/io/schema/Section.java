package org.ascentlink.io.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** One YAML mapping that has all of its required keys and no unknown one. Each fault in it names its line and key. */
public final class Section {

    private final Place place;
    private final Section top;
    private final Map<String, NodeTuple> entries = new HashMap<>();

    Section(Node node, List<Key> keys, Place place) throws InputException {
        this(node, keys, place, null);
    }

    private Section(Node node, List<Key> keys, Place place, @Nullable Section top) throws InputException {
        this.place = place;
        this.top = top == null ? this : top;
        List<String> known = keys.stream().map(Key::name).toList();
        if (!(node instanceof MappingNode mapping)) {
            throw new InputException(
                    place, oddSpace(node).orElse(SchemaFault.NEEDS_KEYS.with(String.join(", ", known))));
        }
        for (NodeTuple entry : mapping.getValue()) {
            String name = text(entry.getKeyNode(), new Place(place.file(), line(entry.getKeyNode()), place.key()));
            Place at = placeOf(name, entry.getKeyNode());
            if (!known.contains(name)) {
                throw new InputException(
                        at,
                        oddSpace(entry.getKeyNode())
                                .orElse(SchemaFault.UNKNOWN_KEY.with(name, Spelling.nearest(name, known))));
            }
            NodeTuple first = entries.put(name, entry);
            if (first != null) {
                throw new InputException(at, SchemaFault.REPEATED_KEY.with(line(first.getKeyNode())));
            }
        }
        for (Key key : keys) {
            if (key.required() && !entries.containsKey(key.name())) {
                throw missing(key);
            }
        }
    }

    /** The section that this one is in, or is. */
    Section top() {
        return top;
    }

    public boolean has(Key key) {
        return entries.containsKey(key.name());
    }

    /** Where a key stands or, if it is absent, where this section does. */
    public Place place(Key key) {
        NodeTuple entry = entries.get(key.name());
        return entry == null ? place : placeOf(key.name(), entry.getKeyNode());
    }

    public InputException fault(Key key, Message cause) {
        return new InputException(place(key), cause);
    }

    public InputException missing(Key key) {
        return new InputException(place, SchemaFault.MISSING_KEY.with(key.name()));
    }

    /** The stated value or, failing that, the key's preset. */
    public <T> T get(Key.Value<T> key) throws InputException {
        return has(key) || key.preset().isEmpty()
                ? key.syntax().read(node(key), place(key))
                : key.syntax().parse(key.preset(), place(key));
    }

    public <T> Optional<T> find(Key.Value<T> key) throws InputException {
        return has(key) ? Optional.of(get(key)) : Optional.empty();
    }

    public Section get(Key.Block key) throws InputException {
        return new Section(node(key), key.keys(), place(key), top);
    }

    public Optional<Section> find(Key.Block key) throws InputException {
        return has(key) && !isNull(node(key)) ? Optional.of(get(key)) : Optional.empty();
    }

    /** None where an optional key is absent. */
    public List<Section> get(Key.Blocks key) throws InputException {
        List<Section> sections = new ArrayList<>();
        for (Node item : has(key) && !isNull(node(key)) ? items(key) : List.<Node>of()) {
            sections.add(
                    new Section(item, key.keys(), placeOf(key.name() + "[" + (sections.size() + 1) + "]", item), top));
        }
        if (sections.isEmpty() && key.required()) {
            throw fault(key, SchemaFault.EMPTY_LIST.with());
        }
        return sections;
    }

    /** None where the key is absent. One name may stand without brackets. */
    public List<String> get(Key.Names key) throws InputException {
        List<String> names = new ArrayList<>();
        if (has(key)) {
            for (Node item : node(key) instanceof ScalarNode one ? List.<Node>of(one) : items(key)) {
                names.add(text(item, place(key)));
            }
            if (names.isEmpty()) {
                throw fault(key, SchemaFault.EMPTY_LIST.with());
            }
        }
        return names;
    }

    private List<Node> items(Key key) throws InputException {
        if (node(key) instanceof SequenceNode list) {
            return list.getValue();
        }
        throw fault(key, oddSpace(node(key)).orElse(SchemaFault.NEEDS_LIST.with()));
    }

    private Node node(Key key) throws InputException {
        NodeTuple entry = entries.get(key.name());
        if (entry == null) {
            throw missing(key);
        }
        return entry.getValueNode();
    }

    private Place placeOf(String name, Node node) {
        return new Place(place.file(), line(node), place.key().isEmpty() ? name : place.key() + "." + name);
    }

    /** To YAML such a space is a letter, so it joins an indent, a dash or a value to a key. */
    private static Optional<Message> oddSpace(Node node) {
        if (node instanceof MappingNode mapping && !mapping.getValue().isEmpty()) {
            return oddSpace(mapping.getValue().get(0).getKeyNode());
        }
        return node instanceof ScalarNode scalar ? PastedText.oddSpace(scalar.getValue()) : Optional.empty();
    }

    private static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    // As typed: YAML's own guess at a type would turn a station named 007 into 7.
    static String text(Node node, Place place) throws InputException {
        if (!(node instanceof ScalarNode scalar)) {
            throw new InputException(place, SchemaFault.NEEDS_VALUE.with());
        }
        if (scalar.getValue().isBlank()) {
            throw new InputException(place, SchemaFault.NO_VALUE.with());
        }
        return scalar.getValue().strip();
    }

    static int line(Node node) {
        return line(node.getStartMark());
    }

    static int line(Optional<Mark> mark) {
        return mark.map(known -> known.getLine() + 1).orElse(0);
    }
}

package org.ascentlink.io.schema;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses a scenario's text into its top {@link Section}. */
public final class ScenarioYaml {

    /** Aliases are bounded by what they unfold to. With a small buffer, a long value would take quadratic time. */
    public static final LoadSettings SETTINGS = LoadSettings.builder()
            .setCodePointLimit(TextFile.MOST_SCENARIO_BYTES)
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setBufferSize(1 << 16)
            .build();

    private ScenarioYaml() {}

    /** Passes text that is YAML with keys at its top, or nothing at all, whatever its keys and values are. */
    public static void checkEditable(String text, Path file) throws InputException {
        Node root = compose(text, file).orElse(null);
        if (root != null && !(root instanceof MappingNode)) {
            throw new InputException(
                    Place.of(file),
                    SchemaFault.NEEDS_KEYS.with(
                            Keys.SCENARIO.stream().map(Key::name).toList()));
        }
    }

    public static Section parse(String text, Path file) throws InputException {
        Node root = compose(text, file).orElseThrow(() -> new InputException(Place.of(file), SchemaFault.EMPTY.with()));
        // Before the keys are checked: a newer format has keys that this release does not know.
        if (root instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key
                        && key.getValue().equals(Keys.FORMAT.name())) {
                    Place place = new Place(file, Section.line(key), key.getValue());
                    checkFormat(Section.text(entry.getValueNode(), place), place);
                }
            }
        }
        return new Section(root, Keys.SCENARIO, Place.of(file));
    }

    /** A text that holds one of a scenario's blocks and perhaps the launch, and nothing else. */
    public static Section parse(String text, Path file, Key.Block block) throws InputException {
        Key launch = new Key.Block(Keys.LAUNCH.name(), false, Keys.LAUNCH.keys());
        return new Section(compose(text, file).orElseThrow(), List.of(Keys.FORMAT, launch, block), Place.of(file))
                .get(block);
    }

    private static Optional<Node> compose(String text, Path file) throws InputException {
        try {
            checkDepth(text, file);
            Optional<Node> root = new Compose(SETTINGS).composeString(text);
            if (root.isPresent() && new Unfolding().exceeds(root.get(), 0)) {
                throw new InputException(
                        Place.of(file), SchemaFault.TOO_TANGLED.with(Unfolding.DEEPEST, Unfolding.MOST_NODES));
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            Place place = Place.of(file, Section.line(e.getProblemMark()));
            throw PastedText.fault(text, file, place.line())
                    .orElseGet(() -> new InputException(place, SchemaFault.NOT_YAML.with(e.getProblem()), e));
        } catch (ReaderException e) {
            int line = (int) text.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new InputException(
                    Place.of(file, line),
                    SchemaFault.CONTROL_CHARACTER.with(String.format(Locale.ROOT, "U+%04X", e.getCodePoint())),
                    e);
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The last two come from escapes that name no character.
            throw new InputException(Place.of(file), SchemaFault.NOT_YAML.with(String.valueOf(e.getMessage())), e);
        }
    }

    /** By the parser's events, since the composer would overflow the stack. */
    private static void checkDepth(String text, Path file) throws InputException {
        int depth = 0;
        for (Event event : new Parse(SETTINGS).parseString(text)) {
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > Unfolding.DEEPEST) {
                throw new InputException(
                        Place.of(file, Section.line(event.getStartMark())),
                        SchemaFault.TOO_TANGLED.with(Unfolding.DEEPEST, Unfolding.MOST_NODES));
            }
        }
    }

    /** Walks a tree with its aliases unfolded, which a few lines can make endless. */
    private static final class Unfolding {
        static final int DEEPEST = 20;
        static final int MOST_NODES = 2_000_000;

        private int nodes;

        boolean exceeds(Node node, int depth) {
            if (depth > DEEPEST || ++nodes > MOST_NODES) {
                return true;
            }
            if (node instanceof MappingNode mapping) {
                return mapping.getValue().stream()
                        .anyMatch(entry ->
                                exceeds(entry.getKeyNode(), depth + 1) || exceeds(entry.getValueNode(), depth + 1));
            }
            return node instanceof SequenceNode list
                    && list.getValue().stream().anyMatch(item -> exceeds(item, depth + 1));
        }
    }

    private static void checkFormat(String format, Place place) throws InputException {
        if (!format.matches("[1-9]\\d*")) {
            throw new InputException(place, SchemaFault.BAD_FORMAT.with(format, Keys.CURRENT_FORMAT));
        }
        if (format.length() > 9 || Integer.parseInt(format) > Keys.CURRENT_FORMAT) {
            throw new InputException(place, SchemaFault.NEWER_FORMAT.with(format, Keys.CURRENT_FORMAT));
        }
    }
}

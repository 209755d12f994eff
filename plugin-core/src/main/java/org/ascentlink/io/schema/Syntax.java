package org.ascentlink.io.schema;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ascentlink.io.table.LiftOff;
import org.ascentlink.io.units.Measure;
import org.ascentlink.scenario.Step;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** How the text of one value is read. */
public sealed interface Syntax<T> {

    T parse(String text, Place place) throws InputException;

    default T read(Node node, Place place) throws InputException {
        return parse(Section.text(node, place), place);
    }

    /** All that may be written, where that is a short list. An editor offers these. */
    default List<String> words() {
        return List.of();
    }

    /** Any text. */
    record Text() implements Syntax<String> {
        @Override
        public String parse(String text, Place place) {
            return text;
        }
    }

    /** The name of an item in the top-level list that has this key. */
    record NameIn(String list) implements Syntax<String> {
        @Override
        public String parse(String text, Place place) {
            return text;
        }
    }

    /** On or off. */
    record Flag() implements Syntax<Boolean> {
        @Override
        public List<String> words() {
            return List.of("true", "false");
        }

        @Override
        public Boolean parse(String text, Place place) throws InputException {
            if (!text.matches("(?i)true|false|yes|no|on|off")) {
                throw new InputException(place, SchemaFault.NOT_A_CHOICE.with(text, words()));
            }
            return isOn(text);
        }

        public static boolean isOn(String text) {
            return text.matches("(?i)true|yes|on");
        }
    }

    /** A number with a unit, read as SI units, radians or dBW. */
    record Amount(Measure measure) implements Syntax<Double> {
        @Override
        public Double parse(String text, Place place) throws InputException {
            return measure.parse(text, place);
        }
    }

    /** A constant of an enum, written in lower case with hyphens, and with signs for PLUS and MINUS. */
    record Choice<E extends Enum<E>>(List<E> choices) implements Syntax<E> {

        @Override
        public List<String> words() {
            return choices.stream()
                    .map(choice -> choice.name()
                            .toLowerCase(Locale.ROOT)
                            .replace("plus_", "+")
                            .replace("minus_", "-")
                            .replace('_', '-'))
                    .toList();
        }

        @Override
        public E parse(String text, Place place) throws InputException {
            int index = words().indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new InputException(place, SchemaFault.NOT_A_CHOICE.with(text, String.join(", ", words())));
            }
            return choices.get(index);
        }
    }

    /** A path, relative to the file that states it. */
    record File() implements Syntax<Path> {
        @Override
        public Path parse(String text, Place place) throws InputException {
            try {
                // A scenario written on Windows must open elsewhere too.
                return place.file().resolveSibling(text.replace('\\', '/'));
            } catch (InvalidPathException e) {
                throw new InputException(place, SchemaFault.NOT_A_PATH.with(text), e);
            }
        }
    }

    /** ISO 8601; UTC unless it has an offset. */
    record Date() implements Syntax<Instant> {
        @Override
        public Instant parse(String text, Place place) throws InputException {
            try {
                TemporalAccessor date = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                        text.replaceFirst(" ", "T"), OffsetDateTime::from, LocalDateTime::from);
                return date instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(date);
            } catch (DateTimeParseException e) {
                throw new InputException(place, SchemaFault.NOT_A_DATE.with(text), e);
            }
        }
    }

    /** A time as a flight file would write it. */
    record FileTime() implements Syntax<LiftOff> {
        @Override
        public LiftOff parse(String text, Place place) throws InputException {
            return LiftOff.of(text, place);
        }
    }

    /** Names of the user's own, each with a value: a mapping, or on one line {@code UNIT=A1, FIX=3}. */
    record Pairs() implements Syntax<Map<String, String>> {
        @Override
        public Map<String, String> parse(String text, Place place) throws InputException {
            String mapping =
                    text.startsWith("{") ? text : "{" + text.replace('，', ',').replaceAll("[=：]", ": ") + "}";
            try {
                return read(
                        new Compose(LoadSettings.builder().build())
                                .composeString(mapping.length() > 1000 ? "{}" : mapping)
                                .orElseThrow(),
                        place);
            } catch (YamlEngineException | InputException e) {
                throw new InputException(place, SchemaFault.NEEDS_PAIRS.with("{UNIT: A1}"), e);
            }
        }

        @Override
        public Map<String, String> read(Node node, Place place) throws InputException {
            if (node instanceof ScalarNode) {
                return parse(Section.text(node, place), place);
            }
            if (!(node instanceof MappingNode mapping) || mapping.getValue().isEmpty()) {
                throw new InputException(place, SchemaFault.NEEDS_PAIRS.with("{UNIT: A1}"));
            }
            Map<String, String> pairs = new LinkedHashMap<>();
            for (NodeTuple pair : mapping.getValue()) {
                if (pairs.put(Section.text(pair.getKeyNode(), place), Section.text(pair.getValueNode(), place))
                        != null) {
                    throw new InputException(place, SchemaFault.REPEATED_KEY.with(Section.line(node)));
                }
            }
            return pairs;
        }
    }

    /** A time, or {@code input}. */
    record OutputStep() implements Syntax<Step> {
        @Override
        public Step parse(String text, Place place) throws InputException {
            return text.equalsIgnoreCase("input")
                    ? Step.INPUT
                    : Step.every(Measure.TIME.aboveZero().atLeast(1e-6).parse(text, place));
        }
    }
}

package org.ascentlink.io.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ascentlink.io.edit.YamlNode.Group;
import org.ascentlink.io.edit.YamlNode.Member;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.ScenarioYaml;
import org.ascentlink.text.InputException;

/**
 * A scenario's text, to read and change by address. It is immutable, and a change touches only the characters that it
 * must. The text is valid YAML, but need not be a valid scenario: a key may be missing, unknown or wrong.
 *
 * <p>Data are text, as typed and with its unit, or lists and ordered maps of data. A change to something that is
 * shared through an alias first gives each alias a copy of its own, so that nothing else changes with it.
 */
public final class ScenarioText {
    private final String text;
    private final YamlOutline outline;

    private ScenarioText(String text) {
        this.text = text;
        outline = new YamlOutline(text);
    }

    /** The file only names the place of a fault. */
    public static ScenarioText of(String text, Path file) throws InputException {
        ScenarioYaml.checkEditable(text, file);
        return new ScenarioText(text);
    }

    /** A new scenario that states its format and nothing else. */
    public static ScenarioText blank() {
        return new ScenarioText(Keys.FORMAT.name() + ": " + Keys.CURRENT_FORMAT + "\n");
    }

    public String text() {
        return text;
    }

    /** Empty where the file states nothing. */
    public Optional<Object> data(Address address) {
        return node(address)
                .filter(node -> !(node instanceof YamlNode.Scalar scalar && scalar.isNull()))
                .map(YamlNode::data);
    }

    /** Empty unless one value is stated. */
    public Optional<String> value(Address address) {
        return data(address).filter(String.class::isInstance).map(value -> value.toString()
                .strip());
    }

    /** The values in a list; one value counts as a list of one. */
    public List<String> values(Address address) {
        return value(address).map(List::of).orElseGet(() -> IntStream.range(0, size(address))
                .mapToObj(index -> value(address.item(index)))
                .flatMap(Optional::stream)
                .toList());
    }

    /** The number of a list's items; 0 where there is no list. */
    public int size(Address address) {
        return group(address)
                .filter(Group::isList)
                .map(list -> list.members().size())
                .orElse(0);
    }

    /** Where in the text an address stands or, if it is not stated, the nearest one above it. */
    public int offset(Address address) {
        return address.steps().isEmpty()
                ? 0
                : member(address).map(Member::start).orElseGet(() -> offset(address.parent()));
    }

    /** States data at an address, with any keys above it that are missing. A list's next index adds an item. */
    public ScenarioText with(Address address, Object data) {
        if (data(address).equals(Optional.of(data))) {
            return this;
        }
        ScenarioText own = unshared(address);
        Splices splices = new Splices(own.text);
        if (address.steps().isEmpty()) {
            // Only a file with no keys yet comes here.
            YamlNode root = own.outline.root();
            String start = text.isEmpty() || root.start() == YamlSpacing.lineStart(text, root.start()) ? "" : "\n";
            return new ScenarioText(
                    splices.replace(root.start(), root.end(), start + YamlWriter.entries((Map<?, ?>) data, "") + "\n"));
        }
        Object step = address.steps().get(address.steps().size() - 1);
        Group parent = own.group(address.parent())
                .filter(group -> group.isList() == step instanceof Integer
                        && !group.members().isEmpty())
                .orElse(null);
        if (step instanceof Integer index && (index < 0 || index > size(address.parent()))) {
            throw new IndexOutOfBoundsException(address.toString());
        }
        if (parent == null) {
            return own.with(address.parent(), step instanceof Integer ? List.of(data) : Map.of(step, data));
        }
        return new ScenarioText(parent.member(step)
                .map(member -> splices.setValue(parent, member, data))
                .orElseGet(() -> splices.add(parent, step, data)));
    }

    /** Adds a last item to a list. */
    public ScenarioText plus(Address list, Object item) {
        return with(list.item(size(list)), item);
    }

    /** Repeats a list's item, comments and all, at the next index. */
    public ScenarioText repeated(Address item) {
        ScenarioText own = unshared(item);
        return new ScenarioText(new Splices(own.text)
                .repeat(own.group(item.parent()).orElseThrow(), own.member(item).orElseThrow()));
    }

    /** Removes a key or an item, and any block or list that this leaves empty. */
    public ScenarioText without(Address address) {
        if (member(address).isEmpty()) {
            return this;
        }
        ScenarioText own = unshared(address);
        Group parent = own.group(address.parent()).orElseThrow();
        if (parent.members().size() == 1 && address.steps().size() > 1) {
            return own.without(address.parent());
        }
        return new ScenarioText(
                new Splices(own.text).remove(parent, own.member(address).orElseThrow()));
    }

    /** This text, with no alias on the way to an address, and none to anything on that way or below its end. */
    private ScenarioText unshared(Address address) {
        List<YamlNode> way = new ArrayList<>();
        for (int depth = 1; depth <= address.steps().size(); depth++) {
            member(address.first(depth)).map(Member::value).ifPresent(way::add);
        }
        Optional<Member> end = member(address);
        for (YamlNode.Alias alias : outline.aliases()) {
            YamlNode meant = alias.meant();
            if (way.contains(alias)
                    || way.contains(meant)
                    || end.filter(member -> meant.start() >= member.start() && meant.end() <= member.end())
                            .isPresent()) {
                return new ScenarioText(
                                new Splices(text).replace(alias.start(), alias.end(), YamlWriter.inline(alias.data())))
                        .unshared(address);
            }
        }
        return this;
    }

    private Optional<YamlNode> node(Address address) {
        return address.steps().isEmpty()
                ? Optional.of(outline.root())
                : member(address).map(member -> member.value().meant());
    }

    private Optional<Group> group(Address address) {
        return node(address).filter(Group.class::isInstance).map(Group.class::cast);
    }

    private Optional<Member> member(Address address) {
        List<Object> steps = address.steps();
        return steps.isEmpty()
                ? Optional.empty()
                : group(address.parent()).flatMap(group -> group.member(steps.get(steps.size() - 1)));
    }
}

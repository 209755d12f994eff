package org.ascentlink.io.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML node with the characters that it takes up: from its anchor, if it has one, to its last character. */
sealed interface YamlNode {

    int start();

    int end();

    /** Text, or lists and ordered maps of it. */
    Object data();

    /** What this node stands for. */
    default YamlNode meant() {
        return this;
    }

    record Scalar(int start, int end, String data, boolean isNull) implements YamlNode {}

    record Alias(int start, int end, YamlNode meant) implements YamlNode {
        @Override
        public Object data() {
            return meant.data();
        }
    }

    /** A mapping or a list, in brackets ({@code flow}) or on indented lines. */
    record Group(int start, int end, boolean isList, boolean flow, List<Member> members) implements YamlNode {
        @Override
        public Object data() {
            if (isList) {
                return members.stream().map(member -> member.value().data()).toList();
            }
            Map<Object, Object> map = new LinkedHashMap<>();
            members.forEach(member -> map.put(member.step(), member.value().data()));
            return map;
        }

        Optional<Member> member(Object step) {
            return members.stream().filter(member -> member.step().equals(step)).findFirst();
        }
    }

    /**
     * An entry of a group.
     *
     * @param step its key or index
     * @param start of its key or dash
     */
    record Member(Object step, int start, YamlNode value) {
        int end() {
            return value.end();
        }
    }
}

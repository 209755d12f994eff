package org.ascentlink.io.edit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** New data as YAML, in the style of a hand-written scenario. */
public final class YamlWriter {
    /** Text that reads back as itself with no quotes, in brackets too. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?!null$|---|\\.\\.\\.)(?:[\\p{L}\\p{N}+./(]|-(?=\\S))(?:[\\p{L}\\p{N}°′″²·−+\\-_./\\\\()'\" ]|:(?=\\d))*(?<! )");

    private YamlWriter() {}

    /** On one line. */
    public static String inline(Object data) {
        if (data instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> inline(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (data instanceof List<?> list) {
            return list.stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        String text = data.toString();
        return text.length() < 500 && PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    /** A key and its value, from the key's own column. A list of blocks, and a block at the top, take lines below. */
    static String entry(Object key, Object data, String indent) {
        return inline(key) + ":" + value(data, indent);
    }

    /** What follows a key's colon. */
    static String value(Object data, String indent) {
        String deeper = indent + "  ";
        if (data instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
            return list.stream().map(item -> "\n" + deeper + item(item, deeper)).collect(Collectors.joining());
        }
        if (data instanceof Map<?, ?> map && !map.isEmpty() && indent.isEmpty()) {
            return "\n" + deeper + entries(map, deeper);
        }
        return " " + inline(data);
    }

    /** An entry of a list, from its dash's own column. */
    static String item(Object data, String indent) {
        return "- " + (data instanceof Map<?, ?> map && map.size() > 2 ? entries(map, indent + "  ") : inline(data));
    }

    static String entries(Map<?, ?> map, String indent) {
        return map.entrySet().stream()
                .map(entry -> entry(entry.getKey(), entry.getValue(), indent))
                .collect(Collectors.joining("\n" + indent));
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c)
                    || !StreamReader.isPrintable(c)
                    || c == 0x2028
                    || c == 0x2029
                    || c == 0xFEFF) {
                out.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }
}

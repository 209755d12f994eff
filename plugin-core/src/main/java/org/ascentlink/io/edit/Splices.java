package org.ascentlink.io.edit;

import java.util.List;
import org.ascentlink.io.edit.YamlNode.Group;
import org.ascentlink.io.edit.YamlNode.Member;

/** The smallest changes to YAML text that replace, add or remove a member of a group. Each returns the new text. */
record Splices(String text) {

    String replace(int start, int end, String with) {
        return text.substring(0, start) + with.replace("\n", YamlSpacing.lineBreak(text)) + text.substring(end);
    }

    String setValue(Group group, Member member, Object data) {
        YamlNode old = member.value();
        boolean fresh = old instanceof YamlNode.Scalar scalar
                ? scalar.isNull()
                : old instanceof Group list && list.members().isEmpty();
        String spelled = group.flow() || group.isList() || !fresh
                ? " " + YamlWriter.inline(data)
                : YamlWriter.value(data, YamlSpacing.indent(text, member.start()));
        int start = old.start();
        if (spelled.startsWith("\n")) {
            // A comment beside the key stays on the key's line.
            String comment = text.substring(old.end(), YamlSpacing.lineEnd(text, old.end()));
            return replace(blankBefore(start), YamlSpacing.lineEnd(text, old.end()), comment + spelled);
        }
        if (old instanceof Group lines && !lines.flow() && !group.isList()) {
            // Dashes may stand in their key's own column, and a value on one line may not.
            return replace(
                    start,
                    old.end(),
                    (YamlSpacing.indent(text, start).length()
                                            > YamlSpacing.indent(text, member.start())
                                                    .length()
                                    ? ""
                                    : "  ")
                            + spelled.substring(1));
        }
        return replace(start, old.end(), start == old.end() ? spelled : spelled.substring(1));
    }

    private int blankBefore(int from) {
        int at = from;
        while (at > 0 && text.charAt(at - 1) == ' ') {
            at--;
        }
        return at;
    }

    /** Adds a last member: an entry with this key or, in a list, an item. */
    String add(Group group, Object key, Object data) {
        List<Member> members = group.members();
        if (group.flow()) {
            String member = (group.isList() ? "" : YamlWriter.inline(key) + ": ") + YamlWriter.inline(data);
            int at = members.isEmpty()
                    ? group.end() - 1
                    : members.get(members.size() - 1).end();
            return replace(at, at, (members.isEmpty() ? "" : text.charAt(at - 1) == ':' ? " , " : ", ") + member);
        }
        Member last = members.get(members.size() - 1);
        String indent = YamlSpacing.indent(text, last.start());
        if (!group.isList()) {
            return below(last, YamlWriter.entry(key, data, indent));
        }
        boolean oneLine = !(last.value() instanceof Group sibling) || sibling.flow();
        return below(last, oneLine ? "- " + YamlWriter.inline(data) : YamlWriter.item(data, indent));
    }

    /** Repeats an item of a list, comments and all, right after it. */
    String repeat(Group list, Member item) {
        if (list.flow()) {
            return replace(
                    item.end(),
                    item.end(),
                    ", " + YamlWriter.inline(item.value().data()));
        }
        return below(
                item,
                text.substring(item.start(), YamlSpacing.lineEnd(text, item.end()))
                        .replaceAll("\r\n?", "\n"));
    }

    private String below(Member member, String lines) {
        int at = YamlSpacing.lineEnd(text, member.end());
        return replace(at, at, "\n" + YamlSpacing.indent(text, member.start()) + lines);
    }

    /** Removes a member, with the comments on its own lines. The group must have another, or be the top one. */
    String remove(Group group, Member member) {
        if (group.flow()) {
            return removeBetweenCommas(group, member);
        }
        int line = YamlSpacing.lineStart(text, member.start());
        int end = YamlSpacing.lineEnd(text, member.end());
        if (text.substring(line, member.start()).isBlank()) {
            return replace(line, Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)), "");
        }
        // It shares its line with a dash, so the next member moves up unless a comment is in the way.
        int next = group.members().get(1).start();
        return replace(member.start(), text.substring(end, next).isBlank() ? next : end, "");
    }

    private String removeBetweenCommas(Group group, Member member) {
        int index = group.members().indexOf(member);
        int comma = YamlSpacing.next(text, member.end(), ',');
        if (comma < group.end()) {
            int end = comma + 1;
            return replace(
                    member.start(), end + (text.startsWith(" ", end) && !text.startsWith(" #", end) ? 1 : 0), "");
        }
        if (index == 0) {
            return replace(member.start(), member.end(), "");
        }
        comma = YamlSpacing.next(text, group.members().get(index - 1).end(), ',');
        String between = text.substring(comma + 1, member.start());
        return replace(comma, member.end(), between.isBlank() ? "" : between);
    }
}

package org.ascentlink.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.nodes.Sheet;

/**
 * Shares the schema out among nodes. The scenario, each block at its top, each list and each item is a node; a deeper
 * block is a set of properties on the sheet of the node above it.
 */
public final class Sheets {
    private Sheets() {}

    private static boolean isNode(Slot slot) {
        return !slot.isLeaf()
                && (slot.isList() || slot.isItem() || slot.address().steps().size() <= 1);
    }

    /** The slot whose node shows this one. */
    public static Slot nodeOf(Slot slot, ScenarioText text) {
        return isNode(slot) ? slot : nodeOf(Slot.nearest(slot.address().parent(), text), text);
    }

    public static List<Slot> nodesBelow(Slot node, ScenarioText text) {
        return blocks(node, text)
                .flatMap(block -> block.children(text).stream())
                .filter(Sheets::isNode)
                .toList();
    }

    public static Sheet of(OpenScenario scenario, Slot node) {
        Sheet sheet = new Sheet();
        ScenarioText text = ScenarioText.blank();
        blocks(node, text).forEach(block -> {
            Sheet.Set set = new Sheet.Set();
            set.setName(block.address().toString());
            set.setDisplayName(block.label());
            set.setShortDescription(PlainText.escape(block.hint()));
            block.children(text).stream()
                    .filter(Slot::isLeaf)
                    .forEach(leaf -> set.put(new EntryProperty(scenario, leaf)));
            if (set.getProperties().length > 0) {
                sheet.put(set);
            }
        });
        return sheet;
    }

    /** A slot, and the blocks within it that have no node. */
    private static Stream<Slot> blocks(Slot slot, ScenarioText text) {
        return Stream.concat(
                Stream.of(slot),
                slot.children(text).stream()
                        .filter(child -> !child.isLeaf() && !isNode(child))
                        .flatMap(child -> blocks(child, text)));
    }
}

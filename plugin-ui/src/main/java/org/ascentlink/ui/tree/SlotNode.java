package org.ascentlink.ui.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.ui.editor.ItemEdit;
import org.ascentlink.ui.editor.PropertiesWindow;
import org.ascentlink.ui.editor.Sheets;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.RunFailure;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.Sheet;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.openide.util.lookup.Lookups;

/** A block, a list or an item, as the text has it. Its lookup holds the scenario and the {@link Address}. */
class SlotNode extends ScenarioPartNode {
    /** The layer folder of further actions on a block, or on the items of a list. */
    private static final Map<Key, String> FURTHER_ACTIONS = Map.of(
            Keys.STATIONS,
            "AscentLink/Actions/Station",
            Keys.RELAYS,
            "AscentLink/Actions/Relay",
            Keys.LINKS,
            "AscentLink/Actions/Link",
            Keys.TRAJECTORY,
            "AscentLink/Actions/Trajectory",
            Keys.ATTITUDE,
            "AscentLink/Actions/Attitude");

    private final Slot slot;
    private Optional<ScenarioText> seen = Optional.empty();

    SlotNode(OpenScenario scenario, Slot slot) {
        super(
                slot.isList() || !Sheets.nodesBelow(slot, ScenarioText.blank()).isEmpty()
                        ? new KeyedChildren<Object>(key ->
                                key instanceof Slot below ? new SlotNode(scenario, below) : new OrbitNode(scenario))
                        : Children.LEAF,
                scenario,
                Lookups.fixed(scenario, slot.address()));
        this.slot = slot;
        setName(slot.address().toString());
    }

    final Slot slot() {
        return slot;
    }

    /** The deepest node on the way to an address. */
    final Node nearest(Address address) {
        for (Node child : getChildren().getNodes()) {
            if (child instanceof SlotNode part && address.isWithin(part.slot.address())) {
                return part.nearest(address);
            }
        }
        return this;
    }

    @Override
    void refresh() {
        scenario().document().ifPresent(text -> {
            Caption caption = Caption.of(scenario(), slot, text);
            boolean atFault = RunFailure.slot(scenario())
                    .filter(fault -> Sheets.nodeOf(fault, text).equals(slot))
                    .isPresent();
            label(atFault ? Symbol.ERROR : caption.symbol(), slot.name(text).orElse(slot.label()), caption.detail());
        });
        showParts(List.of());
    }

    /** While the text is not YAML the parts stay as they were, so that the tree does not fold up at each keystroke. */
    @SuppressWarnings("unchecked")
    final void showParts(List<Object> further) {
        scenario().document().ifPresent(text -> {
            if (!isLeaf()) {
                ((KeyedChildren<Object>) getChildren())
                        .show(Stream.concat(Sheets.nodesBelow(slot, text).stream(), further.stream())
                                .toList());
            }
        });
        if (!seen.equals(scenario().document())) {
            seen = scenario().document();
            firePropertyChange(null, null, null);
        }
    }

    @Override
    protected final Sheet createSheet() {
        return Sheets.of(scenario(), slot);
    }

    @Override
    public final @Nullable Action getPreferredAction() {
        return isLeaf() ? properties() : null;
    }

    @Messages("editProperties=Properties")
    private static Action properties() {
        return Keystrokes.action(Bundle.editProperties(), PropertiesWindow::bringUp);
    }

    @Override
    public final Action[] getActions(boolean context) {
        List<@Nullable Action> actions = new ArrayList<>();
        Stream.of(ItemEdit.values())
                .filter(edit -> edit.appliesTo(slot))
                .forEach(edit -> actions.add(edit.on(scenario(), slot)));
        if (!slot.isList() && FURTHER_ACTIONS.containsKey(slot.key())) {
            actions.addAll(Utilities.actionsForPath(FURTHER_ACTIONS.get(slot.key())));
        }
        actions.add(null);
        actions.add(properties());
        Stream.of(super.getActions(context)).forEach(actions::add);
        return actions.toArray(Action[]::new);
    }
}

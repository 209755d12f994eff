package org.ascentlink.ui.editor;

import java.util.Optional;
import javax.swing.Action;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.NewItem;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.util.NbBundle.Messages;

/** What can be done to the items of a list, as one undoable edit that moves the focus with it. */
public enum ItemEdit {
    ADD,
    DUPLICATE,
    REMOVE;

    public boolean appliesTo(Slot slot) {
        return slot.isItem() || (this == ADD && slot.isList());
    }

    /** The node that has the focus, if this applies to it. */
    public Optional<Slot> target(OpenScenario scenario) {
        return scenario.document()
                .map(text -> Sheets.nodeOf(scenario.focus(), text))
                .filter(this::appliesTo);
    }

    public Action on(OpenScenario scenario, Slot slot) {
        return Keystrokes.action(label(slot), () -> perform(scenario, slot));
    }

    @Messages({
        "# {0} - kind of item",
        "add=Add {0}",
        "# {0} - kind of item",
        "duplicate=Duplicate {0}",
        "# {0} - kind of item",
        "remove=Remove {0}"
    })
    public String label(Slot slot) {
        String kind = slot.list().item(0).label();
        return switch (this) {
            case ADD -> Bundle.add(kind);
            case DUPLICATE -> Bundle.duplicate(kind);
            case REMOVE -> Bundle.remove(kind);
        };
    }

    public void perform(OpenScenario scenario, Slot slot) {
        ScenarioText before = scenario.document().orElse(null);
        if (before == null || !Slot.nearest(slot.address(), before).equals(slot)) {
            return;
        }
        Slot list = slot.list();
        if (this == ADD) {
            if (ItemForm.ask(scenario, label(slot), "", text -> NewItem.in(text, list, scenario.file()))) {
                PropertiesWindow.bringUp();
            }
            return;
        }
        scenario.edit(
                label(slot), text -> this == DUPLICATE ? Items.duplicated(text, slot) : Items.removed(text, slot));
        int next = this == DUPLICATE ? slot.index() + 1 : Math.min(slot.index(), before.size(list.address()) - 2);
        scenario.focusOn((next < 0 ? list : list.item(next)).address());
        if (this == DUPLICATE) {
            PropertiesWindow.bringUp();
        }
    }
}

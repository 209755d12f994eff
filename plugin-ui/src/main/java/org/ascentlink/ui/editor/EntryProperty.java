package org.ascentlink.ui.editor;

import java.beans.PropertyEditor;
import java.util.Optional;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.RunFailure;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.OpenScenario;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.Node;
import org.openide.util.Exceptions;
import org.openide.util.NbBundle.Messages;

/** One key on a property sheet. It holds nothing, and so always shows what the scenario's text states. */
final class EntryProperty extends Node.Property<String> {
    private final OpenScenario scenario;
    private final Slot slot;

    EntryProperty(OpenScenario scenario, Slot slot) {
        super(String.class);
        this.scenario = scenario;
        this.slot = slot;
        setName(slot.address().toString());
        setDisplayName(slot.label());
        setValue("changeImmediate", entry().isPath());
    }

    Entry entry() {
        return new Entry(scenario.document().orElseGet(ScenarioText::blank), slot, scenario.file());
    }

    /** What is wrong with the value itself or, failing that, what the last run found here. */
    Optional<String> fault() {
        return entry().fault()
                .map(Message::text)
                .or(() -> RunFailure.slot(scenario).filter(slot::equals).flatMap(here -> RunFailure.cause(scenario)));
    }

    @Override
    @Messages({"# {0} - hint", "# {1} - unit", "withUnit={0} A number alone is in {1}."})
    public String getShortDescription() {
        String hint = entry().unit()
                .map(unit -> Bundle.withUnit(slot.hint(), unit.symbol()))
                .orElse(slot.hint());
        // The sheet takes a text for HTML only if it is closed too.
        return PlainText.asHtml(hint) + "</html>";
    }

    @Override
    public @Nullable Object getValue(String attribute) {
        return switch (attribute) {
            case "valueIcon" -> fault().map(fault -> Symbol.ERROR.icon()).orElse(null);
            case "htmlDisplayValue" ->
                getValue().isEmpty()
                        ? "<html><font color='#808080'>" + placeholder() + "</font>"
                        : "<html>" + PlainText.escape(getValue());
            default -> super.getValue(attribute);
        };
    }

    @Messages({"# {0} - value", "preset={0} (default)", "# {0} - unit", "noAmount=none ({0})", "allNames=all"})
    private String placeholder() {
        if (slot.key() instanceof Key.Names) {
            return Bundle.preset(Bundle.allNames());
        }
        return entry().preset().isEmpty()
                ? entry().unit().map(unit -> Bundle.noAmount(unit.symbol())).orElse("")
                : Bundle.preset(entry().preset());
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public String getValue() {
        return entry().shown();
    }

    /** An undo may have taken the item away. */
    @Override
    public boolean canWrite() {
        return scenario.document()
                .map(text -> Slot.nearest(slot.address(), text))
                .filter(slot::equals)
                .isPresent();
    }

    @Override
    @Messages({"# {0} - label", "change=Change {0}"})
    public void setValue(String typed) {
        if (canWrite()) {
            ScenarioText next = typed(typed);
            scenario.edit(Bundle.change(slot.label()), text -> next);
        }
    }

    /** Throws what a property sheet shows as a message, if the text cannot be taken at all. */
    ScenarioText typed(String typed) {
        try {
            return entry().typed(typed);
        } catch (InputException refused) {
            throw Exceptions.attachLocalizedMessage(
                    new IllegalArgumentException(refused),
                    explained(refused.fault().text()));
        }
    }

    @Messages({"# {0} - label", "# {1} - cause", "explained={0}: {1}"})
    String explained(String cause) {
        return Bundle.explained(slot.label(), cause);
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        return new EntryEditor(this);
    }
}

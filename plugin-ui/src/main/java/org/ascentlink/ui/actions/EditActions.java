package org.ascentlink.ui.actions;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
import org.ascentlink.ui.editor.ItemEdit;
import org.ascentlink.ui.editor.TextWindow;
import org.ascentlink.ui.windows.RunFailure;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.RunState;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;

/** The editor's commands. They are in our own menu too, since a host need not have File and Edit menus. Their
 * category is not Edit, since VisualVM hides every action in that one. */
public final class EditActions {
    private static final String MENU = ScenarioAction.MENU;
    private static final String CONTEXT = ScenarioAction.CONTEXT_MENU;

    private EditActions() {}

    @ActionID(category = "Tools", id = "org.ascentlink.ui.SaveScenarioAction")
    @ActionRegistration(displayName = "#saveScenario", lazy = false)
    @ActionReferences({@ActionReference(path = MENU, position = 700), @ActionReference(path = CONTEXT, position = 1900)
    })
    @Messages("saveScenario=Sa&ve Scenario")
    public static Action saveScenario() {
        return action(Bundle.saveScenario(), OpenScenario::isModified, OpenScenario::save);
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.UndoAction")
    @ActionRegistration(displayName = "#undo", lazy = false)
    @ActionReference(path = MENU, position = 820, separatorBefore = 815)
    @Messages("undo=&Undo")
    public static Action undo() {
        return action(Bundle.undo(), scenario -> Workspace.find().undoRedo().canUndo(), scenario -> Workspace.find()
                .undoRedo()
                .undo());
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.RedoAction")
    @ActionRegistration(displayName = "#redo", lazy = false)
    @ActionReference(path = MENU, position = 830)
    @Messages("redo=Re&do")
    public static Action redo() {
        return action(Bundle.redo(), scenario -> Workspace.find().undoRedo().canRedo(), scenario -> Workspace.find()
                .undoRedo()
                .redo());
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.DuplicateAction")
    @ActionRegistration(displayName = "#duplicateItem", lazy = false)
    @ActionReference(path = MENU, position = 850)
    @Messages("duplicateItem=Dupl&icate Selected Item")
    public static Action duplicateItem() {
        return onItem(Bundle.duplicateItem(), ItemEdit.DUPLICATE);
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.RemoveAction")
    @ActionRegistration(displayName = "#removeItem", lazy = false)
    @ActionReference(path = MENU, position = 860)
    @Messages("removeItem=Re&move Selected Item")
    public static Action removeItem() {
        return onItem(Bundle.removeItem(), ItemEdit.REMOVE);
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.ShowYamlAction")
    @ActionRegistration(displayName = "#showYaml", lazy = false)
    @ActionReferences({@ActionReference(path = MENU, position = 870), @ActionReference(path = CONTEXT, position = 50)})
    @Messages("showYaml=Show &YAML Text")
    public static Action showYaml() {
        return action(Bundle.showYaml(), scenario -> true, scenario -> TextWindow.bringUp());
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.GoToErrorAction")
    @ActionRegistration(displayName = "#showError", lazy = false)
    @ActionReference(path = MENU, position = 880)
    @Messages("showError=&Go to Error")
    public static Action showError() {
        return action(Bundle.showError(), RunFailure::canLead, RunFailure::lead);
    }

    @ActionID(category = "Tools", id = "org.ascentlink.ui.CancelAnalysisAction")
    @ActionRegistration(displayName = "#cancelRun", lazy = false)
    @ActionReference(path = MENU, position = 1010)
    @Messages("cancelRun=Cancel &Analysis")
    public static Action cancelRun() {
        return action(
                Bundle.cancelRun(), scenario -> scenario.state() instanceof RunState.Running, OpenScenario::cancel);
    }

    private static Action onItem(String name, ItemEdit edit) {
        return action(
                name,
                scenario -> edit.target(scenario).isPresent(),
                scenario -> edit.perform(scenario, edit.target(scenario).orElseThrow()));
    }

    private static Action action(String name, Predicate<OpenScenario> applies, Consumer<OpenScenario> work) {
        return new ScenarioAction(name, applies) {
            @Override
            protected void perform(OpenScenario scenario) {
                work.accept(scenario);
            }
        };
    }
}

package org.ascentlink.ui.windows;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeListener;
import org.ascentlink.ui.manual.ManualWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.UndoRedo;
import org.openide.util.Lookup;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** A window that follows the workspace, and listens to it only while it is showing. */
public abstract class WorkspaceWindow extends TopComponent {
    /** Where a window's opening action goes. */
    public static final String MENU = "Menu/Window/AscentLink";

    private final ChangeListener listener = event -> catchUp(Workspace.find());
    private final AtomicReference<@Nullable Lookup> context = new AtomicReference<>();
    private String scenarioName = "";

    protected WorkspaceWindow(String title, String hint) {
        setName(title);
        setToolTipText(hint);
        getAccessibleContext().setAccessibleDescription(hint);
        setLayout(new BorderLayout());
        // A host may have no such shortcuts, or keep them for its own editor.
        bind(KeyEvent.VK_Z, 0, () -> getUndoRedo().undo());
        bind(KeyEvent.VK_Y, 0, () -> getUndoRedo().redo());
        bind(KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK, () -> getUndoRedo().redo());
        bind(KeyEvent.VK_S, 0, WorkspaceWindow::save);
        ManualWindow.openOnF1(this);
    }

    /** Ctrl, or ⌘ on a Mac, with a key, wherever the focus is within this window. */
    protected final void bind(int key, int furtherModifiers, Runnable work) {
        KeyStroke stroke = KeyStroke.getKeyStroke(key, Keystrokes.command(key).getModifiers() | furtherModifiers);
        getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, stroke);
        getActionMap().put(stroke, Keystrokes.action(stroke.toString(), work));
    }

    /** With the value that is being typed on a sheet. */
    private static void save() {
        Component typing = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        if (SwingUtilities.getAncestorOfClass(JTable.class, typing) instanceof JTable table && table.isEditing()) {
            table.getCellEditor().stopCellEditing();
        }
        Workspace.find().selected().ifPresent(OpenScenario::save);
    }

    /** Opens the window with this preferred ID, and gives it the focus. */
    protected static void bringUp(String id) {
        TopComponent window = WindowManager.getDefault().findTopComponent(id);
        if (window != null) {
            window.open();
            window.requestActive();
        }
    }

    @Override
    public final UndoRedo getUndoRedo() {
        return Workspace.find().undoRedo();
    }

    /** Called when the window comes into view, and after each change while it stays there. */
    protected abstract void follow(Workspace workspace);

    /** The platform makes this the global context while the window is active. */
    @Override
    public final Lookup getLookup() {
        return Objects.requireNonNull(context.updateAndGet(made -> made != null
                ? made
                : new ProxyLookup(
                        super.getLookup(),
                        Workspace.find().results(),
                        Workspace.find().unsaved())));
    }

    @Override
    protected void componentShowing() {
        Workspace workspace = Workspace.find();
        workspace.removeChangeListener(listener);
        workspace.addChangeListener(listener);
        catchUp(workspace);
    }

    private void catchUp(Workspace workspace) {
        String name = namesScenario() ? ScenarioLabel.text(workspace) : "";
        if (!name.equals(scenarioName)) {
            scenarioName = name;
            setBorder(ScenarioLabel.border(name));
        }
        follow(workspace);
    }

    /** False for a window that has the name in its own content. */
    protected boolean namesScenario() {
        return true;
    }

    @Override
    protected void componentHidden() {
        Workspace.find().removeChangeListener(listener);
    }

    /** Stores nothing: the inherited form would bring the title back in the language of the last start. */
    @Override
    public void writeExternal(ObjectOutput out) {}

    @Override
    public void readExternal(ObjectInput in) {}
}

package org.ascentlink.ui.tree;

import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.beans.PropertyVetoException;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.ascentlink.ui.editor.ItemEdit;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.ExplorerUtils;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The tree of open scenarios. Its selection and the workspace's follow each other. */
@TopComponent.Description(preferredID = "AscentLinkScenarios", iconBase = Symbol.FOLDER + "scenario.png")
@TopComponent.Registration(mode = Layout.UPPER_LEFT, openAtStartup = false, position = 1100)
@TopComponent.OpenActionRegistration(displayName = "#scenarios", preferredID = "AscentLinkScenarios")
@ActionID(category = "Window", id = "org.ascentlink.ui.ScenariosWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1100)
@Messages({"scenarios=Scenarios", "scenariosHint=The open scenarios and their stations"})
public final class ScenariosWindow extends WorkspaceWindow implements ExplorerManager.Provider {
    private final ExplorerManager explorer = new ExplorerManager();
    private final KeyedChildren<OpenScenario> scenarios = new KeyedChildren<>(ScenarioNode::new);
    private final Tree tree = new Tree();
    private final Notice empty = Notice.nothingOpen();

    /** The node that last stood for the focus; the user may since have moved to one that is not edited. */
    private @Nullable Node followed;

    private boolean following;

    public ScenariosWindow() {
        super(Bundle.scenarios(), Bundle.scenariosHint());
        explorer.setRootContext(new AbstractNode(scenarios));
        explorer.addPropertyChangeListener(event -> {
            if (ExplorerManager.PROP_SELECTED_NODES.equals(event.getPropertyName())) {
                pushSelection();
            }
        });
        associateLookup(ExplorerUtils.createLookup(explorer, getActionMap()));
        tree.setRootVisible(false);
        tree.setDragSource(false);
        tree.setDropTarget(false);
        tree.setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.setBorder(BorderFactory.createEmptyBorder());
        Keystrokes.bind(tree.keys(), () -> edit(ItemEdit.ADD), "INSERT");
        Keystrokes.bind(tree.keys(), () -> edit(ItemEdit.REMOVE), "DELETE");
        bind(KeyEvent.VK_D, 0, () -> edit(ItemEdit.DUPLICATE));
        add(empty, BorderLayout.NORTH);
        add(tree, BorderLayout.CENTER);
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return explorer;
    }

    @Override
    protected void componentActivated() {
        tree.requestFocusInWindow();
    }

    @Override
    protected boolean namesScenario() {
        return false;
    }

    @Override
    protected void follow(Workspace workspace) {
        empty.setVisible(workspace.scenarios().isEmpty());
        following = true;
        try {
            scenarios.show(workspace.scenarios());
            Node wanted = workspace.selected().flatMap(this::nodeFor).orElse(null);
            if (wanted != null && (!wanted.equals(followed) || explorer.getSelectedNodes().length == 0)) {
                explorer.setSelectedNodes(new Node[] {wanted});
            }
            followed = wanted;
        } catch (PropertyVetoException refused) {
            throw new IllegalStateException("the tree takes any single node", refused);
        } finally {
            following = false;
        }
    }

    private Optional<Node> nodeFor(OpenScenario scenario) {
        return Arrays.stream(scenarios.getNodes())
                .map(ScenarioNode.class::cast)
                .filter(node -> node.scenario().equals(scenario))
                .findFirst()
                .map(node -> node.nearest(scenario.focus().address()));
    }

    private void pushSelection() {
        Node[] nodes = explorer.getSelectedNodes();
        if (!following && nodes.length == 1 && nodes[0] instanceof ScenarioPartNode node && !node.equals(followed)) {
            OpenScenario scenario = node.scenario();
            if (node instanceof SlotNode edited) {
                scenario.focusOn(edited.slot().address());
            }
            followed = nodeFor(scenario).orElse(null);
            Workspace.find().select(scenario);
        }
    }

    private static final class Tree extends BeanTreeView {
        /** The component that has the keyboard's focus. */
        JComponent keys() {
            return tree;
        }

        /** A long label would scroll the handles out of view. */
        @Override
        protected void showSelection(TreePath[] paths) {
            super.showSelection(paths);
            getHorizontalScrollBar().setValue(0);
        }
    }

    private void edit(ItemEdit edit) {
        for (Node node : explorer.getSelectedNodes()) {
            if (node instanceof SlotNode part && edit.appliesTo(part.slot())) {
                edit.perform(part.scenario(), part.slot());
            }
        }
    }
}

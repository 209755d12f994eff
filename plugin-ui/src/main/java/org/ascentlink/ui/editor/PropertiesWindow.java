package org.ascentlink.ui.editor;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.beans.FeatureDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.RunFailure;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.explorer.propertysheet.PropertySheet;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.Sheet;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The keys of the part that has the focus, and below them what is wrong with any. */
@TopComponent.Description(preferredID = RunFailure.PROPERTIES, iconBase = Symbol.FOLDER + "properties.png")
@TopComponent.Registration(mode = Layout.LOWER_LEFT, openAtStartup = false, position = 1150)
@TopComponent.OpenActionRegistration(displayName = "#properties", preferredID = RunFailure.PROPERTIES)
@ActionID(category = "Window", id = "org.ascentlink.ui.PropertiesWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1150)
@Messages({"properties=Properties", "propertiesHint=The values of the part that is selected in Scenarios", "yaml=YAML"})
public final class PropertiesWindow extends WorkspaceWindow {
    /** In a window of fewer lines, the hints would leave the values no room. They are tooltips too. */
    private static final int ROWS_FOR_HINTS = 16;

    private record Subject(OpenScenario scenario, Slot node) {}

    private final PropertySheet sheet = new PropertySheet();
    private final JTable table = tables(sheet).findFirst().orElseGet(JTable::new);
    private final JLabel heading = PlainText.literal(new JLabel());
    private final JButton yaml = new JButton(Keystrokes.action(Bundle.yaml(), TextWindow::bringUp));
    private final Box top = Box.createVerticalBox();
    private final Box foot = Box.createVerticalBox();
    private final Box notices = Box.createVerticalBox();
    private @Nullable Subject subject;
    private List<EntryProperty> properties = List.of();
    private List<Object> noticed = List.of();
    private Slot focus = Slot.TOP;

    public PropertiesWindow() {
        super(Bundle.properties(), Bundle.propertiesHint());
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 2));
        line.add(heading);
        line.add(yaml, BorderLayout.EAST);
        top.add(line);
        add(top, BorderLayout.NORTH);
        add(foot, BorderLayout.SOUTH);
        add(sheet, BorderLayout.CENTER);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                sheet.setDescriptionAreaVisible(getHeight()
                        >= ROWS_FOR_HINTS
                                * table.getFontMetrics(table.getFont()).getHeight());
            }
        });
        // The sheet takes its node after a delay, and offers no way to select a row.
        table.getModel().addTableModelListener(event -> EventQueue.invokeLater(this::selectFocusedRow));
    }

    public static void bringUp() {
        bringUp(RunFailure.PROPERTIES);
    }

    private static Stream<JTable> tables(Component root) {
        if (root instanceof JTable found) {
            return Stream.of(found);
        }
        return root instanceof Container parent
                ? Stream.of(parent.getComponents()).flatMap(PropertiesWindow::tables)
                : Stream.empty();
    }

    @Override
    protected void componentActivated() {
        (sheet.isVisible() ? table : yaml).requestFocusInWindow();
    }

    @Override
    protected void componentHidden() {
        super.componentHidden();
        // A sheet that is taken off the screen lets go of its node.
        subject = null;
    }

    @Override
    @Messages({"# {0} - kind of item", "# {1} - name", "named={0}: {1}"})
    protected void follow(Workspace workspace) {
        OpenScenario scenario = workspace.selected().orElse(null);
        ScenarioText text = workspace.selected().flatMap(OpenScenario::document).orElse(null);
        yaml.setVisible(scenario != null);
        if (scenario == null || text == null) {
            heading.setText("");
            present(null);
        } else {
            Slot node = Sheets.nodeOf(scenario.focus(), text);
            heading.setText(node.name(text)
                    .map(name -> Bundle.named(node.label(), name))
                    .orElse(node.label()));
            present(new Subject(scenario, node));
            if (!focus.equals(scenario.focus())) {
                focus = scenario.focus();
                selectFocusedRow();
            }
        }
        showNotices(scenario);
        repaint();
    }

    private void present(@Nullable Subject next) {
        if (next == null) {
            properties = List.of();
            sheet.setNodes(new Node[0]);
        } else if (!next.equals(subject)) {
            Node node = new AbstractNode(Children.LEAF) {
                @Override
                protected Sheet createSheet() {
                    return Sheets.of(next.scenario(), next.node());
                }
            };
            node.setDisplayName(next.node().label());
            node.setShortDescription(next.node().hint());
            properties = Stream.of(node.getPropertySets())
                    .flatMap(set -> Stream.of(set.getProperties()))
                    .map(EntryProperty.class::cast)
                    .toList();
            sheet.setNodes(new Node[] {node});
        }
        subject = next;
        sheet.setVisible(!properties.isEmpty());
    }

    private void selectFocusedRow() {
        for (int row = 0; focus.isLeaf() && row < table.getRowCount(); row++) {
            if (table.getValueAt(row, 0) instanceof FeatureDescriptor property
                    && property.getName().equals(focus.address().toString())) {
                table.changeSelection(row, 1, false, false);
            }
        }
    }

    /** Such as two keys that exclude each other. */
    private Optional<String> faultOfTheWhole() {
        return Optional.ofNullable(subject)
                .filter(shown -> RunFailure.slot(shown.scenario()).equals(Optional.of(shown.node())))
                .flatMap(shown -> RunFailure.cause(shown.scenario()));
    }

    private void showNotices(@Nullable OpenScenario scenario) {
        // One at a time, to leave room for the sheet; the others have their symbols there.
        Optional<String> fault = properties.stream()
                .flatMap(property -> property.fault().map(property::explained).stream())
                .findFirst()
                .or(this::faultOfTheWhole);
        List<Object> next = List.of(fault, scenario == null ? "" : scenario.failure(), Optional.ofNullable(subject));
        if (next.equals(noticed)) {
            return;
        }
        noticed = next;
        notices.removeAll();
        // Below a sheet, whose rows would otherwise move under the pointer.
        (sheet.isVisible() ? foot : top).add(notices);
        if (scenario == null) {
            notices.add(Notice.nothingOpen());
        } else if (fault.isPresent()) {
            notices.add(new Notice(Symbol.ERROR, fault.get()));
        } else {
            RunFailure.notice(scenario, "").ifPresent(notices::add);
        }
        if (subject != null && subject.node().isList()) {
            notices.add(new Notice(Symbol.INFO, subject.node().hint())
                    .with(ItemEdit.ADD.on(subject.scenario(), subject.node())));
        }
        revalidate();
    }
}

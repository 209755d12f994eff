package org.ascentlink.ui.editor;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.text.Element;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.text.Place;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.RunFailure;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.Typing;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** The selected scenario's YAML, to read and type in. It is a plain text area, since not every host has an editor. */
@TopComponent.Description(preferredID = RunFailure.TEXT, iconBase = Symbol.FOLDER + "text.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1750)
@TopComponent.OpenActionRegistration(displayName = "#text", preferredID = RunFailure.TEXT)
@ActionID(category = "Window", id = "org.ascentlink.ui.TextWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1160)
@Messages({"text=YAML Text", "textHint=The selected scenario as its file will hold it"})
public final class TextWindow extends WorkspaceWindow implements RunFailure.LineFinder {
    private final JTextArea area = new JTextArea();
    private final JLabel position = new JLabel();
    private final JLabel file = PlainText.literal(new JLabel());
    private final JPanel notice = new JPanel(new BorderLayout());
    private @Nullable OpenScenario shown;
    private Slot focus = Slot.TOP;
    private boolean catchingUp;

    public TextWindow() {
        super(Bundle.text(), Bundle.textHint());
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, position.getFont().getSize() + 1));
        area.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        area.getAccessibleContext().setAccessibleName(Bundle.text());
        area.addCaretListener(event -> showPosition());
        Typing.onEdit(area, () -> {
            if (shown != null && !catchingUp) {
                shown.type(area.getText());
            }
        });
        // YAML forbids tabs, and its lines mostly go on at the same depth.
        Keystrokes.bind(area, () -> area.replaceSelection("  "), "TAB");
        Keystrokes.bind(area, () -> area.replaceSelection("\n" + indentation()), "ENTER");
        JPanel status = new JPanel(new BorderLayout(12, 0));
        status.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 8));
        status.add(position, BorderLayout.WEST);
        status.add(file);
        // Below the text, which would jump as a notice above it comes and goes.
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(notice);
        foot.add(status, BorderLayout.SOUTH);
        add(new JScrollPane(area), BorderLayout.CENTER);
        add(foot, BorderLayout.SOUTH);
    }

    public static void bringUp() {
        bringUp(RunFailure.TEXT);
    }

    @Override
    protected void componentActivated() {
        area.requestFocusInWindow();
    }

    @Override
    @Messages({"# {0} - file", "unsaved={0} (unsaved edits)"})
    protected void follow(Workspace workspace) {
        OpenScenario scenario = workspace.selected().orElse(null);
        Optional<String> text = workspace.selected().flatMap(OpenScenario::text);
        boolean edited = catchUp(text.orElse(""));
        area.setEditable(text.isPresent());
        notice.removeAll();
        if (scenario == null) {
            file.setText("");
            notice.add(Notice.nothingOpen());
        } else {
            String name = String.valueOf(scenario.file().getFileName());
            file.setText(scenario.isModified() ? Bundle.unsaved(name) : name);
            RunFailure.notice(scenario, "").ifPresent(notice::add);
            if (!scenario.equals(shown) || (!focus.equals(scenario.focus()) && !edited && !area.isFocusOwner())) {
                area.setCaretPosition(scenario.document()
                        .map(document -> document.offset(scenario.focus().address()))
                        .orElse(0));
                EventQueue.invokeLater(this::scrollCaretToTop);
            }
            focus = scenario.focus();
        }
        shown = scenario;
        revalidate();
        repaint();
    }

    /** Replaces only what differs, and leaves the caret there. Answers whether anything did. */
    private boolean catchUp(String text) {
        String old = area.getText();
        if (old.equals(text)) {
            return false;
        }
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        catchingUp = true;
        area.replaceRange(text.substring(head, text.length() - tail), head, old.length() - tail);
        catchingUp = false;
        area.setCaretPosition(text.length() - tail);
        return true;
    }

    @Override
    public void find(Place place) {
        follow(Workspace.find());
        Element line = lines().getElement(Math.max(0, Math.min(place.line(), lines().getElementCount()) - 1));
        area.setCaretPosition(line.getEndOffset() - 1);
        area.moveCaretPosition(line.getStartOffset());
    }

    private void scrollCaretToTop() {
        int line = lines().getElementIndex(area.getCaretPosition());
        int lineHeight = area.getFontMetrics(area.getFont()).getHeight();
        area.scrollRectToVisible(new Rectangle(0, Math.max(0, line - 1) * lineHeight, 1, area.getVisibleRect().height));
    }

    private Element lines() {
        return area.getDocument().getDefaultRootElement();
    }

    private int lineStart() {
        return lines().getElement(lines().getElementIndex(area.getCaretPosition()))
                .getStartOffset();
    }

    private String indentation() {
        String before = area.getText().substring(lineStart(), area.getCaretPosition());
        return " ".repeat(before.length() - before.replaceFirst("^ *(- +)?", "").length());
    }

    @Messages({"# {0} - line", "# {1} - column", "position=Line {0,number,#}, column {1,number,#}"})
    private void showPosition() {
        int caret = area.getCaretPosition();
        position.setText(Bundle.position(lines().getElementIndex(caret) + 1, caret - lineStart() + 1));
    }
}

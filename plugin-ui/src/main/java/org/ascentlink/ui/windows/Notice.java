package org.ascentlink.ui.windows;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.text.DefaultCaret;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;

/** A symbol and a few sentences, which wrap, can be copied, and are never read as HTML. */
public final class Notice extends JPanel {
    private final JTextArea words = new JTextArea();
    private final JLabel icon = new JLabel();

    public Notice(Symbol symbol, String text) {
        super(new BorderLayout(6, 0));
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder(5, 8, 5, 8));
        icon.setVerticalAlignment(SwingConstants.TOP);
        add(icon, BorderLayout.WEST);

        // A caret that follows the text would scroll the page to this notice.
        DefaultCaret caret = new DefaultCaret();
        caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        words.setCaret(caret);
        say(symbol, text);
        words.setEditable(false);
        words.setLineWrap(true);
        words.setWrapStyleWord(true);
        words.setOpaque(false);
        words.setBackground(new Color(0, true));
        words.setBorder(BorderFactory.createEmptyBorder());
        words.setFont(icon.getFont());
        words.setMinimumSize(new Dimension());
        // The height follows from the width, which is known only after a first layout.
        words.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                // Swing stops at the first invalid parent, and a table may have left one inside a valid page.
                for (Container parent = words.getParent(); parent != null; parent = parent.getParent()) {
                    parent.invalidate();
                }
                revalidate();
            }
        });
        add(words, BorderLayout.CENTER);
    }

    public void say(Symbol symbol, String text) {
        icon.setIcon(symbol.icon());
        words.setText(text);
    }

    /** Adds a button: beside the words where there is room, and else below them. */
    public Notice with(Action action) {
        JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 2));
        line.setOpaque(false);
        line.setBorder(BorderFactory.createEmptyBorder(0, 22, 0, 0));
        line.add(new JButton(action));
        add(line, BorderLayout.SOUTH);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                String side = getWidth() > 4 * line.getPreferredSize().width ? BorderLayout.EAST : BorderLayout.SOUTH;
                if (!side.equals(((BorderLayout) getLayout()).getConstraints(line))) {
                    add(line, side);
                    revalidate();
                }
            }
        });
        return this;
    }

    /** In bold, and larger by this many points. */
    public Notice asHeading(int larger) {
        Font font = words.getFont();
        words.setFont(font.deriveFont(Font.BOLD, font.getSize2D() + larger));
        return unfocusable();
    }

    /** For a form, where the focus belongs in the first field. */
    public Notice unfocusable() {
        words.setFocusable(false);
        return this;
    }

    @Messages("nothingOpen=No scenario is open. Start one from a trajectory file, or open one.")
    public static Notice nothingOpen() {
        Notice notice = new Notice(Symbol.INFO, Bundle.nothingOpen());
        JPanel offers = new JPanel(new GridLayout(0, 1, 0, 4));
        offers.setOpaque(false);
        for (String id : List.of("org.ascentlink.ui.NewScenarioAction", "org.ascentlink.ui.OpenScenarioAction")) {
            Action action = Actions.forID("File", id);
            if (action != null) {
                JButton offer = new JButton(Actions.cutAmpersand(String.valueOf(action.getValue(Action.NAME))));
                offer.addActionListener(action);
                offers.add(offer);
            }
        }
        // The buttons stay right below the words, however tall the window is.
        JPanel both = new JPanel(new BorderLayout(0, 4));
        both.setOpaque(false);
        both.add(notice.words, BorderLayout.NORTH);
        both.add(Controls.row(offers), BorderLayout.CENTER);
        notice.add(both, BorderLayout.CENTER);
        return notice;
    }
}

package org.ascentlink.ui.manual;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.ascentlink.ui.text.Dialogs;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Shows the manual in a frame of its own, which can be read beside any window or dialog. It needs no browser. */
public final class ManualWindow extends JFrame {
    private static final Dimension SIZE = new Dimension(Pages.WIDEST_IMAGE + 80, 900);

    /** Looked at, and where the reader had got to. */
    private record Visit(URI page, Point position) {}

    private final JEditorPane text = new JEditorPane() {
        /** Or a picture that is scaled down loses whole rows of its pixels. */
        @Override
        protected void paintComponent(Graphics g) {
            ((Graphics2D) g)
                    .setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            super.paintComponent(g);
        }
    };
    private final JScrollPane pane = new JScrollPane(text);
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Action back;
    private URI page = Pages.first(Locale.getDefault());

    @Messages({"manualTitle=Ascent Link Manual", "back=Back", "contents=Contents"})
    private ManualWindow() {
        super(Bundle.manualTitle());
        back = command(Bundle.back(), "alt LEFT", this::goBack);
        Action contents = command(Bundle.contents(), "alt HOME", () -> goTo(Pages.first(Locale.getDefault())));
        command("", "ESCAPE", this::dispose);
        text.setEditable(false);
        text.setEditorKit(new HTMLEditorKit());
        text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        text.getAccessibleContext().setAccessibleName(getTitle());
        text.addHyperlinkListener(event -> {
            if (event.getEventType().equals(HyperlinkEvent.EventType.ACTIVATED)) {
                goTo(URI.create(event.getDescription()));
            }
        });
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING));
        buttons.add(new JButton(back));
        buttons.add(new JButton(contents));
        add(buttons, BorderLayout.NORTH);
        add(pane);
        setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        Frame main = WindowManager.getDefault().getMainWindow();
        setIconImages(main.getIconImages());
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        setSize(Math.min(SIZE.width, screen.width), Math.min(SIZE.height, screen.height - 40));
        setLocationRelativeTo(main);
        read(page, () -> pane.getViewport().setViewPosition(new Point()));
    }

    /** Brings it to the front, where it was left if it is open. */
    public static void open() {
        Frame window = Stream.of(Frame.getFrames())
                .filter(frame -> frame instanceof ManualWindow && frame.isDisplayable())
                .findFirst()
                .orElseGet(ManualWindow::new);
        window.setVisible(true);
        window.setState(NORMAL);
        window.toFront();
    }

    /** While the focus is within the component, so that a host keeps its own F1 elsewhere. */
    public static void openOnF1(JComponent component) {
        component.registerKeyboardAction(
                event -> open(), KeyStroke.getKeyStroke("F1"), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    private Action command(String name, String key, Runnable work) {
        Action action = new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent event) {
                work.run();
            }
        };
        getRootPane().getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(KeyStroke.getKeyStroke(key), key);
        getRootPane().getActionMap().put(key, action);
        return action;
    }

    private void goTo(URI next) {
        earlier.push(new Visit(page, pane.getViewport().getViewPosition()));
        read(next, () -> {
            pane.getViewport().setViewPosition(new Point());
            Optional.ofNullable(next.getFragment()).ifPresent(text::scrollToReference);
        });
    }

    private void goBack() {
        Visit last = earlier.pop();
        read(last.page(), () -> pane.getViewport().setViewPosition(last.position()));
    }

    /** @param scroll runs once the page is laid out */
    private void read(URI next, Runnable scroll) {
        back.setEnabled(!earlier.isEmpty());
        try {
            String html = Pages.html(next);
            text.setDocument(styled());
            text.setText(html);
            text.setCaretPosition(0);
            page = next;
            pane.validate();
            EventQueue.invokeLater(scroll);
        } catch (IOException failure) {
            Dialogs.error(failure);
        }
    }

    /** The rules go into the document: those of the kit are shared with the whole host. */
    private HTMLDocument styled() {
        HTMLDocument document = (HTMLDocument) text.getEditorKit().createDefaultDocument();
        StyleSheet style = document.getStyleSheet();
        style.addRule("body { margin: 4px 16px 16px 16px }");
        style.addRule("h1 { font-size: 150% } h2 { font-size: 125% } h3 { font-size: 110% }");
        style.addRule("p { margin: 6px 0 } ul, ol { margin-left: 20px } li { margin-top: 3px }");
        style.addRule("code, pre { font-family: monospaced; font-size: 100% } pre { margin: 6px 14px }");
        style.addRule(
                "th, td { border-bottom: 1px solid #999999; padding: 3px 6px; text-align: left; vertical-align: top }");
        return document;
    }
}

package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.event.ChangeListener;
import org.ascentlink.setup.Draft;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.openide.WizardDescriptor;
import org.openide.WizardValidationException;
import org.openide.util.ChangeSupport;
import org.openide.util.HelpCtx;

/**
 * One step, which adds its keys to the draft of the steps before it. Each value is checked as it is typed; on Next,
 * the scenario's own reader checks the whole draft in the background.
 */
abstract class WizardPage implements WizardDescriptor.AsynchronousValidatingPanel<WizardDescriptor> {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final JPanel panel = new JPanel(new BorderLayout(0, 8));
    private final RemarkLine line = new RemarkLine();
    private List<WizardPage> earlier = List.of();
    private volatile Draft submitted = Draft.EMPTY;
    private boolean seen;

    WizardPage(WizardText title, WizardText intro) {
        panel.setName(title.text());
        panel.getAccessibleContext().setAccessibleDescription(intro.text());
        // The platform would scroll a page that wants most of the screen, and so hide its remark. The dialog is larger.
        panel.setPreferredSize(new Dimension(600, 340));
        panel.add(new Notice(Symbol.INFO, intro.text()).unfocusable(), BorderLayout.NORTH);
        panel.add(line, BorderLayout.SOUTH);
    }

    /** The draft with this page's keys. */
    abstract Draft addTo(Draft draft);

    abstract Optional<Remark> remark();

    /** Called each time the page comes into view. */
    void enter() {}

    /** Called in the background on Next or Finish. */
    void submit(Draft draft) throws InputException {
        draft.read();
    }

    /** Words a fault that {@link #submit} found, and may lead to its place. */
    String explain(InputException fault) {
        return Draft.explain(fault);
    }

    final void standAmong(List<WizardPage> pages) {
        earlier = pages.subList(0, pages.indexOf(this));
        panel.putClientProperty(WizardDescriptor.PROP_CONTENT_SELECTED_INDEX, earlier.size());
        panel.putClientProperty(
                WizardDescriptor.PROP_CONTENT_DATA,
                pages.stream().map(page -> page.panel.getName()).toArray(String[]::new));
        panel.putClientProperty(WizardDescriptor.PROP_AUTO_WIZARD_STYLE, true);
        panel.putClientProperty(WizardDescriptor.PROP_CONTENT_DISPLAYED, true);
        panel.putClientProperty(WizardDescriptor.PROP_CONTENT_NUMBERED, true);
    }

    final boolean wasSeen() {
        return seen;
    }

    final void setBody(JComponent body) {
        panel.add(body, BorderLayout.CENTER);
    }

    /** For a short form, whose remarks then stand right below it. */
    final void setBodyAtTop(JComponent body) {
        JPanel rest = new JPanel(new BorderLayout());
        rest.add(line, BorderLayout.NORTH);
        JPanel both = new JPanel(new BorderLayout(0, 8));
        both.add(body, BorderLayout.NORTH);
        both.add(rest, BorderLayout.CENTER);
        setBody(both);
    }

    /** The draft of the earlier pages. */
    final Draft before() {
        Draft draft = Draft.EMPTY;
        for (WizardPage page : earlier) {
            draft = page.addTo(draft);
        }
        return draft;
    }

    final void changed() {
        line.say(remark());
        changes.fireChange();
    }

    /** Until the next change. */
    final void say(Remark remark) {
        line.say(Optional.of(remark));
    }

    @Override
    public final void prepareValidation() {
        submitted = addTo(before());
    }

    @Override
    public final void validate() throws WizardValidationException {
        try {
            submit(submitted);
        } catch (InputException fault) {
            EventQueue.invokeLater(() -> say(Remark.wrong(explain(fault))));
            throw new WizardValidationException(null, "", "");
        }
    }

    @Override
    public boolean isValid() {
        return remark().filter(Remark::blocks).isEmpty();
    }

    @Override
    public final void readSettings(WizardDescriptor wizard) {
        seen = true;
        enter();
        changed();
    }

    @Override
    public final void storeSettings(WizardDescriptor wizard) {}

    @Override
    public final Component getComponent() {
        return panel;
    }

    @Override
    public final HelpCtx getHelp() {
        return HelpCtx.DEFAULT_HELP;
    }

    @Override
    public final void addChangeListener(ChangeListener listener) {
        changes.addChangeListener(listener);
    }

    @Override
    public final void removeChangeListener(ChangeListener listener) {
        changes.removeChangeListener(listener);
    }
}

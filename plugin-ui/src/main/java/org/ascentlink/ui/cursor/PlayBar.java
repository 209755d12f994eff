package org.ascentlink.ui.cursor;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.data.Range;
import org.openide.util.NbBundle.Messages;

/** Play and pause, the speed, and a slider over the range of time. */
@Messages({"play=Play", "pause=Pause", "speed=Speed", "slider=Flight time"})
public final class PlayBar extends JPanel {

    private static final int NOTCHES = 1000;

    private final JButton button = new JButton(Bundle.pause());
    private final JSlider slider = new JSlider(0, NOTCHES, 0);
    private boolean following;

    public PlayBar() {
        super(new BorderLayout());
        JComboBox<String> speed = new JComboBox<>(Playback.SPEEDS.stream()
                .map(factor -> Numerals.plain(factor) + "×")
                .toArray(String[]::new));
        speed.setSelectedIndex(Playback.SPEEDS.indexOf(Playback.speed()));
        speed.setMaximumRowCount(Playback.SPEEDS.size());
        speed.setToolTipText(Bundle.speed());
        speed.getAccessibleContext().setAccessibleName(Bundle.speed());
        speed.addActionListener(event -> Playback.setSpeed(Playback.SPEEDS.get(speed.getSelectedIndex())));
        // As wide as the longer word, so that nothing moves when it is pressed.
        button.setPreferredSize(button.getPreferredSize());
        button.addActionListener(event -> TimeCursor.selected().ifPresent(Playback::toggle));
        slider.getAccessibleContext().setAccessibleName(Bundle.slider());
        slider.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 12));
        slider.addChangeListener(event -> slide());
        add(Controls.row(button, speed), BorderLayout.LINE_START);
        add(slider);
        TimeCursor.follow(this, this::follow);
        Workspace.find().addChangeListener(event -> follow());
    }

    private void slide() {
        if (!following) {
            TimeCursor.selected().ifPresent(cursor -> {
                Range range = cursor.range();
                cursor.moveTo(range.constrain(range.getLowerBound() + range.getLength() * slider.getValue() / NOTCHES));
            });
        }
    }

    private void follow() {
        button.setText(Playback.isPlaying() ? Bundle.pause() : Bundle.play());
        following = true;
        TimeCursor.selected()
                .ifPresent(cursor -> slider.setValue((int) Math.round(NOTCHES
                        * (cursor.time() - cursor.range().getLowerBound())
                        / cursor.range().getLength())));
        following = false;
    }
}

package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.ui.windows.Controls;

final class AntennasPage extends ListPage {
    private final KeyForm mounting = new KeyForm(Keys.MOUNTING, Keys.MOUNTING.keys(), this::changed);

    AntennasPage() {
        super(WizardText.ANTENNAS, WizardText.ANTENNAS_INTRO, Keys.ANTENNAS, cellsOf(Keys.ANTENNAS));
        JPanel body = table.withButtons(
                Controls.button(WizardText.PAPER_PAIR, this::usePaperPair),
                Controls.button(WizardText.ALL_ROUND, () -> table.append(StartingValues.allRoundAntenna())),
                Controls.button(WizardText.ADD_ANTENNA, () -> table.append(Map.of())));
        mounting.setBorder(BorderFactory.createTitledBorder(
                BorderFactory.createEmptyBorder(10, 0, 0, 0), WizardText.MOUNTING.text()));
        body.add(mounting, BorderLayout.SOUTH);
        setBody(body);
    }

    private void usePaperPair() {
        table.replace(StartingValues.paperAntennas());
        Map<String, Object> angles = StartingValues.paperMounting();
        Keys.MOUNTING.keys().forEach(key -> mounting.setText(key, String.valueOf(angles.getOrDefault(key.name(), ""))));
    }

    @Override
    Draft addTo(Draft draft) {
        return super.addTo(draft).with(Keys.MOUNTING, mounting.data());
    }

    @Override
    Optional<Remark> remark() {
        return table.remark().or(mounting::remark).or(() -> withoutEffect(table.getRowCount() > 0));
    }
}

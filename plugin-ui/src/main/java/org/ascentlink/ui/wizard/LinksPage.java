package org.ascentlink.ui.wizard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.ui.windows.Controls;

final class LinksPage extends ListPage {

    LinksPage() {
        super(WizardText.LINKS, WizardText.LINKS_INTRO, Keys.LINKS, cellsOf(Keys.LINKS));
        setBody(table.withButtons(
                Controls.button(WizardText.PAPER_LINKS, () -> table.replace(StartingValues.paperLinks())),
                Controls.button(WizardText.ADD_UPLINK, () -> add(StartingValues.uplink())),
                Controls.button(WizardText.ADD_DOWNLINK, () -> add(StartingValues.downlink()))));
    }

    /** A vehicle with one antenna leaves no choice. */
    private void add(Map<String, Object> link) {
        List<String> antennas = before().values(Keys.ANTENNAS, Keys.NAME);
        if (antennas.size() == 1) {
            link.put(Keys.LINK_ANTENNAS.name(), antennas);
        }
        table.append(link);
    }

    @Override
    Optional<Remark> remark() {
        return table.remark().or(() -> withoutEffect(before().has(Keys.ANTENNAS)));
    }
}

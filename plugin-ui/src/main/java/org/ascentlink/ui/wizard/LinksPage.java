package org.ascentlink.ui.wizard;

import java.util.Optional;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.ui.windows.Controls;

final class LinksPage extends ListPage {

    LinksPage() {
        super(WizardText.LINKS, WizardText.LINKS_INTRO, Keys.LINKS, cellsOf(Keys.LINKS));
        setBody(table.withButtons(
                Controls.button(WizardText.PAPER_LINKS, () -> table.replace(StartingValues.paperLinks())),
                Controls.button(WizardText.ADD_UPLINK, () -> table.append(StartingValues.uplink())),
                Controls.button(WizardText.ADD_DOWNLINK, () -> table.append(StartingValues.downlink()))));
    }

    @Override
    Optional<Remark> remark() {
        return table.remark().or(() -> withoutEffect(before().has(Keys.ANTENNAS)));
    }
}

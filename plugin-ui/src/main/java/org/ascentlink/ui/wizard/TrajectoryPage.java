package org.ascentlink.ui.wizard;

import java.util.Map;
import java.util.Optional;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.FilePreview;

final class TrajectoryPage extends WizardPage {
    private final FileSection file = new FileSection(Keys.TRAJECTORY, () -> Draft.EMPTY, section -> changed());

    TrajectoryPage() {
        super(WizardText.TRAJECTORY, WizardText.TRAJECTORY_INTRO);
        setBody(file);
    }

    Map<Key, String> proposal() {
        return file.preview().map(FilePreview::launch).orElse(Map.of());
    }

    @Override
    Draft addTo(Draft draft) {
        return draft.with(Keys.TRAJECTORY, file.keys());
    }

    /** The file is read already, and the whole draft may need the pad. */
    @Override
    void submit(Draft draft) {}

    /** The file has its own line. */
    @Override
    Optional<Remark> remark() {
        return Optional.empty();
    }

    @Override
    public boolean isValid() {
        return file.preview().isPresent();
    }
}

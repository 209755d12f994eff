package org.ascentlink.ui.wizard;

import javax.swing.JComboBox;
import javax.swing.plaf.basic.ComboPopup;

/** Arrows and letters only move the highlight, since each quantity that they passed would be taken from its column. */
final class QuantityList extends JComboBox<String> {

    QuantityList(String[] items) {
        super(items);
        setMaximumRowCount(items.length);
        putClientProperty("JComboBox.isTableCellEditor", true);
    }

    @Override
    public boolean selectWithKeyChar(char key) {
        int index = getKeySelectionManager().selectionForKey(key, getModel());
        if (index < 0 || !(getUI().getAccessibleChild(this, 0) instanceof ComboPopup popup)) {
            return false;
        }
        if (!isPopupVisible()) {
            showPopup();
        }
        popup.getList().setSelectedIndex(index);
        return true;
    }
}

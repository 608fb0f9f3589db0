#include "app/gui/testing/scan_keys.hpp"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace lcmqa::gui {
namespace {

bool ends_a_scan(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab;
}

}  // namespace

void ScanKeys::watch(const Desk& desk) {
    auto* keys = new ScanKeys(desk);
    keys->setParent(desk.serial);
    desk.serial->installEventFilter(keys);
    desk.lot->installEventFilter(keys);
}

bool ScanKeys::eventFilter(QObject* field, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    const QChar typed = key.text().isEmpty() ? QChar() : key.text().front();

    // The tail of a scan is another serial, so a scan that began during a test is dropped whole.
    constexpr int longest_gap_ms = 500;
    const bool goes_on = cut_scan_.isValid() && cut_scan_.elapsed() < longest_gap_ms;
    if (field == desk_.serial && typed.isPrint() && (desk_.is_busy() || goes_on)) {
        cut_scan_.start();
        return true;
    }
    if (goes_on && ends_a_scan(key)) {
        cut_scan_.invalidate();
        desk_.dropped();
        return true;
    }

    // A field would drop a label's separators, so it gets their visible signs.
    QLineEdit* line = field == desk_.serial ? desk_.serial : desk_.lot->lineEdit();
    constexpr char16_t control_pictures = 0x2400;
    if (QStringView(u"\x1D\x1E\x04").contains(typed) && !desk_.is_busy()) {
        line->insert(QChar(control_pictures + typed.unicode()));
        return true;
    }
    // Tab ends a scan as Enter does, but only moves on from a field in which nothing was typed.
    if (key.key() != Qt::Key_Tab || !line->isModified() || line->text().isEmpty() || desk_.is_busy())
        return false;
    line->setModified(false);
    desk_.ended();
    return true;
}

}  // namespace lcmqa::gui

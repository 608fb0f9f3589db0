#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <functional>

class QComboBox;
class QLineEdit;

namespace lcmqa::gui {

/// Gets a barcode scanner's keys into the two fields whole, or not at all.
class ScanKeys : public QObject {
public:
    struct Desk {
        QLineEdit* serial;
        /// An editable one.
        QComboBox* lot;
        std::function<bool()> is_busy;
        /// A scan began while the station was busy.
        std::function<void()> dropped;
        /// A scan ended with Tab.
        std::function<void()> ended;
    };

    /// For as long as the serial's field lives.
    static void watch(const Desk& desk);

protected:
    bool eventFilter(QObject* field, QEvent* event) override;

private:
    explicit ScanKeys(Desk desk) : desk_(std::move(desk)) {}

    Desk desk_;
    /// Since the latest key of a scan that began while the station was busy.
    QElapsedTimer cut_scan_;
};

}  // namespace lcmqa::gui

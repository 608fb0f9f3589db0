#pragma once

#include "app/gui/page.hpp"

class QLineEdit;

namespace lcmqa::gui {

class DocumentView;

/// Lots and studies, each with its facts, its pick list, its disposition and its documents.
class LotsPage : public Page {
public:
    explicit LotsPage(Workplace& place);

protected:
    void refresh() override;
    void enable_controls() override;

private:
    db::Purpose purpose() const;
    void list(const std::string& chosen);
    void show_chosen();
    void ask_for_new();
    void ask_about_hold();
    void save_attachments();
    void export_picks();
    void export_claim();

    QComboBox* kind_;
    QLineEdit* filter_;
    QTreeWidget* names_;
    DocumentView* view_;
    QPushButton* test_;
    QPushButton* ambient_;
    QPushButton* hold_;
    QPushButton* dispose_;
    QPushButton* attach_;
    QPushButton* save_attachments_;
    QPushButton* picks_;
    QPushButton* claim_;
    QPushButton* report_;
    std::optional<db::LotRecord> record_;
};

}  // namespace lcmqa::gui

#pragma once

#include "app/gui/page.hpp"
#include "db/accounts.hpp"

namespace lcmqa::gui {

/// The accounts, and their roles.
class PeoplePage : public Page {
public:
    explicit PeoplePage(Workplace& place);

protected:
    void refresh() override;
    void enable_controls() override;

private:
    void ask_to_set(const std::optional<db::Account>& existing);
    void ask_to_remove();

    QLabel* about_;
    QTreeWidget* list_;
    QPushButton* change_;
    QPushButton* remove_;
    std::vector<db::Account> accounts_;
};

/// By badge, or by name and PIN. While there are no accounts, a name will do.
QDialog* sign_in_form(Workplace& workplace, QWidget* page);

}  // namespace lcmqa::gui

#include "app/gui/records/people_page.hpp"

#include "app/gui/widgets/form.hpp"
#include "db/accounts.hpp"
#include "text/identifier.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

QString word_for_role(db::Role role) {
    return role == db::Role::qa_engineer ? Say::tr("QA engineer") : Say::tr("Operator");
}

}  // namespace

QDialog* sign_in_form(Workplace& workplace, QWidget* page) {
    auto* form = new Form(Say::tr("Who is at the bench?"), Say::tr("Sign in"), page);
    if (db::accounts(workplace.database).empty()) {
        auto* name = form->add<QLineEdit>("who", Say::tr("Your n&ame"));
        form->add_words("hint", Say::tr("There are no accounts, so the name is not checked."));
        form->action = [&workplace, name] { workplace.sign_in({name->text().trimmed().toStdString()}); };
        return form;
    }
    // Whoever opens this is leaving the bench, or is someone else.
    workplace.sign_out();
    const auto who = form->ask_who(workplace.database, {}, Say::tr("Scan your badge, or give your name and PIN."));
    form->action = [&workplace, who] { workplace.sign_in(who()); };
    return form;
}

PeoplePage::PeoplePage(Workplace& place)
    : Page(place), about_(paragraph("about_accounts")),
      list_(table(
          "accounts",
          {Say::tr("Name"), Say::tr("Role"), Say::tr("PIN"), Say::tr("Badge"), Say::tr("Set by"), Say::tr("When")}, 0)),
      change_(action_button("change_account", Say::tr("&Change…"),
                            [this] { ask_to_set(accounts_.at(*chosen_row(list_))); })),
      remove_(action_button("remove_account", Say::tr("&Remove…"), [this] { ask_to_remove(); })) {
    QPushButton* add = action_button("add_account", Say::tr("&Add a person…"), [this] { ask_to_set({}); });
    QWidget* column = holder_of(
        down({paragraph("title", Say::tr("People")), about_, across({add, change_, remove_, {}}), {list_, 1}}));
    column->setMaximumWidth(900);
    lay_out(down({{column, 1}}));
    setFocusProxy(list_);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] { enable_controls(); });
}

void PeoplePage::refresh() {
    list_->clear();
    accounts_ = db::accounts(database());
    const auto has = [](const std::string& hash) { return hash.empty() ? Say::tr("no") : Say::tr("yes"); };
    for (const db::Account& each : accounts_)
        add_row(list_, {to_qt(each.name), word_for_role(*each.role), has(each.pin_hash), has(each.badge_hash),
                        to_qt(each.by.name), local_time(each.by.time)});
    about_->setText(
        accounts_.empty()
            ? Say::tr("There are no accounts, so anyone may do anything. The first account is a QA engineer's.")
            : Say::tr("Everyone signs in to test. It takes a QA engineer to release a recipe, override a "
                      "verdict, change a bench file or manage accounts."));
    workplace().person_changed();
}

void PeoplePage::enable_controls() {
    change_->setEnabled(chosen_row(list_).has_value());
    remove_->setEnabled(chosen_row(list_).has_value());
}

void PeoplePage::ask_to_set(const std::optional<db::Account>& existing) {
    auto* form = new Form(existing ? Say::tr("Change an account") : Say::tr("Add a person"), Say::tr("Save"), this);
    auto* name = form->add<QLineEdit>("new_name", Say::tr("&Name"));
    auto* role = form->add<QComboBox>("new_role", Say::tr("&Role"));
    auto* pin = form->add<QLineEdit>("new_pin", Say::tr("New &PIN"));
    auto* again = form->add<QLineEdit>("new_pin_again", Say::tr("The same again"));
    auto* badge = form->add<QLineEdit>("new_badge", Say::tr("Their badge"));
    for (QLineEdit* secret : {pin, again, badge})
        secret->setEchoMode(QLineEdit::Password);
    for (const db::Role each : text::all_of<db::Role>())
        role->addItem(word_for_role(each));
    role->setCurrentIndex(static_cast<int>(existing            ? *existing->role
                                           : accounts_.empty() ? db::Role::qa_engineer
                                                               : db::Role::bench_operator));
    if (existing) {
        name->setText(to_qt(existing->name));
        name->setEnabled(false);
        role->setFocus();
        form->add_words("hint", Say::tr("The PIN and the badge that you give here replace both old ones."));
    }
    const auto by = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        const std::string typed = name->text().trimmed().toStdString();
        if (pin->text() != again->text())
            refuse(Say::tr("The two PINs differ."));
        if (!existing && std::ranges::count(accounts_, text::identity_of(typed),
                                            [](const db::Account& each) { return text::identity_of(each.name); }) > 0)
            refuse(Say::tr("There is already an account of that name."));
        station().set_account(station().sign_in(by()), {typed, pin->text().toStdString(), badge->text().toStdString()},
                              static_cast<db::Role>(role->currentIndex()));
        refresh();
    };
    present(form);
}

void PeoplePage::ask_to_remove() {
    const std::string name = accounts_.at(*chosen_row(list_)).name;
    auto* form = new Form(Say::tr("Remove the account of %1?").arg(to_qt(name)), Say::tr("Remove"), this);
    const auto by = form->ask_who(database(), workplace().person(), Say::tr("This takes a QA engineer."));
    form->action = [=, this] {
        station().remove_account(station().sign_in(by()), name);
        refresh();
    };
    present(form);
}

}  // namespace lcmqa::gui

#include "app/gui/widgets/form.hpp"

#include "db/accounts.hpp"
#include "db/database.hpp"

#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardPaths>

namespace lcmqa::gui {

Form::Form(const QString& title, const QString& confirmation, QWidget* parent)
    : QDialog(parent), confirm(button("confirm", confirmation)), cancel(button("cancel", Say::tr("Cancel"))) {
    setWindowTitle(title);
    setMinimumWidth(580);
    // The title stands inside too, since a kiosk's display may draw no frames.
    setLayout(down({paragraph("title", title), {fields, 1}, problem_, across({{}, confirm, cancel})}));
    layout()->setContentsMargins(16, 14, 16, 14);
    problem_->hide();
    confirm->setDefault(true);
    connect(confirm, &QPushButton::clicked, this, [this] {
        if (attempt(action))
            accept();
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
}

std::function<station::Credentials()> Form::ask_who(const db::Database& database, const std::string& usual_name,
                                                    const QString& why) {
    if (db::accounts(database).empty())
        return [usual_name] { return station::Credentials{usual_name}; };
    add_words("hint", why);
    auto* badge = add<QLineEdit>("badge", Say::tr("&Badge"));
    auto* name = add<QLineEdit>("who", Say::tr("Or your n&ame"));
    auto* pin = add<QLineEdit>("pin", Say::tr("And your P&IN"));
    name->setText(to_qt(usual_name));
    badge->setEchoMode(QLineEdit::Password);
    pin->setEchoMode(QLineEdit::Password);
    return [=] {
        station::Credentials given{name->text().toStdString(), pin->text().toStdString(), badge->text().toStdString()};
        badge->clear();
        pin->clear();
        return given;
    };
}

void Form::make_cancel_the_default() {
    cancel->setDefault(true);
    cancel->setFocus();
}

bool Form::attempt(const std::function<void()>& step) {
    try {
        problem_->hide();
        step();
        return true;
    } catch (const std::exception& error) {
        problem_->setText(message(text::message_of(error)));
        problem_->show();
        layout()->activate();
        resize(width(), std::max(height(), heightForWidth(width())));
        return false;
    }
}

QDialog* discard_form(const std::function<void()>& go_on, QWidget* parent) {
    auto* form = new Form(Say::tr("Changes are not saved"), Say::tr("&Discard them"), parent);
    form->add_words("question",
                    Say::tr("Changes to a recipe or a bench file, or samples for teaching, would be lost."));
    form->make_cancel_the_default();
    form->action = go_on;
    return form;
}

QFileDialog* file_dialog(const QString& title, const QStringList& filters, const QString& suggested, QWidget* parent) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    dialog->setNameFilters(filters);
    dialog->resize(820, 500);
    if (static bool first = true; std::exchange(first, false)) {
        const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        dialog->setDirectory(documents.exists() ? documents : QDir::home());
    }
    if (suggested.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
        return dialog;
    }
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suggested.section('.', -1));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& filter) { dialog->setDefaultSuffix(filter.section('.', -1).chopped(1)); });
    dialog->selectFile(suggested);
    return dialog;
}

QString as_file_name(const std::string& words) {
    QString name = to_qt(words).left(60);
    for (QChar& c : name)
        if (!c.isLetterOrNumber() && c != '-')
            c = '_';
    return name;
}

}  // namespace lcmqa::gui

#pragma once

#include "app/gui/widgets/look.hpp"
#include "app/station/site/accounts.hpp"
#include "db/database.hpp"

#include <QDialog>
#include <QFormLayout>
#include <functional>

class QFileDialog;

namespace lcmqa::gui {

/// A dialog that acts when it is confirmed. If the action throws, the dialog stays and shows the cause.
class Form : public QDialog {
public:
    Form(const QString& title, const QString& confirmation, QWidget* parent);

    /// The first field gets the focus.
    template <typename Field>
    Field* add(const QString& name, const QString& label) {
        auto* field = named<Field>(name);
        fields->addRow(label, field);
        if (!focusWidget())
            field->setFocus();
        return field;
    }
    void add_words(const QString& name, const QString& words) { fields->addRow(paragraph(name, words)); }
    /// Adds a badge, a name and a PIN, and returns what reads them. While the records have no accounts, it adds
    /// nothing.
    std::function<station::Credentials()> ask_who(const db::Database& database, const std::string& usual_name,
                                                  const QString& why);
    /// For what cannot be undone, so that a stray Enter does not do it.
    void make_cancel_the_default();
    bool attempt(const std::function<void()>& step);

    QFormLayout* const fields = new QFormLayout;
    QPushButton* const confirm;
    QPushButton* const cancel;
    std::function<void()> action = [] {};

private:
    QLabel* problem_ = paragraph("problem");
};

/// Asks whether an editor's changes may be lost.
QDialog* discard_form(const std::function<void()>& go_on, QWidget* parent);

/// A dialog to open a file or, with a name to suggest, to save one. It starts where the last one ended.
QFileDialog* file_dialog(const QString& title, const QStringList& filters, const QString& suggested, QWidget* parent);

/// A user's text as the stem of a file's name.
QString as_file_name(const std::string& words);

}  // namespace lcmqa::gui

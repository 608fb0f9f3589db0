#include "app/gui/editor/section_form.hpp"

#include "app/gui/widgets/look.hpp"

#include <QFormLayout>
#include <QGroupBox>

namespace lcmqa::gui {

SectionForm::SectionForm(const Key& table, std::string path, const Binding& binding)
    : path_(std::move(path)), problem_(paragraph("problem")) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 8, 0);
    form->addRow(problem_);
    add_rows(form, table, path_, binding);
}

void SectionForm::add_rows(QFormLayout* form, const Key& table, const std::string& path, const Binding& binding) {
    form->setVerticalSpacing(5);
    for (const Key& key : table.keys) {
        const std::string at = recipes::path_join(path, key.name);
        // One that does not apply is shown if the file has it, so that it can be taken out.
        const bool is_stray = binding.document.find(at) && !table.takes(key.name, binding.document, path);
        if (key.layout == Key::Layout::hidden || !(key.applies_in(binding.document, path) || is_stray))
            continue;
        if (key.type == Key::Type::table && !key.is_list && key.layout != Key::Layout::side_by_side) {
            auto* group = new QGroupBox(message(key.label));
            auto* inner = new QFormLayout(group);
            if (!key.help.empty())
                inner->addRow(paragraph("hint", message(key.help)));
            add_rows(inner, key, at, binding);
            form->addRow(group);
            continue;
        }
        const Row& row = rows_.emplace_back(Row{key, at, paragraph("problem")});
        QBoxLayout* cell = down({editor_for(key, at, binding), row.problem});
        cell->setSpacing(2);
        form->addRow(key.type == Key::Type::flag ? QString(" ") : message(key.label), cell);
    }
}

QWidget* SectionForm::field_at(const std::string& path) const {
    for (QWidget* each : findChildren<QWidget*>())
        if (each->focusPolicy() != Qt::NoFocus && each->isEnabled() &&
            recipes::lies_in(each->objectName().toStdString(), path))
            return each;
    return nullptr;
}

QString SectionForm::show_mistake(const std::optional<recipes::Mistake>& mistake) {
    using recipes::lies_in;
    const bool is_a_field = mistake && mistake->path != path_;
    const auto concerns = [&](const std::string& path) {
        return is_a_field && (lies_in(path, mistake->path) || lies_in(mistake->path, path));
    };
    for (QWidget* each : findChildren<QWidget*>())
        if (each->focusPolicy() != Qt::NoFocus && !each->objectName().isEmpty())
            set_look(each, "wrong", concerns(each->objectName().toStdString()));

    const auto wrong = std::ranges::find_if(
        rows_, [&](const Row& row) { return concerns(row.path) || concerns(recipes::chinese_key(row.path)); });
    QString words = mistake ? message(mistake->cause) : QString();
    // The readers speak of keys and quotes, which a form does not show.
    if (wrong != rows_.end()) {
        const Message& label = wrong->key.label;
        if (mistake->kind == recipes::Mistake::Kind::absent)
            words = message(say("editor.fill_in", "{}: this must be filled in.", label));
        else if (mistake->kind == recipes::Mistake::Kind::not_a_number)
            words = message(
                say("editor.number_alone", "{}: type the number alone, with a point before any decimals.", label));
        else
            words.replace(to_qt("'" + wrong->key.name + "'"), "“" + message(label) + "”");
    }
    for (auto row = rows_.begin(); row != rows_.end(); ++row) {
        row->problem->setText(row == wrong ? words : QString());
        row->problem->setVisible(row == wrong);
    }
    problem_->setText(words);
    problem_->setVisible(mistake && wrong == rows_.end());
    return words;
}

}  // namespace lcmqa::gui

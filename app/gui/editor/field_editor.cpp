#include "app/gui/editor/field_editor.hpp"

#include "app/gui/widgets/look.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolButton>
#include <cmath>

namespace lcmqa::gui {
namespace {

using Edit = Binding::Kind;

/// Leaves undo to the whole editor, and the wheel to the page that is being scrolled.
class Manners : public QObject {
public:
    explicit Manners(QWidget* field) : QObject(field) {
        field->setFocusPolicy(Qt::StrongFocus);
        field->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*field*/, QEvent* event) override {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        const bool is_not_ours = event->type() == QEvent::Wheel ||
                                 (key && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)));
        if (is_not_ours)
            event->ignore();
        return is_not_ours;
    }
};

template <typename Widget>
Widget* bound_to(const std::string& path) {
    auto* widget = named<Widget>(to_qt(path));
    new Manners(widget);
    return widget;
}

QString shown_as(const Document* value, Field::Kind kind) {
    if (!value || value->kind == Document::Kind::text)
        return value ? to_qt(value->text) : QString();
    QStringList parts;
    for (const Document& child : value->children)
        parts << shown_as(&child, kind);
    if (value->kind != Document::Kind::number)
        return parts.join(' ');
    if (kind == Field::Kind::byte || kind == Field::Kind::bytes)
        return QString("%1").arg(std::llround(value->number), 2, 16, QChar('0')).toUpper();
    return QString::number(value->number, 'g', 15);
}

/// What cannot be read is kept as text, for the file's reader to object to.
std::optional<Document> typed_as(const QString& typed, Field::Kind kind) {
    if (typed.trimmed().isEmpty())
        return std::nullopt;
    if (kind == Field::Kind::bytes || kind == Field::Kind::numbers) {
        Document list{Document::Kind::list};
        for (const QString& part : QString(typed)
                                       .replace(kind == Field::Kind::bytes ? "," : ", ", " ")
                                       .simplified()
                                       .split(' ', Qt::SkipEmptyParts))
            list.children.push_back(
                *typed_as(part, kind == Field::Kind::bytes ? Field::Kind::byte : Field::Kind::number));
        return list;
    }
    bool is_hexadecimal = false;
    if (const unsigned byte = typed.toUInt(&is_hexadecimal, 16); kind == Field::Kind::byte && is_hexadecimal)
        return Document::of_number(byte);
    if (const auto number = typed_number(typed); kind == Field::Kind::number && number)
        return Document::of_number(*number);
    return Document::of_text(typed.toStdString());
}

QLineEdit* line_editor(Field::Kind kind, const std::string& path, const Binding& binding) {
    auto* line = bound_to<QLineEdit>(path);
    line->setText(shown_as(binding.document.find(path), kind));
    line->setCursorPosition(0);
    line->setMinimumWidth(50);
    // An item must keep its place in its list, even while it is empty.
    const bool is_item = text::parse_integer(path.substr(path.rfind('.') + 1)).has_value();
    QObject::connect(line, &QLineEdit::textEdited, line, [=](const QString& typed) {
        const std::optional<Document> value = typed_as(typed, kind);
        binding.edit(path, !value && is_item ? Document::of_text({}) : value, Edit::typing, {});
    });
    return line;
}

QWidget* pair_editor(const QString& between, const std::string& path, const Binding& binding) {
    const std::array sides{bound_to<QLineEdit>(path + ".0"), bound_to<QLineEdit>(path + ".1")};
    for (QLineEdit* side : sides) {
        side->setText(shown_as(binding.document.find(side->objectName().toStdString()), Field::Kind::number));
        side->setFixedWidth(110);
        QObject::connect(side, &QLineEdit::textEdited, side, [=] {
            Document pair{Document::Kind::list};
            for (const QLineEdit* each : sides)
                pair.children.push_back(typed_as(each->text(), Field::Kind::number).value_or(Document::of_text({})));
            const bool is_blank = sides[0]->text().isEmpty() && sides[1]->text().isEmpty();
            binding.edit(path, is_blank ? std::nullopt : std::optional(pair), Edit::typing, {});
        });
    }
    return holder_of(across({sides[0], new QLabel(between), sides[1]}));
}

QWidget* flag_editor(const Field& field, const std::string& path, const Binding& binding) {
    auto* box = bound_to<QCheckBox>(path);
    box->setText(field.label);
    box->setChecked(binding.document.find(path) && binding.document.find(path)->number != 0);
    QObject::connect(box, &QCheckBox::clicked, box,
                     [=](bool holds) { binding.edit(path, Document::of_flag(holds), Edit::click, {}); });
    return box;
}

bool is_same_value(const Document& a, const Document& b) {
    return a.kind == b.kind && a.number == b.number && text::same_name(a.text, b.text);
}

/// Those that the field offers, and any other that the file has, so that a wrong one can be seen and taken out.
std::vector<Choice> offered(const Field& field, const std::vector<Document>& present, const Binding& binding) {
    std::vector<Choice> choices = field.choices(binding.document);
    for (const Document& value : present)
        if (std::ranges::none_of(choices, [&](const Choice& each) { return is_same_value(each.value, value); }))
            choices.push_back({shown_as(&value, Field::Kind::number), value});
    return choices;
}

QComboBox* combo_of(const std::vector<Choice>& choices, const Document* current, const std::string& path) {
    auto* combo = bound_to<QComboBox>(path);
    combo->setMaxVisibleItems(25);
    for (const Choice& choice : choices) {
        combo->addItem(choice.label);
        if (current && is_same_value(choice.value, *current))
            combo->setCurrentIndex(combo->count() - 1);
    }
    return combo;
}

QWidget* choice_editor(const Field& field, const std::string& path, const Binding& binding) {
    const Document* current = binding.document.find(path);
    std::vector<Choice> choices = offered(field, current ? std::vector{*current} : std::vector<Document>{}, binding);
    choices.insert(choices.begin(), Choice{});
    QComboBox* combo = combo_of(choices, current, path);
    QObject::connect(combo, &QComboBox::activated, combo, [=](int entry) {
        binding.edit(path, entry > 0 ? std::optional(choices.at(entry).value) : std::nullopt, Edit::click, {});
    });
    return combo;
}

QWidget* choices_editor(const Field& field, const std::string& path, const Binding& binding) {
    constexpr int in_a_row = 5;
    const Document* list = binding.document.find(path);
    const std::vector<Document> present = list ? list->children : std::vector<Document>{};
    const std::vector<Choice> choices = offered(field, present, binding);
    const int columns =
        std::ranges::any_of(choices, [](const Choice& each) { return each.label.size() > 14; }) ? 3 : in_a_row;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    std::vector<QCheckBox*> boxes;
    for (const Choice& choice : choices) {
        const int position = static_cast<int>(boxes.size());
        QCheckBox* box = boxes.emplace_back(bound_to<QCheckBox>(path + "." + choice.value.text));
        box->setText(QString(choice.label).replace("&", "&&"));
        box->setChecked(
            std::ranges::any_of(present, [&](const Document& each) { return is_same_value(each, choice.value); }));
        grid->addWidget(box, position / columns, position % columns);
    }
    for (QCheckBox* box : boxes)
        QObject::connect(box, &QCheckBox::clicked, box, [=] {
            Document ticked{Document::Kind::list};
            for (std::size_t i = 0; i < boxes.size(); ++i)
                if (boxes[i]->isChecked())
                    ticked.children.push_back(choices[i].value);
            binding.edit(path, ticked.children.empty() ? std::nullopt : std::optional(ticked), Edit::click, {});
        });
    return holder_of(grid);
}

/// The file has "vdd on", or "wait 10 ms".
QWidget* action_editor(const Field& field, const std::string& path, const Binding& binding) {
    const QString words = to_qt(binding.document.text_at(path));
    const bool waits = words.startsWith("wait") || words.isEmpty();
    const Document current = Document::of_text(waits ? "wait" : words.toStdString());
    const std::vector<Choice> choices = offered(field, {current}, binding);
    QComboBox* combo = combo_of(choices, &current, path);
    auto* time = bound_to<QLineEdit>(path + ".ms");
    time->setText(waits ? words.section(' ', 1, 1) : QString());
    time->setFixedWidth(80);
    QWidget* wait = holder_of(across({time, new QLabel("ms")}));
    QWidget* holder = holder_of(across({combo, wait, {}}));
    wait->setVisible(waits);
    const auto store = [=](Edit kind) {
        const std::string action = choices.at(combo->currentIndex()).value.text;
        wait->setVisible(action == "wait");
        binding.edit(path,
                     Document::of_text(action == "wait"
                                           ? "wait " + text::half_width(time->text().trimmed().toStdString()) + " ms"
                                           : action),
                     kind, {});
    };
    QObject::connect(combo, &QComboBox::activated, combo, [=] { store(Edit::click); });
    QObject::connect(time, &QLineEdit::textEdited, time, [=] { store(Edit::typing); });
    return holder;
}

QToolButton* list_button(const std::string& name, const QString& words, const QString& tip,
                         const std::function<void()>& action) {
    auto* made = named<QToolButton>(to_qt(name));
    made->setText(words);
    made->setToolTip(tip);
    made->setAccessibleName(tip);
    made->setMinimumSize(26, 26);
    QObject::connect(made, &QToolButton::clicked, made, action);
    return made;
}

QWidget* rows_editor(const Field& field, const std::string& path, const Binding& binding) {
    const bool is_list = field.kind == Field::Kind::rows;
    const Document* list = binding.document.find(path);
    const int count = !is_list ? 1 : list ? static_cast<int>(list->children.size()) : 0;
    const int columns = static_cast<int>(field.columns.size());
    const auto item_path = [path](int row) { return path + "." + std::to_string(row); };
    const auto reshape = [=](const std::function<void(std::vector<Document>&)>& change, const std::string& focus) {
        return [=] {
            Document items =
                binding.document.find(path) ? *binding.document.find(path) : Document{Document::Kind::list};
            change(items.children);
            binding.edit(path, items.children.empty() ? std::nullopt : std::optional(items), Edit::reshaping, focus);
        };
    };

    auto* grid = new QGridLayout;
    grid->setSpacing(3);
    for (int column = 0; column < columns && count > 0; ++column)
        grid->addWidget(paragraph("hint", field.columns.at(column).label), 0, column);
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Field& cell = field.columns.at(column);
            QWidget* editor = editor_for(cell, path_join(is_list ? item_path(row) : path, cell.key), binding);
            editor->setMaximumWidth(cell.kind == Field::Kind::number ? 76 : QWIDGETSIZE_MAX);
            grid->addWidget(editor, row + 1, column);
        }
        if (!is_list)
            break;
        const auto move_up =
            reshape([row](auto& items) { std::swap(items.at(row), items.at(row - 1)); }, item_path(row - 1) + ":up");
        QToolButton* up = list_button(item_path(row) + ":up", "↑", Say::tr("Move up"), move_up);
        up->setEnabled(row > 0);
        grid->addWidget(up, row + 1, columns);
        grid->addWidget(list_button(item_path(row) + ":remove", "✕", Say::tr("Remove"),
                                    reshape([row](auto& items) { items.erase(items.begin() + row); }, path + ":add")),
                        row + 1, columns + 1);
    }
    if (field.columns.front().kind == Field::Kind::bytes)
        grid->setColumnStretch(0, 4);
    grid->setColumnStretch(columns + 2, 1);
    QBoxLayout* whole = down({grid});
    if (is_list) {
        const Document blank = field.columns.front().key.empty() ? Document::of_text({}) : Document{};
        whole->addLayout(
            across({list_button(path + ":add", Say::tr("Add a row"), {},
                                reshape([blank](auto& items) { items.push_back(blank); }, item_path(count))),
                    {}}));
    }
    return holder_of(whole);
}

QWidget* with_note(QWidget* editor, const QString& note) {
    return holder_of(across({editor, {paragraph("hint", note), 1}}));
}

}  // namespace

QWidget* editor_for(const Field& field, const std::string& path, const Binding& binding) {
    const auto above_note = [&](QWidget* editor) {
        return field.note.isEmpty() ? editor : holder_of(down({editor, paragraph("hint", field.note)}));
    };
    switch (field.kind) {
    case Field::Kind::size:
    case Field::Kind::range:
        return with_note(pair_editor(field.kind == Field::Kind::size ? "×" : "…", path, binding), field.note);
    case Field::Kind::flag:
        return flag_editor(field, path, binding);
    case Field::Kind::choice:
        return holder_of(across({choice_editor(field, path, binding), {}}));
    case Field::Kind::choices:
        return above_note(choices_editor(field, path, binding));
    case Field::Kind::action:
        return action_editor(field, path, binding);
    case Field::Kind::row:
    case Field::Kind::rows:
        return above_note(rows_editor(field, path, binding));
    default:
        break;
    }
    QLineEdit* line = line_editor(field.kind, path, binding);
    if (field.kind == Field::Kind::text || field.kind == Field::Kind::bytes || field.kind == Field::Kind::numbers) {
        line->setPlaceholderText(field.note);
        return line;
    }
    line->setMaximumWidth(110);
    const QString note = field.kind == Field::Kind::byte ? Say::tr("hexadecimal") : field.note;
    return note.isEmpty() ? line : with_note(line, note);
}

}  // namespace lcmqa::gui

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

using recipes::Choice;
using Edit = Binding::Kind;
using Type = Key::Type;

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

bool is_number(Type type) {
    return type == Type::number || type == Type::whole;
}

QString shown_as(const Document* value, Type type) {
    if (!value || value->kind == Document::Kind::text)
        return value ? to_qt(value->text) : QString();
    QStringList parts;
    for (const Document& child : value->children)
        parts << shown_as(&child, type);
    if (value->kind != Document::Kind::number)
        return parts.join(' ');
    if (type == Type::hexadecimal || type == Type::bytes)
        return QString("%1").arg(std::llround(value->number), 2, 16, QChar('0')).toUpper();
    return QString::number(value->number, 'g', 15);
}

/// What cannot be read is kept as text, for the file's reader to object to.
std::optional<Document> typed_as(const QString& typed, Type type, bool is_list = false) {
    if (typed.trimmed().isEmpty())
        return std::nullopt;
    if (type == Type::bytes || is_list) {
        Document list{Document::Kind::list};
        for (const QString& part :
             QString(typed).replace(is_list ? ", " : ",", " ").simplified().split(' ', Qt::SkipEmptyParts))
            list.children.push_back(*typed_as(part, is_list ? type : Type::hexadecimal));
        return list;
    }
    bool is_hexadecimal = false;
    if (const unsigned byte = typed.toUInt(&is_hexadecimal, 16); type == Type::hexadecimal && is_hexadecimal)
        return Document::of_number(byte);
    if (const auto number = typed_number(typed); is_number(type) && number)
        return Document::of_number(*number);
    return Document::of_text(typed.toStdString());
}

QLineEdit* line_editor(const Key& key, const std::string& path, const Binding& binding) {
    auto* line = bound_to<QLineEdit>(path);
    line->setText(shown_as(binding.document.find(path), key.type));
    const bool is_text = key.type == Type::text || key.type == Type::words;
    line->setPlaceholderText(key.usual ? shown_as(&*key.usual, key.type) : is_text ? message(key.help) : QString());
    line->setToolTip(message(key.help));
    line->setCursorPosition(0);
    line->setMinimumWidth(50);
    // An item must keep its place in its list, even while it is empty.
    const bool is_item = text::parse_integer(path.substr(path.rfind('.') + 1)).has_value();
    QObject::connect(line, &QLineEdit::textEdited, line,
                     [=, type = key.type, is_list = key.is_list](const QString& typed) {
                         const std::optional<Document> value = typed_as(typed, type, is_list);
                         binding.edit(path, !value && is_item ? Document::of_text({}) : value, Edit::typing, {});
                     });
    return line;
}

QWidget* pair_editor(const QString& between, const std::string& path, const Binding& binding) {
    const std::array sides{bound_to<QLineEdit>(path + ".0"), bound_to<QLineEdit>(path + ".1")};
    for (QLineEdit* side : sides) {
        side->setText(shown_as(binding.document.find(side->objectName().toStdString()), Type::number));
        side->setFixedWidth(110);
        QObject::connect(side, &QLineEdit::textEdited, side, [=] {
            Document pair{Document::Kind::list};
            for (const QLineEdit* each : sides)
                pair.children.push_back(typed_as(each->text(), Type::number).value_or(Document::of_text({})));
            const bool is_blank = sides[0]->text().isEmpty() && sides[1]->text().isEmpty();
            binding.edit(path, is_blank ? std::nullopt : std::optional(pair), Edit::typing, {});
        });
    }
    return holder_of(across({sides[0], new QLabel(between), sides[1]}));
}

QWidget* flag_editor(const Key& key, const std::string& path, const Binding& binding) {
    auto* box = bound_to<QCheckBox>(path);
    box->setText(message(key.label));
    box->setToolTip(message(key.help));
    box->setChecked(binding.document.find(path) && binding.document.find(path)->number != 0);
    QObject::connect(box, &QCheckBox::clicked, box,
                     [=](bool holds) { binding.edit(path, Document::of_flag(holds), Edit::click, {}); });
    return box;
}

bool is_same_value(const Document& a, const Document& b) {
    return a.kind == b.kind && a.number == b.number && text::same_name(a.text, b.text);
}

/// Those that the key offers, and any other that the file has, so that a wrong one can be seen and taken out.
std::vector<Choice> offered(const Key& key, const std::string& path, const std::vector<Document>& present,
                            const Binding& binding) {
    std::vector<Choice> choices = key.choices_in(binding.document, path);
    for (const Document& value : present)
        if (std::ranges::none_of(choices, [&](const Choice& each) { return is_same_value(each.value, value); }))
            choices.push_back({as_is(shown_as(&value, Type::number).toStdString()), value});
    return choices;
}

QComboBox* combo_of(const std::vector<Choice>& choices, const Document* current, const std::string& path) {
    auto* combo = bound_to<QComboBox>(path);
    combo->setMaxVisibleItems(25);
    for (const Choice& choice : choices) {
        combo->addItem(message(choice.label));
        if (current && is_same_value(choice.value, *current))
            combo->setCurrentIndex(combo->count() - 1);
    }
    return combo;
}

QWidget* choice_editor(const Key& key, const std::string& path, const Binding& binding) {
    const Document* current = binding.document.find(path);
    std::vector<Choice> choices =
        offered(key, path, current ? std::vector{*current} : std::vector<Document>{}, binding);
    const auto usual = std::ranges::find_if(choices, [&](const Choice& each) { return each.value == key.usual; });
    choices.insert(choices.begin(),
                   Choice{usual == choices.end() ? Message() : say("editor.by_default", "{} (default)", usual->label)});
    QComboBox* combo = combo_of(choices, current, path);
    QObject::connect(combo, &QComboBox::activated, combo, [=](int entry) {
        binding.edit(path, entry > 0 ? std::optional(choices.at(entry).value) : std::nullopt, Edit::click, {});
    });
    return combo;
}

QWidget* choices_editor(const Key& key, const std::string& path, const Binding& binding) {
    constexpr int in_a_row = 5;
    const Document* list = binding.document.find(path);
    const std::vector<Document> present = list ? list->children : std::vector<Document>{};
    const std::vector<Choice> choices = offered(key, path, present, binding);
    const int columns =
        std::ranges::any_of(choices, [](const Choice& each) { return message(each.label).size() > 14; }) ? 3 : in_a_row;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    std::vector<QCheckBox*> boxes;
    for (const Choice& choice : choices) {
        const int position = static_cast<int>(boxes.size());
        QCheckBox* box = boxes.emplace_back(bound_to<QCheckBox>(path + "." + choice.value.text));
        box->setText(message(choice.label).replace("&", "&&"));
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
QWidget* action_editor(const Key& key, const std::string& path, const Binding& binding) {
    const QString words = to_qt(binding.document.text_at(path));
    const bool waits = words.startsWith("wait") || words.isEmpty();
    const Document current = Document::of_text(waits ? "wait" : words.toStdString());
    const std::vector<Choice> choices = offered(key, path, {current}, binding);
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

/// The keys that stand side by side, each named by its path. A list of plain values has one column with no name.
std::vector<Key> columns_of(const Key& key) {
    if (key.type != Type::table)
        return {{.type = key.type, .choices = key.choices}};
    std::vector<Key> columns;
    for (const Key& inner : key.keys) {
        const std::size_t first = columns.size();
        for (Key column : inner.type == Type::table ? inner.keys : std::vector{inner}) {
            column.name = inner.type == Type::table ? inner.name + "." + column.name : inner.name;
            // Once one cell is filled, the others may lose their defaults.
            column.usual.reset();
            columns.push_back(column);
        }
        if (inner.type == Type::table)
            columns.at(first).label = text::sentences({inner.label, columns.at(first).label});
    }
    return columns;
}

QWidget* value_editor(const Key& key, const std::string& path, const Binding& binding);

QWidget* rows_editor(const Key& key, const std::string& path, const Binding& binding) {
    const bool is_list = key.is_list;
    const std::vector<Key> cells = columns_of(key);
    const Document* list = binding.document.find(path);
    const int count = !is_list ? 1 : list ? static_cast<int>(list->children.size()) : 0;
    const int columns = static_cast<int>(cells.size());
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
    for (int column = 0; column < columns && count > 0 && key.type == Type::table; ++column) {
        const Key& cell = cells.at(column);
        grid->addWidget(
            paragraph("hint", message(cell.unit.empty() ? cell.label : text::with_aside(cell.label, cell.unit))), 0,
            column, Qt::AlignBottom);
    }
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Key& cell = cells.at(column);
            QWidget* editor =
                value_editor(cell, recipes::path_join(is_list ? item_path(row) : path, cell.name), binding);
            editor->setToolTip(message(cell.help));
            editor->setMaximumWidth(is_number(cell.type) ? 76 : QWIDGETSIZE_MAX);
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
    if (key.type == Type::bytes)
        grid->setColumnStretch(0, 4);
    grid->setColumnStretch(columns + 2, 1);
    QBoxLayout* whole = down({grid});
    if (is_list) {
        const Document blank = key.type == Type::table ? key.new_table() : Document::of_text({});
        whole->addLayout(
            across({list_button(path + ":add", Say::tr("Add a row"), {},
                                reshape([blank](auto& items) { items.push_back(blank); }, item_path(count))),
                    {}}));
    }
    return holder_of(whole);
}

QWidget* words_editor(const Key& key, const std::string& path, const Binding& binding) {
    QLineEdit* chinese = line_editor(key, recipes::chinese_key(path), binding);
    QLineEdit* english = line_editor(key, path, binding);
    chinese->setPlaceholderText(message(say("editor.in_chinese", "In Chinese")));

    return holder_of(across({{english, 3}, {chinese, 2}}));
}

QWidget* value_editor(const Key& key, const std::string& path, const Binding& binding) {
    if (key.is_list && key.type == Type::choice)
        return choices_editor(key, path, binding);
    if (key.type == Type::table || (key.is_list && !is_number(key.type)))
        return rows_editor(key, path, binding);
    switch (key.type) {
    case Type::size:
    case Type::range:
        return pair_editor(key.type == Type::size ? "×" : "…", path, binding);
    case Type::flag:
        return flag_editor(key, path, binding);
    case Type::choice:
        return choice_editor(key, path, binding);
    case Type::action:
        return action_editor(key, path, binding);
    case Type::words:
        return words_editor(key, path, binding);
    default:
        return line_editor(key, path, binding);
    }
}

/// Its notation, its range and unit, and its help.
QString note_for(const Key& key) {
    constexpr double no_practical_limit = 1e6;
    QStringList parts;
    if (key.type == Type::hexadecimal || key.type == Type::bytes)
        parts << message(say("editor.hexadecimal", "hexadecimal"));
    if (key.is_list && is_number(key.type))
        parts << message(say("editor.with_spaces", "with spaces between them"));
    const bool has_range = key.range && !key.is_positive && is_number(key.type) && key.range->most < no_practical_limit;
    parts << ((has_range ? QString("%1 … %2 ").arg(key.range->least).arg(key.range->most) : QString()) +
              to_qt(key.unit))
                 .trimmed()
          << message(key.help);
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

}  // namespace

QWidget* editor_for(const Key& key, const std::string& path, const Binding& binding) {
    QWidget* editor = value_editor(key, path, binding);
    const QString note = note_for(key);
    if (key.type == Type::flag || key.type == Type::words || (key.type == Type::text && !key.is_list))
        return editor;
    if (key.is_list || key.type == Type::table || key.type == Type::bytes)
        return note.isEmpty() ? editor : holder_of(down({editor, paragraph("hint", note)}));
    if (is_number(key.type) || key.type == Type::hexadecimal)
        editor->setFixedWidth(110);
    return holder_of(across({editor, {paragraph("hint", note), 1}}));
}

}  // namespace lcmqa::gui

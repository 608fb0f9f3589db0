#include "app/gui/editor/document_editor.hpp"

#include "app/gui/editor/section_form.hpp"
#include "app/gui/widgets/look.hpp"

#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

using recipes::lies_in;
using recipes::path_join;
using recipes::Section;

/// What people know an item of a list by.
QString label_of_item(const Document& item, std::size_t position) {
    const auto kind_at = [&](const char* path) { return text::from_name<recipes::DefectKind>(item.text_at(path)); };
    if (kind_at("kinds.0") && kind_at("judged_as"))
        return message(label_of(*kind_at("kinds.0"))) + " → " + message(label_of(*kind_at("judged_as")));
    for (const char* key : {"name", "rail", "serial", "module", "bus", "check", "step"})
        if (const Message name = words_at(item, key); !name.empty()) {
            const std::string profile = item.text_at("profiles.0");
            return message(name) + (profile.empty() ? QString() : " (" + to_qt(profile) + ")");
        }
    return QString::number(position + 1);
}

/// Takes out the keys that the changed one no longer allows. Returns whether any key depends on it.
bool drop_dependents(Document& whole, const Key& table, const std::string& path, const std::string& changed_path) {
    bool has_dependents = false;
    for (const Key& key : table.keys) {
        const std::string at = path_join(path, key.name);
        const bool depends = std::ranges::any_of(key.conditions, [&](const recipes::Condition& each) {
            return ("." + changed_path).ends_with("." + each.key);
        });
        if (depends && !table.takes(key.name, whole, path)) {
            whole.remove(recipes::chinese_key(at));
            whole.remove(at);
        }
        has_dependents = drop_dependents(whole, key, at, changed_path) || depends || has_dependents;
    }
    return has_dependents;
}

}  // namespace

DocumentEditor::DocumentEditor(const std::vector<Key>& files, Check check, QWidget* below_form)
    : check_(std::move(check)), outline_(table("outline", {""}, 0)), title_(new LineLabel("title")),
      help_(paragraph("hint")), scroll_(new QScrollArea), status_(paragraph("editor_status")),
      show_mistake_(button("show_mistake", Say::tr("S&how it"))), undo_button_(button("undo", Say::tr("Undo"))),
      redo_button_(button("redo", Say::tr("Redo"))), add_(button("add_item", Say::tr("&Add"))),
      remove_(button("remove_item", Say::tr("Remove"))), up_(button("item_up", "↑")), down_(button("item_down", "↓")) {
    for (const Key& file : files)
        std::ranges::move(sections_of(file, file.name), std::back_inserter(sections_));
    outline_->setHeaderHidden(true);
    outline_->setRootIsDecorated(true);
    outline_->setFocusPolicy(Qt::StrongFocus);
    scroll_->setWidgetResizable(true);
    scroll_->setFocusPolicy(Qt::NoFocus);
    undo_button_->setShortcut(QKeySequence::Undo);
    redo_button_->setShortcut(QKeySequence::Redo);
    up_->setToolTip(Say::tr("Move up"));
    down_->setToolTip(Say::tr("Move down"));
    up_->setFixedWidth(44);
    down_->setFixedWidth(44);

    QWidget* left = holder_of(down({{outline_, 1}, across({add_, remove_, up_, down_})}));
    left->setFixedWidth(290);
    QBoxLayout* right = down({across({{title_, 1}, undo_button_, redo_button_}), help_, {scroll_, 1}});
    if (below_form)
        right->addWidget(below_form);
    right->addLayout(across({{status_, 1}, show_mistake_}));
    setLayout(across({left, {right, 1}}));
    layout()->setContentsMargins(8, 8, 8, 8);
    layout()->setSpacing(14);
    setFocusProxy(outline_);

    connect(outline_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* entry) {
        place_ = std::ranges::find(places_, entry, &Place::entry) - places_.begin();
        entry->setExpanded(true);
        show_form();
    });
    connect(undo_button_, &QPushButton::clicked, this, [this] { step(undo_, redo_); });
    connect(redo_button_, &QPushButton::clicked, this, [this] { step(redo_, undo_); });
    connect(add_, &QPushButton::clicked, this, [this] { add(); });
    connect(remove_, &QPushButton::clicked, this, [this] { remove(); });
    connect(up_, &QPushButton::clicked, this, [this] { move(-1); });
    connect(down_, &QPushButton::clicked, this, [this] { move(1); });
    connect(show_mistake_, &QPushButton::clicked, this, [this] { go_to(mistake_->path); });
    rebuild({});
}

void DocumentEditor::load(Document document, bool is_saved) {
    document_ = std::move(document);
    saved_ = is_saved ? document_ : Document{};
    undo_.clear();
    redo_.clear();
    rebuild(sections_.front().path);
}

void DocumentEditor::require_valid() {
    if (!mistake_)
        return;
    go_to(mistake_->path);
    refuse(status_->text());
}

void DocumentEditor::go_to(const std::string& path) {
    outline_->setCurrentItem(places_.at(place_of(path)).entry);
    if (QWidget* field = form_ ? form_->field_at(path) : nullptr) {
        field->setFocus();
        if (auto* line = qobject_cast<QLineEdit*>(field))
            line->selectAll();
        scroll_->widget()->adjustSize();
        scroll_->ensureWidgetVisible(field);
    }
}

std::size_t DocumentEditor::place_of(const std::string& path) const {
    std::size_t closest = 0;
    for (std::size_t i = 0; i < places_.size(); ++i)
        if (lies_in(path, places_[i].path) &&
            (!lies_in(path, places_[closest].path) || places_[i].path.size() > places_[closest].path.size()))
            closest = i;
    return closest;
}

void DocumentEditor::remember() {
    undo_.push_back({document_, path_in_view()});
    redo_.clear();
    typing_in_.clear();
}

void DocumentEditor::step(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
    const Snapshot snapshot = std::move(from.back());
    from.pop_back();
    to.push_back({std::exchange(document_, snapshot.document), snapshot.in_view});
    rebuild(snapshot.in_view);
}

void DocumentEditor::edit(const std::string& path, const std::optional<Document>& value, Binding::Kind kind,
                          const std::string& focus) {
    if (kind != Binding::Kind::typing || typing_in_ != path)
        remember();
    typing_in_ = kind == Binding::Kind::typing ? path : "";
    if (value)
        document_.set(path, *value);
    else
        document_.remove(path);

    note_renaming(path);
    const Place& place = places_.at(place_);
    const bool reshapes =
        drop_dependents(document_, place.section->table, place.path, path) || kind == Binding::Kind::reshaping;
    mistake_ = check_(document_);
    if (!reshapes)
        return show_state();
    const std::string to_focus = focus.empty() ? path : focus;  // the arguments go with the form
    show_form();
    if (QWidget* field = form_->field_at(to_focus))
        field->setFocus();
}

void DocumentEditor::note_renaming(const std::string& changed_path) {
    const Place& place = places_.at(place_);
    const Document* saved = saved_.find(place.section->path);
    if (changed_path != place.path + ".name" || !saved ||
        !place.section->table.takes("former_names", document_, place.path))
        return;
    // Typing in one field is one step of undo, so this is the entry before the first key.
    const Document& before = *undo_.back().document.find(place.path);
    if (std::ranges::none_of(saved->children,
                             [&](const Document& each) { return each.text_at("name") == before.text_at("name"); }))
        return;
    Document entry = *document_.find(place.path);
    note_former_name(entry, before);
    document_.set(place.path, entry);
}

void DocumentEditor::add() {
    const Place place = places_.at(place_);
    Document blank = place.section->table.new_table();
    remember();
    std::string path = place.path;
    if (place.section->table.is_list) {
        const Document* list = document_.find(place.section->path);
        const std::size_t position = place.item ? *place.item + 1 : list ? list->children.size() : 0;
        document_.insert(place.section->path, position, std::move(blank));
        path = place.section->path + "." + std::to_string(position);
    } else {
        document_.set(path, std::move(blank));
    }
    rebuild(path);
    go_to(path);
}

void DocumentEditor::remove() {
    const std::string path = path_in_view();
    remember();
    document_.remove(path);
    rebuild(path);
}

void DocumentEditor::move(int by) {
    const Place place = places_.at(place_);
    const std::string other = place.section->path + "." + std::to_string(*place.item + by);
    remember();
    const Document moved = *document_.find(place.path);
    document_.set(place.path, *document_.find(other));
    document_.set(other, moved);
    rebuild(other);
}

void DocumentEditor::rebuild(const std::string& path) {
    mistake_ = check_(document_);
    const QSignalBlocker not_a_choice(outline_);
    outline_->clear();
    places_.clear();
    for (const Section& section : sections_) {
        auto* entry = new QTreeWidgetItem(outline_, {message(section.table.label)});
        places_.push_back({section.path, &section, std::nullopt, entry});
        const Document* list = section.table.is_list ? document_.find(section.path) : nullptr;
        for (std::size_t i = 0; list && i < list->children.size(); ++i)
            places_.push_back({section.path + "." + std::to_string(i), &section, i, new QTreeWidgetItem(entry)});
    }
    place_ = place_of(path);
    outline_->setCurrentItem(places_.at(place_).entry);
    places_.at(place_).entry->setExpanded(true);
    show_form();
}

void DocumentEditor::show_form() {
    const Place& place = places_.at(place_);
    const Section& section = *place.section;
    const Key& table = section.table;
    const bool has_table = place.item || (!table.is_list && (table.is_required || document_.find(place.path)));
    typing_in_.clear();
    // One of its own widgets may be what asked for this.
    if (QWidget* old = scroll_->takeWidget())
        old->deleteLater();
    const Binding binding{document_, [this](auto&&... details) { edit(details...); }};
    form_ = has_table ? new SectionForm(table, place.path, binding) : nullptr;
    QLabel* none =
        has_table ? nullptr
                  : paragraph("about", document_.find(place.path) ? Say::tr("Choose one in the outline, or add one.")
                                                                  : Say::tr("There is none. Choose Add to make one."));
    QWidget* scrolled = holder_of(down({has_table ? static_cast<QWidget*>(form_) : none, {}}));
    scrolled->setObjectName("scrolled");
    scroll_->setWidget(scrolled);
    help_->setText(message(table.help));
    help_->setVisible(!table.help.empty());

    const Document* list = document_.find(section.path);
    add_->setEnabled(table.is_list || !has_table);
    const bool holds_a_section = std::ranges::any_of(sections_, [&](const Section& other) {
        return &other != &section && lies_in(other.path, place.path) && document_.find(other.path);
    });
    remove_->setEnabled(has_table && (table.is_list || !table.is_required) && !holds_a_section);
    up_->setEnabled(place.item > 0U);
    down_->setEnabled(place.item && *place.item + 1 < list->children.size());
    show_state();
}

void DocumentEditor::show_state() {
    for (const Place& place : places_) {
        const Document* table = document_.find(place.path);
        const bool is_assumed = table && table->find("assumed");
        const QString title = message(place.section->table.label);
        const QString label = place.item ? label_of_item(*table, *place.item) : title;
        place.entry->setText(0, is_assumed ? label + " *" : label);
        place.entry->setToolTip(
            0, is_assumed ? as_tool_tip(message(headed(say("key.assumed", "Assumed"), words_at(*table, "assumed"))))
                          : QString());
        const bool is_wrong = mistake_ && lies_in(mistake_->path, place.path) &&
                              places_.at(place_of(mistake_->path)).section == place.section;
        place.entry->setForeground(0, is_wrong ? colour_of(inspection::Verdict::fail) : table ? Qt::black : Qt::gray);
        if (&place == &places_.at(place_))
            title_->setText(place.item ? title + ": " + label : label);
    }

    const bool is_in_view = mistake_ && place_of(mistake_->path) == place_;
    QString words = form_ ? form_->show_mistake(is_in_view ? mistake_ : std::nullopt) : QString();
    if (mistake_ && words.isEmpty())
        words = message(mistake_->cause);
    status_->setText(mistake_ ? places_.at(place_of(mistake_->path)).entry->text(0) + ": " + words
                              : Say::tr("There is no mistake. A * in the outline marks what is assumed."));
    status_->setStyleSheet("color: " +
                           colour_of(mistake_ ? inspection::Verdict::fail : inspection::Verdict::pass).name());
    show_mistake_->setVisible(mistake_ && !is_in_view);
    undo_button_->setEnabled(!undo_.empty());
    redo_button_->setEnabled(!redo_.empty());
    changed();
}

}  // namespace lcmqa::gui

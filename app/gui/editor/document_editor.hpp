#pragma once

#include "app/gui/editor/field_editor.hpp"
#include "recipes/draft.hpp"

#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;
class QTreeWidget;
class QTreeWidgetItem;

namespace lcmqa::gui {

class SectionForm;

/// A recipe or a bench file as an outline and forms, with undo. It is checked after every key.
class DocumentEditor : public QWidget {
public:
    using Check = std::function<std::optional<recipes::Mistake>(const Document&)>;

    /// Each of `files` is a table, named by its path in the document.
    /// `below_form` is the owner's to fill, for the table that is in view.
    DocumentEditor(const std::vector<Key>& files, Check check, QWidget* below_form = nullptr);

    /// Forgets what could be undone.
    void load(Document document, bool is_saved = true);
    const Document& document() const { return document_; }
    void mark_saved() { saved_ = document_; }
    bool is_changed() const { return document_ != saved_; }
    /// Goes to the mistake and throws InputError, if there is one.
    void require_valid();

    /// Shows the table that holds the path.
    void go_to(const std::string& path);
    const std::string& path_in_view() const { return places_.at(place_).path; }

    /// After a change to the document, or of the table in view.
    std::function<void()> changed = [] {};

private:
    /// An entry of the outline.
    struct Place {
        std::string path;
        const recipes::Section* section;
        /// In its list.
        std::optional<std::size_t> item;
        QTreeWidgetItem* entry;
    };
    struct Snapshot {
        Document document;
        std::string in_view;
    };

    void edit(const std::string& path, const std::optional<Document>& value, Binding::Kind kind,
              const std::string& focus);
    /// Keeps the id of an entry that was saved under another name.
    void note_renaming(const std::string& changed_path);
    void remember();
    void step(std::vector<Snapshot>& from, std::vector<Snapshot>& to);
    void add();
    void remove();
    void move(int by);
    void rebuild(const std::string& path);
    std::size_t place_of(const std::string& path) const;
    void show_form();
    void show_state();

    std::vector<recipes::Section> sections_;
    Check check_;
    Document document_;
    Document saved_;
    std::optional<recipes::Mistake> mistake_;
    std::vector<Snapshot> undo_;
    std::vector<Snapshot> redo_;
    std::string typing_in_;
    std::vector<Place> places_;
    std::size_t place_ = 0;

    QTreeWidget* outline_;
    QLabel* title_;
    QLabel* help_;
    QScrollArea* scroll_;
    SectionForm* form_ = nullptr;
    QLabel* status_;
    QPushButton* show_mistake_;
    QPushButton* undo_button_;
    QPushButton* redo_button_;
    QPushButton* add_;
    QPushButton* remove_;
    QPushButton* up_;
    QPushButton* down_;
};

}  // namespace lcmqa::gui

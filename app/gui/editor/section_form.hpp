#pragma once

#include "app/gui/editor/field_editor.hpp"
#include "recipes/draft.hpp"

#include <QWidget>

class QFormLayout;
class QLabel;

namespace lcmqa::gui {

/// The fields of one table of a document, with room under each for what is wrong with it.
class SectionForm : public QWidget {
public:
    SectionForm(const Key& table, std::string path, const Binding& binding);

    /// Marks the fields of this table that it is about. Returns it in words for people.
    QString show_mistake(const std::optional<recipes::Mistake>& mistake);
    /// The first field at or within the path. Null if there is none.
    QWidget* field_at(const std::string& path) const;

private:
    struct Row {
        Key key;
        std::string path;
        QLabel* problem;
    };

    void add_rows(QFormLayout* form, const Key& table, const std::string& path, const Binding& binding);

    std::string path_;
    std::vector<Row> rows_;
    QLabel* problem_;
};

}  // namespace lcmqa::gui

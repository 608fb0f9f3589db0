#pragma once

#include "app/gui/widgets/words.hpp"
#include "recipes/schema/key.hpp"

#include <functional>

class QWidget;

namespace lcmqa::gui {

using recipes::Document;
using recipes::Key;

/// How a field's widget reaches the document.
struct Binding {
    enum class Kind {
        /// Keys in one field, which are undone together.
        typing,
        click,
        /// It changes which fields there are.
        reshaping
    };

    const Document& document;
    /// With no value, the key is taken out. `focus` is the path that is to have the focus after a reshaping.
    std::function<void(const std::string& path, const std::optional<Document>& value, Kind, const std::string& focus)>
        edit;
};

/// Each widget in it that holds a value has that value's path as its name.
QWidget* editor_for(const Key& key, const std::string& path, const Binding& binding);

}  // namespace lcmqa::gui

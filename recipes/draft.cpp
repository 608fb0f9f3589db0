#include "recipes/draft.hpp"

#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::recipes {

Document draft_of(const RecipeText& recipe) {
    Document draft;
    draft.set("module", parse_document(recipe.module));
    draft.set("standard", parse_document(recipe.standard));
    return draft;
}

Document draft_copied_from(const RecipeText& recipe, const std::string& name) {
    Document draft = draft_of(recipe);
    draft.set("module.name", Document::of_text(name));
    for (const char* path : {"module.simulation.mounting", "module.simulation.lcd_v", "module.panel.active_mm"})
        draft.remove(path);
    return draft;
}

RecipeText text_of(const Document& draft, const std::string& profile) {
    const auto file = [&](const char* part, const std::string& name) {
        return SourceFile{name + ".toml", write_document(draft.find(part) ? *draft.find(part) : Document{})};
    };
    return {file("module", draft.text_at("module.name")), file("standard", draft.text_at("module.standard")), profile};
}

std::vector<Key> draft_keys() {
    return {{.name = "module", .type = Key::Type::table, .label = say("key.module", "Module"), .keys = module_keys()},
            {.name = "standard",
             .type = Key::Type::table,
             .label = say("key.standard", "Vendor's standard"),
             .help = say("help.standard",
                         "This recipe has its own copy of the standard. Changing it changes no other module."),
             .keys = standard_keys()}};
}

void note_former_name(Document& entry, const Document& before) {
    entry.remove("former_names");
    std::vector<std::string> names = heading_of(before).former_names;
    const std::string name = heading_of(before).name.english();
    if (name != heading_of(entry).name.english() && std::ranges::count(names, name) == 0)
        names.push_back(name);
    for (std::size_t i = 0; i < names.size(); ++i)
        entry.insert("former_names", i, Document::of_text(names[i]));
}

std::variant<Module, Mistake> read_draft(const Document& draft, const std::string& profile) {
    const Document* profiles = draft.find("standard.profile");
    const bool has_profile = profiles && std::ranges::any_of(profiles->children, [&](const Document& each) {
                                 return each.text_at("name") == profile;
                             });
    const RecipeText recipe = text_of(draft, has_profile ? profile : "");
    try {
        Module module =
            read_module({{"module", recipe.module.content}, {"standard", recipe.standard.content}, recipe.profile});
        module.source.module.name = recipe.module.name;
        module.source.standard.name = recipe.standard.name;
        return module;
    } catch (const MistakeError& error) {
        return Mistake{path_join(error.file, error.mistake.path), error.mistake.cause, error.mistake.kind};
    }
}

}  // namespace lcmqa::recipes

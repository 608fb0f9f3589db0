#include "recipes/catalogue.hpp"

#include "recipes/read_module.hpp"
#include "recipes/schema/toml_node.hpp"
#include "text/files.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

namespace fs = std::filesystem;

SourceFile read_source(const fs::path& file) {
    return {file.filename().string(), text::read_text(file, text::mebibyte)};
}

bool is_there(const fs::path& file) {
    std::error_code unreadable;
    return fs::exists(file, unreadable);
}

fs::path find_module(const std::string& name_or_file) {
    const fs::path as_file(name_or_file);
    if (as_file.has_parent_path() || as_file.extension() == ".toml")
        return as_file;
    const std::vector<std::string> names = shipped_module_names();
    for (const std::string& name : names)
        if (text::same_name(name, name_or_file))
            return shipped_recipes_folder() / "modules" / (name + ".toml");
    if (is_there(as_file))
        return as_file;
    const std::vector<std::string_view> choices(names.begin(), names.end());
    throw text::InputError(say("catalogue.no_such_recipe", "There is no recipe {}. Give a recipe's file, or one of {}.",
                               text::quote(name_or_file), text::either_of(choices)));
}

fs::path find_standard(const TomlNode& name, const fs::path& module_folder) {
    const std::string file = name.text() + ".toml";
    for (const fs::path& folder :
         {module_folder, module_folder / ".." / "standards", shipped_recipes_folder() / "standards"})
        if (is_there(folder / file))
            return folder / file;
    name.refuse(say("catalogue.no_such_standard",
                    "the standard {} is not beside this file, in ../standards, or among the shipped ones",
                    text::quote(file)));
}

}  // namespace

fs::path shipped_recipes_folder() {
    return fs::read_symlink("/proc/self/exe").parent_path().parent_path() / "share" / "lcmqa" / "recipes";
}

std::vector<std::string> shipped_module_names() {
    const fs::path folder = shipped_recipes_folder() / "modules";
    std::error_code error;
    std::vector<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error))
        if (entry.path().extension() == ".toml")
            names.push_back(entry.path().stem().string());
    if (error)
        throw text::InputError(say("catalogue.unreadable", "{}: the shipped recipes cannot be read: {}",
                                   folder.string(), text::cause_of(error)));
    std::ranges::sort(names);
    return names;
}

std::string demonstration_module_name() {
    return std::string(text::trimmed(read_source(shipped_recipes_folder() / "demonstration.txt").content));
}

Module load_module(const std::string& name_or_file, const std::string& profile) {
    const fs::path file = find_module(name_or_file);
    const SourceFile module = read_source(file);
    const fs::path standard = find_standard(TomlNode::parse(module)["standard"], file.parent_path());
    return read_module({module, read_source(standard), profile});
}

fs::path export_module(const RecipeText& recipe, const fs::path& folder) {
    // The standard's file must have the name that the module gives it, and that must not lead out of the folder.
    const fs::path standard = TomlNode::parse(recipe.module)["standard"].text() + ".toml";
    if (standard.has_parent_path() || standard == "module.toml")
        throw text::InputError(say("catalogue.bad_standard_name", "The standard's name {} cannot be a file's.",
                                   text::quote(standard.string())));
    text::make_empty_folder(folder);
    text::write_bytes(folder / standard, recipe.standard.content);
    text::write_bytes(folder / "module.toml", recipe.module.content);
    return folder / "module.toml";
}

}  // namespace lcmqa::recipes

#include "recipes/keys/tables.hpp"
#include "recipes/read_module.hpp"
#include "text/pattern.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

void check_serial_pattern(const TomlNode& node) {
    try {
        text::matches({}, node.text());
    } catch (const text::InputError& error) {
        node.refuse(error.message());
    }
}

Fields vision_fields(VisionSettings& it) {
    Fields fields;
    for (const VisionSetting& setting : vision_settings())
        fields.add(field(std::string(setting.key), it.*setting.member, as_is(setting.key))
                       .within(setting.least, setting.most)
                       .optional()
                       .help(setting.meaning));
    return fields;
}

/// The standard is read here, between the steps and the module's own items, since ids must differ among them all.
Fields workmanship_fields(Module& module, Headings& headings) {
    std::vector<ChecklistItem>& checklist = module.standard.checklist;
    return {rule([&](const TomlNode&) {
                const Headings of_steps = headings;
                const RecipeText& source = module.source;
                module.standard = read_standard(source.standard, source.profile, module.panel.type, headings);
                for (const Profile& other : module.standard.profiles)
                    if (Headings of_other = of_steps; other.name != module.standard.profile)
                        read_standard(source.standard, other.name, module.panel.type, of_other);
            }),
            table("checklist", checklist, say("key.module_checklist", "The module's checklist"),
                  [&](ChecklistItem& item) { return checklist_fields(item, checklist, headings); })
                .optional()
                .help(say("help.module_checklist", "These items are asked before the vendor's, in every profile.")),
            rule([&](const TomlNode& file) {
                std::rotate(checklist.begin(), checklist.end() - std::ssize(file.items("checklist")), checklist.end());
                if (std::ranges::any_of(checklist, [](const ChecklistItem& item) { return item.chip.has_value(); }))
                    file.require("glass");
            })};
}

Fields module_fields(Module& it, Headings& headings) {
    return {format_field(1),
            field("name", it.name, say("key.part_number", "Part number")),
            field("vendor", it.vendor, say("key.vendor", "Vendor")),
            field("description", it.description, say("key.description", "Description")),
            field("specification", it.specification, say("key.specification", "Specification"))
                .help(say("help.specification", "The document and edition that the clauses refer to")),
            parsed("standard", say("key.standard_file", "The standard's file, without .toml"), &TomlNode::text)
                .shown(Key::Layout::hidden),
            field("serial_pattern", it.serial_pattern, say("key.serial_pattern", "Form of the serials"))
                .optional()
                .help(say("help.serial_pattern", "A regular expression, such as {}", "[0-9]{8}"))
                .then(check_serial_pattern),
            panel_fields(it),
            power_fields(it),
            controller_fields(it),
            sequence_fields(it),
            step_fields(it, headings),
            table("vision", it.vision, say("key.vision", "Camera inspection"), vision_fields)
                .optional()
                .help(say("help.vision",
                          "What is left empty keeps its usual value. Each test stores the values that it used.")),
            workmanship_fields(it, headings),
            condition_fields(it),
            simulation_fields(it)};
}

}  // namespace

Module read_module(const RecipeText& source) {
    Module module{.source = source};
    Headings headings;
    read_fields(TomlNode::parse(source.module), module_fields(module, headings));
    module.source.profile = module.standard.profile;
    return module;
}

std::vector<Key> module_keys() {
    Module blank;
    Headings headings;
    return keys_of(module_fields(blank, headings));
}

}  // namespace lcmqa::recipes

#include "recipes/keys/tables.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

template <typename Member>
Field aql_field(std::string name, Member& member, Message label) {
    const auto read = [&](const TomlNode& node) {
        const auto aql = aql_of(node.number());
        if (!aql)
            node.refuse(
                say("recipe.not_an_aql", "{} is not a preferred AQL; use {}", node.number(), text::choices_of<Aql>()));
        member = *aql;
    };
    return parsed(std::move(name), std::move(label), read).offering([] {
        std::vector<Choice> choices;
        for (const Aql aql : text::all_of<Aql>())
            choices.push_back({as_is(text::name_of(aql)), Document::of_number(percent_of(aql))});
        return choices;
    });
}

const Profile* profile_named(const Standard& standard, std::string_view name) {
    const auto found =
        std::ranges::find_if(standard.profiles, [&](const Profile& each) { return text::same_name(each.name, name); });
    return found == standard.profiles.end() ? nullptr : &*found;
}

const Profile& known_profile(const TomlNode& node, std::string_view name, const Standard& standard) {
    if (const Profile* profile = profile_named(standard, name))
        return *profile;
    std::vector<std::string_view> names;
    for (const Profile& profile : standard.profiles)
        names.push_back(profile.name);
    node.refuse(
        say("recipe.no_such_profile", "there is no profile {}; use {}", text::quote(name), text::either_of(names)));
}

Fields profile_fields(Profile& it, const Standard& standard) {
    SamplingTerms& terms = it.sampling;
    return {field("name", it.name, say("key.name", "Name")).then([&](const TomlNode& node) {
                if (profile_named(standard, it.name))
                    node.refuse(
                        say("recipe.profile_twice", "there is already a profile named {}", text::quote(it.name)));
            }),
            field("description", it.description, say("key.description", "Description")),
            citation_fields(terms.citation),
            field("sampling", terms.standard, say("key.sampling_standard", "Sampling standard")),
            field("level", terms.level, say("key.inspection_level", "Inspection level")),
            table("aql", as_is("AQL"),
                  {aql_field("major", terms.major, say("key.aql_major", "Major")),
                   aql_field("minor", terms.minor, say("key.aql_minor", "Minor")),
                   aql_field("total", terms.total, say("key.aql_total", "Total")).optional()})
                .shown(Key::Layout::side_by_side),
            field("common_code_letter", terms.common_code_letter,
                  say("key.common_code_letter", "All classes use the largest sample's code letter"))};
}

/// A list whose entries may each hold in some profiles only. The others are passed over.
template <typename Entry, typename FieldsOf>
Field profiled(std::string name, std::vector<Entry>& entries, Message label, const Standard& standard,
               FieldsOf fields_of) {
    const auto with_profiles = [fields_of](Entry& entry) -> Fields {
        return {fields_of(entry), parsed("profiles", say("key.profiles", "Only in profiles"), &TomlNode::text)
                                      .list()
                                      .optional()
                                      .naming("profile")
                                      .help(say("help.profiles", "With none, it holds in all"))};
    };
    return table(std::move(name), entries, std::move(label), with_profiles).optional().only([&](const TomlNode& entry) {
        bool holds = entry.items("profiles").empty();
        for (const TomlNode& listed : entry.items("profiles"))
            holds = known_profile(listed, listed.text(), standard).name == standard.profile || holds;
        return holds;
    });
}

/// `it.profile` is the one that is wanted, or empty.
Fields standard_fields(Standard& it, Headings& headings) {
    return {
        format_field(1),
        field("title", it.title, say("key.title", "Title")),
        table("profile", it.profiles, say("key.sampling_profiles", "Sampling and AQLs"),
              [&](Profile& each) { return profile_fields(each, it); })
            .help(say("help.sampling_profiles",
                      "Each is a profile that a lot can be opened with. The first is the default.")),
        rule([&](const TomlNode& file) {
            const Profile& chosen =
                it.profile.empty() ? it.profiles.front() : known_profile(file["profile"], it.profile, it);
            it.profile = chosen.name;
            it.sampling = chosen.sampling;
        }),
        profiled("table", it.tables, say("key.defect_tables", "Defect tables"), it,
                 [&](DefectTable& each) { return defect_table_fields(each, it, headings); })
            .help(say("help.defect_tables",
                      "A defect takes the first row that it fits, so list them from small to large. One that fits none "
                      "rejects the unit.")),
        profiled("group", it.groups, say("key.groups", "Rules over several tables"), it,
                 [&](TableGroup& each) { return group_fields(each, it, headings); }),
        profiled("substitution", it.substitutions, say("key.substitutions", "Judged as another kind"), it,
                 [&](Substitution& each) { return substitution_fields(each, it); }),
        profiled("checklist", it.checklist, say("key.vendor_checklist", "The vendor's checklist"), it,
                 [&](ChecklistItem& each) { return checklist_fields(each, it.checklist, headings); })};
}

/// A kind without a table would pass at any size.
void require_a_table_for_each_kind(const TomlNode& file, const Standard& standard, PanelType panel) {
    for (const DefectKind kind : text::all_of<DefectKind>()) {
        const bool needs_none = needs_no_table(kind) || !can_occur(kind, panel);
        const bool substituted = std::ranges::any_of(standard.substitutions, [&](const Substitution& s) {
            return !s.wider_than_mm && std::ranges::count(s.kinds, kind) > 0;
        });
        if (!needs_none && !substituted && !table_for(standard, kind))
            file.refuse(say("recipe.kind_has_no_table", "no table of profile {} judges {}, which a {} panel can have",
                            text::quote(standard.profile), text::in_words(kind), text::in_words(panel)));
    }
}

}  // namespace

Standard read_standard(const SourceFile& file, std::string_view profile, PanelType panel, Headings& headings) {
    const TomlNode root = TomlNode::parse(file);
    Standard standard{.profile = std::string(profile)};
    read_fields(root, standard_fields(standard, headings));
    require_a_table_for_each_kind(root, standard, panel);
    return standard;
}

std::vector<Key> standard_keys() {
    Standard blank;
    Headings headings;
    return keys_of(standard_fields(blank, headings));
}

}  // namespace lcmqa::recipes

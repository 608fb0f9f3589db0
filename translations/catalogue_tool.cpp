// The part of `upkeep` that gettext's msgmerge cannot do: that one matches by the English, and we match by the id.

#include "text/message.hpp"
#include "translations/catalogue.hpp"

#include <algorithm>
#include <map>
#include <regex>
#include <set>

namespace lcmqa::translations {
namespace {

namespace fs = std::filesystem;
using Entries = std::vector<Entry>;

/// A catalogue for each top folder, in the order of the ids.
void update(const fs::path& folder, Entries extracted) {
    std::map<std::string, std::string> chinese;
    std::map<fs::path, Entries> catalogues;
    for (const fs::path& file : catalogues_in(folder))
        for (const Entry& entry : read_catalogue(file))
            if (!entry.id.empty()) {
                catalogues[file] = {};
                if (!entry.chinese.empty())
                    chinese[entry.id] = entry.chinese;
            }
    std::ranges::stable_sort(extracted, {}, &Entry::id);
    for (Entry& entry : extracted) {
        entry.chinese = chinese[entry.id];
        catalogues[folder / (fs::path(entry.source).begin()->string() + ".po")].push_back(entry);
    }
    for (const auto& [file, entries] : catalogues) {
        if (entries.empty())
            fs::remove(file);
        else
            write_catalogue(file, entries);
    }
}

std::set<std::string> fields_of(const std::string& pattern) {
    std::set<std::string> fields;
    for (const Piece& piece : pieces_of(pattern))
        if (piece.argument)
            fields.insert(std::to_string(*piece.argument) + piece.text);
    return fields;
}

std::set<std::string> qt_fields_of(const std::string& pattern) {
    static const std::regex field(R"(%L?(\d+|n))");
    return {std::sregex_token_iterator(pattern.begin(), pattern.end(), field), std::sregex_token_iterator()};
}

class Check {
public:
    void messages(const Entries& catalogues, const Entries& extracted) {
        std::map<std::string, Entry> said;
        for (const Entry& entry : extracted)
            if (!said.emplace(entry.id, entry).second)
                complain(entry, "has two English texts");
        std::map<std::string, std::string> chinese;
        for (const Entry& entry : catalogues) {
            if (entry.id.empty())
                continue;
            if (!said.contains(entry.id) || entry.is_obsolete)
                complain(entry, "is obsolete");
            else if (!chinese.emplace(entry.id, entry.chinese).second)
                complain(entry, "is in the catalogues twice");
        }
        static const std::regex id(R"([a-z0-9_]+(\.[a-z0-9_]+)+)");
        for (const Entry& entry : extracted) {
            if (!std::regex_match(entry.id, id))
                complain(entry, "needs an id of the form subject.what");
            compare(entry, chinese[entry.id], fields_of);
        }
    }

    /// As Qt's lupdate has merged them with the sources.
    void window(const Entries& merged) {
        for (Entry entry : merged) {
            entry.id = "window";
            if (entry.is_obsolete)
                complain(entry, "is obsolete");
            else
                compare(entry, entry.chinese, qt_fields_of);
        }
    }

    bool passed() const { return passed_; }

private:
    void compare(const Entry& entry, const std::string& chinese, decltype(&fields_of) fields) {
        if (chinese.empty())
            complain(entry, "has no translation");
        else if (fields(chinese) != fields(entry.english_plural.empty() ? entry.english : entry.english_plural))
            complain(entry, "has other fields than its translation");
    }

    void complain(const Entry& entry, std::string_view problem) {
        fmt::print("{} {}: {}\n", entry.id, problem, entry.english);
        passed_ = false;
    }

    bool passed_ = true;
};

int run_tool(const std::vector<std::string>& arguments) {
    const Entries extracted = read_catalogue(arguments.at(2));
    if (arguments.at(0) == "update") {
        update(arguments.at(1), extracted);
        return 0;
    }
    Check check;
    check.messages(read_catalogues(arguments.at(1)), extracted);
    check.window(read_catalogue(arguments.at(3)));
    return check.passed() ? 0 : 1;
}

}  // namespace
}  // namespace lcmqa::translations

int main(int count, char** arguments) {
    try {
        return lcmqa::translations::run_tool({arguments + 1, arguments + count});
    } catch (const std::exception& error) {
        std::puts(error.what());
        return 2;
    }
}

#pragma once

#include "tests/app/station/records_fixture.hpp"

#include <map>

namespace lcmqa::testing {

constexpr const char* by_hand_bench = LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml";

/// PE12832LRF on a bench with no instrument, through the command line.
struct ByHand : StationRecords {
    /// By step. No rows leave a step unanswered.
    using Answers = std::map<std::string, std::vector<std::string>>;

    nlohmann::json open(const std::string& size, std::vector<std::string> more = {}) const {
        more.insert(more.begin(), {"lot", "open", "L", "--recipe", "PE12832LRF", "--size", size});
        return ask(more);
    }

    std::string answers_file(Answers answers) const {
        answers.merge(Answers{{"Shorts", {"yes"}},
                              {"Power to reset", {"11"}},
                              {"Backlight lights", {"yes"}},
                              {"Status", {"yes"}},
                              {"RAM and data pins", {"yes"}},
                              {"Supply current", {"0.08"}},
                              {"Vop (V0)", {"5.2"}},
                              {"Backlight voltage", {"2.8"}},
                              {"Picture", {"yes"}},
                              {"Luminance", {"10"}},
                              {"Uniformity", {"90"}},
                              {"Contrast", {"2"}},
                              {"Flicker", {"yes"}},
                              {"Rise time", {"80"}},
                              {"Fall time", {"180"}},
                              {"Function at 2.7 V", {"yes"}},
                              {"Function at 3.3 V", {"yes"}},
                              {"Checklist", {"none"}}});
        std::string rows = "step,answer\n";
        for (const auto& [step, given] : answers)
            for (const std::string& each : given)
                rows.append(step).append(",\"").append(each).append("\"\n");
        return folder.write("answers.csv", rows);
    }

    /// A unit that is good but for `changes`. The exit code is `exit`.
    nlohmann::json test(const std::string& serial, Answers changes = {}, std::vector<std::string> more = {}) const {
        more.insert(more.begin(), {"run", "--lot", "L", "--serial", serial, "--bench", by_hand_bench, "--answers",
                                   answers_file(std::move(changes))});
        const Outcome outcome = lcmqa(more);
        nlohmann::json answer = outcome.json();
        answer["exit"] = outcome.exit_code;
        return answer;
    }

    nlohmann::json lot() const { return ask({"lot", "show", "L"}); }
    nlohmann::json decide(const std::string& verb, const std::string& serial, const std::string& as) const {
        return ask({"lot", verb, "L", "--serial", serial, "--as", as, "--reason", "seen"});
    }
};

/// The operator sees this mark in the picture.
inline ByHand::Answers marked(const std::string& mark) {
    return {{"Picture", {"yes", "yes", "no", mark, "end", "yes"}}};
}

inline bool warns(const nlohmann::json& answer, const std::string& words) {
    return contains(answer["warnings"].dump(), words);
}

}  // namespace lcmqa::testing

#include "app/cli/acting.hpp"

#include "text/identifier.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace lcmqa::cli {

std::string from_environment(const char* variable) {
    const char* value = std::getenv(variable);
    return value ? value : "";
}

std::string typed_unseen(const std::string& prompt) {
    const char* typed = isatty(STDIN_FILENO) == 1 ? getpass(prompt.c_str()) : nullptr;
    return typed ? typed : "";
}

Answer acting(const Arguments& arguments, station::Station& station,
              const std::function<Answer(const station::Actor&)>& act) {
    station::Credentials who{arguments.text_or("--operator", ""), from_environment("LCMQA_PIN"),
                             from_environment("LCMQA_BADGE")};
    const bool has_secret = !who.pin.empty() || !who.badge.empty();
    std::optional<station::Actor> proved;
    std::string refusal;
    try {
        if (has_secret)
            proved = station.sign_in(who);
    } catch (const text::InputError& error) {
        refusal = error.what();
    }
    // A badge that lies in a script's environment does not sign another person's ordinary work.
    const bool is_own =
        proved && (who.name.empty() || text::identity_of(proved->name()) == text::identity_of(who.name));

    try {
        Answer answer = act(is_own ? *proved : station::Actor(who.name));
        if (!refusal.empty())
            answer.warnings.push_back(as_is(refusal + " The name is recorded as not signed in."));
        return answer;
    } catch (const station::NeedsEngineer& need) {
        if (!refusal.empty())
            throw text::InputError(as_is(refusal));
        if (is_own)
            throw;
        if (!has_secret)
            (who.name.empty() ? who.badge : who.pin) =
                typed_unseen(fmt::format("{} Your {}: ", need.what(), who.name.empty() ? "badge" : "PIN"));
        if (who.pin.empty() && who.badge.empty())
            throw text::InputError(
                plain("{} Give --operator with LCMQA_PIN in the environment, or LCMQA_BADGE.", need.what()));
    }
    return act(proved ? *proved : station.sign_in(who));
}

}  // namespace lcmqa::cli

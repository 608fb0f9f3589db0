#include "app/station/sequence/steps.hpp"

#include <map>

namespace lcmqa::station {
namespace {

std::map<std::string_view, Runner>& runners() {
    static std::map<std::string_view, Runner> by_kind;
    return by_kind;
}

}  // namespace

Runners::Runners(std::initializer_list<std::pair<const std::string_view, Runner>> by_kind) {
    runners().insert(by_kind);
}

Runner runner_of(const recipes::StepKind& kind) {
    const auto found = runners().find(kind.name);
    if (found == runners().end())
        throw std::logic_error("Nothing runs the kind of step " + std::string(kind.name) + ".");
    return found->second;
}

}  // namespace lcmqa::station

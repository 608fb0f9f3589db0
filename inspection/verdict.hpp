#pragma once

#include "recipes/defect_kind.hpp"
#include "text/enum_names.hpp"

namespace lcmqa::inspection {

/// `error` is the station's fault, and says nothing about the unit.
enum class Verdict { pass, review, fail, error };
constexpr auto enum_names(Verdict) {
    return text::names("pass", "review", "fail", "error");
}
Message label_of(Verdict verdict);

/// Whether the test settled what the unit is, so that it can count in a lot.
constexpr bool is_completed(Verdict verdict) {
    return verdict == Verdict::pass || verdict == Verdict::fail;
}

/// The classes of defect that a unit could still turn out to have.
enum class OpenClasses { none = 0, minor = 1, major = 2, either = minor | major };
constexpr auto enum_names(OpenClasses) {
    return text::names("none", "minor", "major", "either");
}

constexpr OpenClasses operator|(OpenClasses a, OpenClasses b) {
    return static_cast<OpenClasses>(static_cast<int>(a) | static_cast<int>(b));
}

constexpr OpenClasses only(recipes::DefectClass defect_class) {
    if (defect_class == recipes::DefectClass::none)
        return OpenClasses::none;
    return defect_class == recipes::DefectClass::major ? OpenClasses::major : OpenClasses::minor;
}

constexpr bool allows(OpenClasses open, recipes::DefectClass defect_class) {
    return (static_cast<int>(open) & static_cast<int>(only(defect_class))) != 0;
}

constexpr recipes::DefectClass worst_of(OpenClasses open) {
    if (open == OpenClasses::none)
        return recipes::DefectClass::none;
    return open == OpenClasses::minor ? recipes::DefectClass::minor : recipes::DefectClass::major;
}

/// What is known of a unit. None of the three takes another back.
struct Facts {
    /// The worst class that was proven.
    recipes::DefectClass proven = recipes::DefectClass::none;
    OpenClasses open = OpenClasses::either;
    /// It broke down, or was stopped. A unit that nobody has tested stands so too.
    bool station_failed = true;

    constexpr Verdict verdict() const {
        if (proven != recipes::DefectClass::none)
            return Verdict::fail;
        if (station_failed)
            return Verdict::error;
        return open == OpenClasses::none ? Verdict::pass : Verdict::review;
    }

    bool operator==(const Facts&) const = default;
};

}  // namespace lcmqa::inspection

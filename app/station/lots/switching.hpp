#pragma once

#include "db/database.hpp"
#include "inspection/sampling/switching.hpp"
#include "recipes/module.hpp"

// Each function throws InputError.

namespace lcmqa::station {

/// What the next lot of this module from this supplier gets, for each class of its plans. `database` may be null.
std::vector<inspection::Switching> switching_of(const db::Database* database, const std::string& supplier,
                                                const recipes::Module& module);

/// One supplier of one module.
struct Source {
    std::string supplier;
    std::string module;
    /// By the recipe of its newest lot.
    std::vector<inspection::Switching> classes;
};

/// Every source that has had a lot, by module and then by supplier.
std::vector<Source> sources(const db::Database& database);

struct SwitchingRequest {
    std::string supplier;
    std::string module;
    inspection::SwitchingAct act = inspection::SwitchingAct::reduce;
    /// Without one, every class that allows the act.
    std::optional<inspection::PlanClass> counts;
    std::string reason;
};

}  // namespace lcmqa::station

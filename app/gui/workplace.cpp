#include "app/gui/workplace.hpp"

#include "app/gui/widgets/words.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/site/accounts.hpp"

#include <algorithm>

namespace lcmqa::gui {

Workplace::Workplace(std::string sim_or_file, const std::filesystem::path& file, QSettings& remembered)
    : bench(std::move(sim_or_file)), station(file, db::Database::IfMissing::create), settings_(remembered) {}

bool Workplace::is_simulated() const {
    return bench == station::simulated_bench;
}

const station::Actor& Workplace::actor() const {
    if (needs_sign_in())
        refuse(Say::tr("Sign in first, with Alt+O."));
    return actor_;
}

void Workplace::sign_in(const station::Credentials& who) {
    actor_ = station.sign_in(who);
    person_ = actor_.name();
    person_changed();
}

void Workplace::sign_out() {
    actor_ = station::Actor();
    person_.clear();
    person_changed();
}

}  // namespace lcmqa::gui

#pragma once

#include "db/trail/audit.hpp"
#include "inspection/statistics/capability.hpp"
#include "recipes/words/requirements.hpp"

#include <functional>
#include <string>
#include <vector>

namespace lcmqa::reports {

inline const Message simulated_warning = say("report.simulated", "SIMULATED: no real module was tested");
inline const Message shortened_remark =
    say("report.shortened", "This text is shortened. The CSV report has all of it.");

/// The lot's decision, with a lot that was closed before it had one told apart.
enum class Standing { open, accepted, rejected, abandoned };
constexpr auto enum_names(Standing) {
    return text::names("open", "accepted", "rejected", "abandoned");
}
Message label_of(Standing standing);
Standing standing_when_closed(inspection::Decision decision);
Standing standing_of(const db::LotRecord& record);
/// Why the lot stands so, and whether that is final.
Message why_of(const db::LotRecord& record);

/// Whether a unit has failed, or the delivery has a fault that nobody has cleared.
bool has_claim(const db::LotRecord& record);

/// Units, each counted once.
struct Counts {
    int passed = 0;
    int major = 0;
    int minor = 0;
    int in_review = 0;
    int errors = 0;
};

/// A step or a rule that units failed.
struct Cause {
    recipes::RuleHeading heading;
    int units = 0;
};

/// One step's values over the completed tests that count.
struct Spread {
    std::string id;
    Message step;
    recipes::Citation citation;
    recipes::Unit unit = recipes::Unit::volt;
    recipes::Limits limits;
    int units = 0;
    int outside = 0;
    double lowest = 0;
    double mean = 0;
    double highest = 0;
    /// In the order tested.
    std::vector<double> values;
    inspection::Capability capability;
};

/// Something that was left out for units that count.
struct Omission {
    Message what;
    Message why;
    int units = 0;
};

struct Fact {
    Message label;
    Message value;
};

/// What the database knows beside the lot's record.
struct Surroundings {
    db::Seal seal;
    /// On the lot's benches, from a day before its first test to a day after its last.
    std::vector<db::ReferenceCheck> reference_checks;
};
Surroundings surroundings_of(const db::LotRecord& record, const db::Database& database);

/// All that a report says, whatever its format.
struct LotReport {
    db::LotRecord record;
    /// By the recipe as it was when the lot was opened.
    recipes::Module module;
    text::UtcTime written;
    std::string software;
    Surroundings surroundings;

    Standing standing = Standing::open;
    Message why;
    /// What was tested, by which recipe, where, when and by whom.
    std::vector<Fact> facts;
    /// What the decision alone would hide. For most lots there is nothing.
    std::vector<Fact> notices;
    /// What a reader must know before relying on the decision: omissions, assumptions, rulings and retests.
    std::vector<Fact> caveats;
    Counts counts;
    /// The gravest first, then the commonest.
    std::vector<Cause> causes;
    std::vector<Spread> spreads;
    std::vector<Omission> omissions;
    /// The requirements that the vendor's text does not give in full.
    std::vector<recipes::Requirement> assumptions;

    /// Pictures are bulky, so only those that are shown are read.
    std::function<db::Evidence(db::RunId)> evidence_of;
    std::function<std::string(const db::Attachment&)> content_of;

    const db::Run& run_of(const db::Unit& unit) const { return record.runs.at(unit.run); }
};

LotReport report_on(db::LotRecord record, Surroundings surroundings = {});

/// The facts that a study has too: what was tested, by which recipe, where, when and by whom.
std::vector<Fact> facts_of(const db::LotRecord& record, const recipes::Module& module, const db::Seal& seal);

/// The readings against the vendor's conditions.
Message ambient_in_words(const db::Lot& lot, const recipes::Module& module);

/// Why each class has its severity, a line for each reason.
Message switching_in_words(const db::Lot& lot);

/// The name, and that it was not signed in if there were accounts.
Message who(const db::Signature& signature);
Message when_and_who(const db::Signature& signature);
/// The name of a bench is its owner's, but for the built-in simulator's.
Message name_in_words(const db::BenchIdentity& bench);

Message describe(const db::Hold& hold);
Message describe(const db::LotAct& act);

/// "Returned to the supplier on 2026-03-01 08:30:00 UTC by QA 2: five dead columns".
Message describe(const db::Disposition& disposition);

/// A run among the others of its serial.
struct Attempt {
    const db::Run* run = nullptr;
    /// From 1.
    int number = 0;
    /// It is the one that gives the unit its verdict.
    bool counts = false;
    /// Null for a serial that was withdrawn.
    const db::Unit* unit = nullptr;
};

/// Every run, unit by unit. They point into `record`.
std::vector<Attempt> attempts_of(const db::LotRecord& record);

/// The serial of the run that was ruled on.
std::string serial_of(const db::Ruling& ruling, const db::LotRecord& record);

/// Of a ruling that decides.
inspection::Verdict verdict_of(const db::Ruling& ruling);

/// "Settled as pass on 2026-03-01 08:30:00 UTC by QA 2: dust, which wiped off".
Message describe(const db::Ruling& ruling);

/// "1, 3", as the picture numbers them.
std::string defect_numbers(const inspection::Breach& breach);

/// What the rules made of a defect, in rising order of gravity.
enum class Finding { allowed, in_doubt, rejected };
constexpr auto enum_names(Finding) {
    return text::names("allowed", "in doubt", "rejected");
}
Message label_of(Finding finding);
Finding finding_on(std::size_t defect, const inspection::UnitResult& result);

}  // namespace lcmqa::reports

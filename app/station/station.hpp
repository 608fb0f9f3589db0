#pragma once

#include "app/station/lots/lots.hpp"
#include "app/station/lots/switching.hpp"
#include "app/station/quality/studies.hpp"
#include "app/station/site/accounts.hpp"
#include "app/station/site/plant.hpp"
#include "app/station/teaching/versions.hpp"
#include "app/station/test_unit.hpp"
#include "db/accounts.hpp"
#include "db/database.hpp"
#include "db/revisions.hpp"

namespace lcmqa::station {

/// What a person decided about one of a unit's open points.
struct Decision {
    inspection::OpenPoint point;
    bool rejects = false;
    /// What the ruler read, if it was used.
    std::optional<double> ruler_mm;
};

/// Every rule of the workflow: who may do what, when, and what follows. The window and the command line read the
/// records, and write to them only through this.
///
/// A wrong request is an InputError, and changes nothing. What takes a QA engineer throws NeedsEngineer for anyone
/// else, unless there are no accounts. Each thread makes its own.
class Station {
public:
    explicit Station(const std::filesystem::path& file,
                     db::Database::IfMissing if_missing = db::Database::IfMissing::refuse)
        : database_(file, if_missing) {}

    const db::Database& records() const { return database_; }

    // accounts.cpp

    /// While there are no accounts, any name will do. After three wrong guesses, each further one must wait twice as
    /// long as the last.
    Actor sign_in(const Credentials& who, text::UtcTime now = text::utc_now());
    /// Whether there are accounts, and the actor has not proved one that still stands.
    bool lacks_sign_in(const Actor& actor) const;
    void require_engineer(const Actor& actor,
                          const Message& why = say("account.needs_engineer", "This needs a QA engineer.")) const;
    /// Adds an account, or replaces the one of that name. The first is a QA engineer's; after that it takes one.
    void set_account(const Actor& actor, const Credentials& account, db::Role role);
    /// Takes a QA engineer, and the last one stays.
    void remove_account(const Actor& actor, const std::string& name);
    /// Takes a QA engineer. With accounts, a bench file that waives steps tests nothing until it is approved.
    void approve_bench(const Actor& actor, const std::string& bench_file);

    // lots.cpp and studies.cpp

    /// Any other recipe than the module's released revision takes a QA engineer.
    OpenedLot open_lot(const Actor& actor, const LotRequest& request);
    OpenedLot open_study(const Actor& actor, const StudyRequest& request);
    /// A reading outside the vendor's conditions is stored too, and the report says so.
    void record_ambient(const Actor& actor, const std::string& lot, double temperature_c, double humidity_percent);
    /// To the lot or, with a serial, to one of its units. The lot may be closed.
    db::Attachment attach(const Actor& actor, const std::string& lot, const std::string& serial,
                          const std::filesystem::path& file, const std::string& note);

    // test_unit.cpp and references.cpp

    /// Tests one unit by its lot's recipe, and returns once the run is stored. A bad request is refused before power is
    /// applied. After that, whatever goes wrong on the bench is stored in the run, beside all that was proven.
    /// The lot may be a study. Reference samples that are due or missed block the test: see `gauge_trust`.
    Tested test_unit(const Actor& actor, const UnitRequest& request, Operator& person, const std::stop_token& stop);
    /// Tests the sample with the request's serial by this recipe, outside any lot: the request's lot is not read.
    Tested check_reference(const Actor& actor, const recipes::Module& module, UnitRequest request, Operator& person,
                           const std::stop_token& stop);

    // rulings.cpp. `none` passes a unit.

    /// Decides what is open about a unit. Passing a step that nobody measured takes a QA engineer.
    void settle(const Actor& actor, const std::string& lot, const std::string& serial, recipes::DefectClass as,
                const std::string& reason);
    /// The same, point by point. It is refused if the unit's open points are no longer these.
    void settle(const Actor& actor, const std::string& lot, const std::string& serial,
                const std::vector<Decision>& decisions, const std::string& remark);
    void leave_for_retake(const Actor& actor, const std::string& lot, const std::string& serial,
                          const std::string& remark);
    /// Judges a missed defect together with the unit's others, by the lot's recipe. It can only make the verdict worse.
    void add_missed_defect(const Actor& actor, const std::string& lot, const std::string& serial,
                           const inspection::Defect& defect);
    /// Takes a QA engineer. It replaces all that is known of the unit so far.
    text::Warnings override_verdict(const Actor& actor, const std::string& lot, const std::string& serial,
                                    recipes::DefectClass as, const std::string& reason);
    /// For a serial that is no unit of the lot. Never one that failed; one that may have a defect takes a QA engineer.
    void withdraw(const Actor& actor, const std::string& lot, const std::string& serial, const std::string& reason);

    // lot_decisions.cpp

    /// `fault` names one of the recipe's checklist items of the lot, or is the finder's own word.
    void hold_lot(const Actor& actor, const std::string& lot, const std::string& fault, const std::string& reason);
    /// Clears the lot's holds, or rejects the lot for them. Takes a QA engineer.
    void answer_holds(const Actor& actor, const std::string& lot, db::LotActKind answer, const std::string& reason);
    /// Closes a lot with every test that the plant has, and tells the plant. Out of reach, it closes with the tests
    /// that are here. Returns how the last sync went.
    SyncAttempt close_lot(const Actor& actor, const std::string& lot, const std::stop_token& stop = {});
    /// Says what becomes of a closed lot. Anyone may accept a lot that was accepted and that nothing speaks against.
    /// Any other disposition, and any change of one, takes a QA engineer.
    void dispose_of_lot(const Actor& actor, const std::string& lot, db::Fate fate, const std::string& reason);

    // revisions.cpp and switching.cpp

    /// Checks the recipe and stores it, unreleased. The difference is against the module's latest recipe.
    db::Revision save_revision(const Actor& actor, const recipes::RecipeText& recipe, const std::string& reason);
    /// Takes a QA engineer. Lots that are open keep the recipe that they have.
    void release_revision(const Actor& actor, const std::string& module, int number);
    /// Takes a QA engineer, and a history that allows the act. Show the class's `outlook` before asking.
    Source decide_switching(const Actor& actor, const SwitchingRequest& request);

    // teaching/versions.cpp. `bench` is the name in the bench's file.

    /// As the next version of the module's taught reference on that bench, unreleased.
    db::Teaching store_lesson(const Actor& actor, const std::string& bench, const recipes::Module& module,
                              const Lesson& lesson, const Message& reason);
    /// Takes a QA engineer. From the next test on, in open lots too, it replaces the version in force.
    void release_taught(const Actor& actor, const std::string& module, const std::string& bench, int version);
    /// Takes a QA engineer. Without a version, it is the one in force; no earlier one takes its place. Returns it as it
    /// was.
    db::Teaching withdraw_taught(const Actor& actor, const std::string& module, const std::string& bench,
                                 std::optional<int> version, const std::string& reason);
    /// Teaches again with one more sample: a unit whose review was settled as a pass. The new version is unreleased.
    StoredLesson offer_sample(const Actor& actor, const std::string& lot, const std::string& serial);

    // plant.cpp

    /// A new address takes a QA engineer, and is then remembered. Also throws PlantError.
    db::Synced sync(const Actor& actor, const db::SyncOptions& options = {}, const std::stop_token& stop = {});
    /// With the plant that is remembered. It throws nothing.
    SyncAttempt try_sync(const std::stop_token& stop = {});
    /// Takes a QA engineer.
    void leave_plant(const Actor& actor);

private:
    db::Signature signature_of(const Actor& actor) const;
    db::Signature engineers_signature(const Actor& actor) const;
    OpenedLot open(const Actor& actor, db::Lot lot);
    /// Stores what `decide` makes of a unit of an open lot. Nobody else writes in between.
    void rule(const Actor& actor, const std::string& lot, const std::string& serial,
              const std::function<db::Ruling(const db::LotRecord&, const db::Unit&)>& decide);

    db::Database database_;
};

}  // namespace lcmqa::station

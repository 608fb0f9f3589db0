#pragma once

#include "db/records.hpp"
#include "db/storage_error.hpp"
#include "inspection/sampling/switching.hpp"

#include <filesystem>
#include <memory>

namespace lcmqa::db {

class Connection;

/// One station's records. They are only ever added to, each change in one transaction that is on disk when its call
/// returns. A wrong file, name or request is an InputError. Each thread opens the file for itself.
class Database {
public:
    enum class IfMissing { refuse, create };

    explicit Database(const std::filesystem::path& file, IfMissing if_missing = IfMissing::refuse);
    /// For the audit and for copying: the file is left as it is, even in an older format, which only those can read.
    struct ReadOnly {};
    Database(const std::filesystem::path& file, ReadOnly);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    void open_lot(const Lot& lot);
    void close_lot(const std::string& name, const Signature& by);

    /// Refuses a lot that is unknown or closed, a disk that is nearly full, and a simulated run among real ones or the
    /// reverse.
    void require_takes_runs(const std::string& lot, bool simulated) const;
    /// A run whose lot was closed while it went on is kept outside the lot, and is then an InputError.
    RunId add_run(const std::string& lot, const Run& run, const Evidence& evidence);

    /// Settles the unit's `review`, or overrides its verdict. `none` passes it.
    void add_ruling(const std::string& lot, const std::string& serial, RulingKind kind,
                    recipes::DefectClass defect_class, const std::string& reason, const Signature& by,
                    const std::optional<inspection::Defect>& added = {});

    /// The newest first.
    std::vector<Lot> lots(Purpose purpose = Purpose::inspection) const;
    /// Of inspection lots, the newest first.
    std::vector<std::string> lot_names(const LotQuery& query) const;
    /// Of each supplier of each module, in their order.
    std::vector<std::string> newest_lot_of_each_source() const;
    bool has_lot(const std::string& name) const;
    Lot lot(const std::string& name) const;
    LotRecord lot_record(const std::string& name) const;
    Run run(RunId id) const;
    Evidence evidence(RunId run) const;
    /// The newest first.
    std::vector<FoundRun> find_runs(const RunQuery& query) const;
    /// Whether a test in this lot, and one that was no error, got an answer to this step.
    bool has_answer(const std::string& lot, const std::string& step) const;

    void add_ambient(const std::string& lot, const AmbientReading& reading);
    /// Of a closed lot. Only an accepted one can be accepted, and only another needs a concession.
    void add_disposition(const std::string& lot, const Disposition& disposition);

    /// The oldest first. Resubmitted and screened lots are left out, and so is a class that was not decided.
    std::vector<inspection::SwitchingEvent> switching_history(const std::string& supplier, const std::string& module,
                                                              inspection::PlanClass counts) const;
    void add_switching_act(const std::string& supplier, const std::string& module, inspection::PlanClass counts,
                           inspection::SwitchingAct act, const std::string& reason, const Signature& by);

    /// Those that did not end in a station error, the newest first. `own` leaves out what came from the plant.
    std::vector<ReferenceCheck> reference_checks(const std::string& module, text::UtcTime from, text::UtcTime until,
                                                 bool own) const;

    /// Returns its number.
    int add_revision(const Revision& revision);
    void release_revision(const std::string& module, int number, const Signature& by);
    /// Of one module, or of all. The newest first.
    std::vector<Revision> revisions(const std::string& module = {}) const;
    std::optional<Revision> released_revision(const std::string& module) const;

    void add_account(const Account& account);
    /// Those that stand, by name.
    std::vector<Account> accounts() const;
    /// Random, and the same for as long as the file lives.
    std::string salt() const;
    /// A guess is stored as wrong before it is tried, so that ending the program does not take it back.
    /// `require_patience` may refuse it by throwing.
    void begin_guess(const std::string& who, text::UtcTime now, void (*require_patience)(Guesses, text::UtcTime));
    void confirm_guess(const std::string& who, text::UtcTime now);

    const std::filesystem::path& file() const { return file_; }
    /// For the other files of db/.
    const Connection& connection() const { return *connection_; }

private:
    std::filesystem::path file_;
    std::unique_ptr<Connection> connection_;
};

}  // namespace lcmqa::db

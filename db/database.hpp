#pragma once

#include "db/records.hpp"
#include "db/sqlite/storage_error.hpp"
#include "inspection/sampling/switching.hpp"

#include <filesystem>
#include <functional>
#include <memory>

namespace lcmqa::db {

class Connection;

/// One station's records. They are only ever added to, each change in one transaction that is on disk when its call
/// returns. A wrong file, name or request is an InputError. Each thread opens the file for itself.
/// Who may write what is not decided here, but in station::Station.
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

    /// Nobody else writes between what `work` reads and what it writes, and its writes stand or fall together.
    void atomically(const std::function<void()>& work);

    void open_lot(const Lot& lot);
    void close_lot(const std::string& name, const Signature& by);

    /// Refuses a lot that is unknown or closed.
    void require_open(const std::string& lot) const;
    /// Also refuses a disk that is nearly full, and a simulated run among real ones or the
    /// reverse.
    void require_takes_runs(const std::string& lot, bool simulated) const;
    /// A run whose lot was closed while it went on is kept as a late one.
    RunId add_run(const std::string& lot, const Run& run, const Evidence& evidence);

    void add_ruling(const std::string& lot, const Ruling& ruling);
    void add_lot_act(const std::string& lot, const LotAct& act);
    /// The lot may be closed.
    Attachment add_attachment(const std::string& lot, Attachment attachment, std::string_view content);
    std::string content_of(const Attachment& attachment) const;

    /// The newest first.
    std::vector<Lot> lots(Purpose purpose = Purpose::inspection) const;
    /// Of inspection lots, the newest first.
    std::vector<std::string> lot_names(const LotQuery& query) const;
    /// Of each supplier of each module, in their order.
    std::vector<std::string> newest_lot_of_each_source() const;
    /// As each was first written.
    std::vector<std::string> suppliers() const;
    bool has_lot(const std::string& name) const;
    Lot lot(const std::string& name) const;
    LotRecord lot_record(const std::string& name) const;
    Run run(RunId id) const;
    Evidence evidence(RunId run) const;
    /// The newest first, without their `unit`.
    std::vector<FoundRun> find_runs(const RunQuery& query) const;
    /// Gives each its `unit`, which means reading their lots.
    std::vector<FoundRun> with_units(std::vector<FoundRun> runs) const;
    /// Whether a test in this lot, and one that was no error, got an answer to this step.
    bool has_answer(const std::string& lot, const std::string& step) const;

    void add_ambient(const std::string& lot, const AmbientReading& reading);
    /// Of a closed lot.
    void add_disposition(const std::string& lot, const Disposition& disposition);

    /// The oldest first. Resubmitted and screened lots are left out, and so is a class that was not decided.
    std::vector<inspection::SwitchingEvent> switching_history(const std::string& supplier, const std::string& module,
                                                              inspection::PlanClass counts) const;
    void add_switching_act(const std::string& supplier, const std::string& module, inspection::PlanClass counts,
                           inspection::SwitchingAct act, const std::string& reason, const Signature& by);

    /// Those that came to a finding, the newest first. `vouching` leaves out the hits that cannot speak for this bench:
    /// those that came from the plant, or from a backup, after which a miss may have been lost.
    std::vector<ReferenceCheck> reference_checks(const std::string& module, text::UtcTime from, text::UtcTime until,
                                                 bool vouching) const;

    /// Returns its number.
    int add_revision(const Revision& revision);
    void release_revision(const std::string& module, int number, const Signature& by);
    /// Of one module, or of all. The newest first.
    std::vector<Revision> revisions(const std::string& module = {}) const;
    std::optional<Revision> released_revision(const std::string& module) const;

    void approve_bench(const std::string& definition, const Signature& by);
    /// Whether this bench file, letter for letter, was approved or has made a test.
    bool knows_bench(const std::string& definition) const;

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

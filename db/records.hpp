#pragma once

#include "inspection/rail_trace.hpp"
#include "inspection/sampling/lot_progress.hpp"
#include "inspection/unit_result.hpp"
#include "recipes/lot_conditions.hpp"
#include "recipes/recipe_text.hpp"
#include "text/utc_time.hpp"

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace lcmqa::db {

using RunId = std::int64_t;

/// Who did it, and when.
struct Signature {
    std::string name;
    text::UtcTime time;
    /// Whether the name was proved with its PIN or badge. Nothing where there were no accounts, or in record format 1.
    std::optional<bool> signed_in;

    bool operator==(const Signature&) const = default;
};

/// Tests that must never count for or against a delivery are kept like a lot's, under another purpose.
enum class Purpose { inspection, references, gauge_study, reliability };
constexpr auto enum_names(Purpose) {
    return text::names("inspection", "references", "gauge-study", "reliability");
}

struct AmbientReading {
    double temperature_c = 0;
    double humidity_percent = 0;
    Signature by;

    bool is_within(const recipes::AmbientConditions& conditions) const {
        return conditions.temperature_c.contains(temperature_c) &&
               conditions.humidity_percent.contains(humidity_percent);
    }
    bool operator==(const AmbientReading&) const = default;
};

struct Lot {
    std::string name;
    std::string supplier;
    std::string module;
    long long size = 0;
    /// As it was when the lot was opened. Every unit of the lot is tested by it.
    recipes::RecipeText recipe;
    std::vector<inspection::ClassPlan> plans;
    Signature opened;
    std::optional<Signature> closed;
    /// Of the recipe in this database. 0 for a shipped recipe or a file.
    int revision = 0;
    std::string purchase_order;
    std::string date_code;
    /// The rejected lot whose units these are, or empty.
    std::string resubmits;
    recipes::Packing packing;
    /// Of the pick list.
    std::uint32_t seed = 0;
    /// The oldest first.
    std::vector<AmbientReading> ambient;
    Purpose purpose = Purpose::inspection;
    /// The name of one of the recipe's, for that purpose.
    std::string reliability_test;

    /// It is under 100% inspection.
    bool is_screened() const { return !plans.empty() && plans.front().screens; }
    bool operator==(const Lot&) const = default;
};

/// What becomes of a closed lot.
enum class Fate { accept, return_to_supplier, sort, concession };
constexpr auto enum_names(Fate) {
    return text::names("accept", "return", "sort", "concession");
}
Message label_of(Fate fate);

struct Disposition {
    Fate fate = Fate::accept;
    std::string reason;
    Signature by;

    /// Only an accepted lot can be accepted, and only another needs a concession.
    bool fits(inspection::Decision decision) const {
        return fate != (decision == inspection::Decision::accept ? Fate::concession : Fate::accept);
    }
};

/// Of a reliability test's stress.
enum class Stage { before, after };
constexpr auto enum_names(Stage) {
    return text::names("before", "after");
}

/// Whether the bench found a reference sample to be what it is known to be.
struct ReferenceFinding {
    bool hit = false;
    Message words;
    bool operator==(const ReferenceFinding&) const = default;
};

struct ReferenceCheck {
    RunId run = 0;
    std::string bench;
    std::string serial;
    ReferenceFinding finding;
    Signature by;
};

struct BenchIdentity {
    std::string name;
    bool simulated = false;
    /// The bench file as it was. Empty for the simulated bench.
    std::string definition;
    bool operator==(const BenchIdentity&) const = default;
};

struct CalibrationIdentity {
    std::string name;
    text::UtcTime made;
    text::UtcTime expires;
    bool operator==(const CalibrationIdentity&) const = default;
};

struct TaughtIdentity {
    /// Its module and bench, or its file.
    std::string name;
    /// 0 for a file.
    int version = 0;
    std::string digest;
    bool operator==(const TaughtIdentity&) const = default;
};

/// How a capture was inspected.
struct VisionUse {
    /// Of recipes::VisionSettings.
    int version = 0;
    /// By key, since another release has other settings.
    std::vector<std::pair<std::string, double>> settings;
    /// The reference that was in force.
    std::optional<TaughtIdentity> taught;
    /// How the bench differed from it, a sentence for each.
    std::vector<Message> drift;

    bool used_taught() const { return taught && drift.empty(); }
    bool operator==(const VisionUse&) const = default;
};

/// One attempt to test a unit, finished or not.
struct Run {
    /// Given when the run is stored; later runs have higher ones.
    RunId id = 0;
    std::string serial;
    std::string operator_name;
    BenchIdentity bench;
    /// The camera's, if it had one that held.
    std::optional<CalibrationIdentity> calibration;
    std::string software_version;
    text::UtcTime started;
    text::UtcTime finished;
    /// Stop, a signal or the end of its program cut it short.
    bool aborted = false;
    bool checklist_left_out = false;
    inspection::UnitResult result;
    std::optional<Stage> stage;
    std::optional<ReferenceFinding> reference;
    /// As a signature's.
    std::optional<bool> signed_in;
    /// Nothing if no capture was inspected, or in record format 1.
    std::optional<VisionUse> vision;

    Signature signature() const { return {operator_name, finished, signed_in}; }
    bool operator==(const Run&) const = default;
};

/// An unmarked part of the camera's view, as a JPEG or PNG file's bytes.
struct Cutout {
    /// The defect that it shows pixel for pixel. Without one, it is the whole view, made smaller.
    std::optional<std::size_t> defect;
    inspection::PixelBox place;
    std::string image;
    bool operator==(const Cutout&) const = default;
};

struct PixelPoint {
    double x = 0;
    double y = 0;
    bool operator==(const PixelPoint&) const = default;
};

/// The bulky part of a run, which is read only when it is wanted.
struct Evidence {
    /// The module with its defects marked, as a JPEG or PNG file's bytes. Empty if no picture was taken.
    std::string picture;
    std::vector<inspection::RailTrace> traces;
    std::vector<Cutout> cutouts;
    /// Of the viewing area in the frames, clockwise from its top left. Empty if it was not found.
    std::vector<PixelPoint> corners;
    /// Another bench made the test, and its evidence has not come here from the plant.
    bool is_elsewhere = false;
    bool operator==(const Evidence&) const = default;
};

/// The records that a person had before them when they decided.
struct Known {
    std::set<RunId> runs;
    std::set<std::int64_t> rulings;
    std::set<std::int64_t> acts;

    bool operator==(const Known&) const = default;
};

/// `settlement`: a person decided what was open. `override`: a QA engineer changed the unit's verdict.
/// `addition`: an operator saw a defect that the station missed. `retake`: they chose to clean it and test it again.
/// `withdrawal`: the serial is no unit of this lot.
enum class RulingKind { settlement, override, addition, retake, withdrawal };
constexpr auto enum_names(RulingKind) {
    return text::names("settlement", "override", "addition", "retake", "withdrawal");
}
Message label_of(RulingKind kind);

/// `left_open` is for an added defect that may break a rule.
enum class PointDecision { accepted, rejected, left_open };
constexpr auto enum_names(PointDecision) {
    return text::names("accepted", "rejected", "left-open");
}

/// What a ruling says of one step or rule.
struct DecidedPoint {
    recipes::RuleHeading heading;
    bool is_measured = false;
    PointDecision decision = PointDecision::accepted;
    /// What the window's ruler read, if it was used.
    std::optional<double> ruler_mm;

    bool operator==(const DecidedPoint&) const = default;
};

/// A person's decision on a unit. Its runs stay as they were.
struct Ruling {
    RulingKind kind = RulingKind::settlement;
    /// The test that told the unit's verdict at the time.
    RunId run = 0;
    /// `none` finds no defect.
    recipes::DefectClass defect_class = recipes::DefectClass::none;
    /// Its maker's own words. Those that the station puts before them only tell what `points` and `added` hold.
    Message reason;
    Signature by;
    /// The defect of an addition.
    std::optional<inspection::Defect> added;
    std::vector<DecidedPoint> points;
    /// Of this unit.
    Known known;
    /// Given when it is stored.
    std::int64_t id = 0;

    /// A retake or a withdrawal changes no verdict, and an addition can only fail a unit.
    bool decides() const {
        return kind == RulingKind::addition ? defect_class != recipes::DefectClass::none
                                            : kind == RulingKind::settlement || kind == RulingKind::override;
    }
    bool operator==(const Ruling&) const = default;
};

/// A requirement that a unit stands proven not to meet.
struct Fault {
    recipes::RuleHeading heading;
    /// A position in LotRecord::runs, as in the next two types.
    std::size_t run = 0;
    bool is_by_person = false;
};

struct UnitPoint {
    inspection::OpenPoint point;
    std::size_t run = 0;
};

/// What one serial's runs and rulings come to.
struct Unit {
    /// As it was first written.
    std::string serial;
    /// The station has failed if it did so in every test.
    inspection::Facts facts;
    /// In the order tested.
    std::vector<std::size_t> runs;
    /// The one that tells its verdict best: the first to prove its worst defect, say.
    std::size_t run = 0;
    /// The one that gave it its verdict, if the station did not.
    std::optional<Ruling> ruling;
    std::vector<Fault> faults;
    std::vector<UnitPoint> open;
    /// The steps that a person passed, and nobody measured.
    std::vector<Message> passed_unmeasured;

    inspection::Verdict verdict() const { return facts.verdict(); }
    recipes::DefectClass defect_class() const { return facts.proven; }
};

/// `hold`: someone found a fault of the delivery. A QA engineer answers with a `clearance` or the lot's `rejection`.
enum class LotActKind { hold, clearance, rejection };
constexpr auto enum_names(LotActKind) {
    return text::names("hold", "clearance", "rejection");
}
Message label_of(LotActKind kind);

struct LotAct {
    LotActKind kind = LotActKind::hold;
    /// Of a hold.
    recipes::RuleHeading fault;
    std::string reason;
    Signature by;
    /// The runs and the acts whose faults it answers.
    Known known;
    std::int64_t id = 0;
};

/// A fault of the delivery, from a unit's checklist or from an act.
struct Hold {
    recipes::RuleHeading fault;
    Message words;
    Signature by;
    bool is_cleared = false;
};

/// A photograph or a document. Its bytes are read only when they are wanted.
struct Attachment {
    /// Of the unit, or empty for the lot as a whole.
    std::string serial;
    /// Its file's, without the folder.
    std::string name;
    std::string note;
    Signature by;
    // Given when it is stored.
    std::int64_t id = 0;
    std::size_t bytes = 0;
    std::string digest;
};

struct VoidClosing {
    inspection::Decision decision = inspection::Decision::open;
    Signature by;
};

/// What a closed lot's decision did not take in. It is kept, and does not count.
struct LateRecords {
    std::vector<Run> runs;
    std::vector<Ruling> rulings;
    std::vector<LotAct> acts;
    /// At other benches. Of several closings, the strictest stands.
    std::vector<VoidClosing> closings;
    /// Those that fit only a void closing's decision.
    std::vector<Disposition> dispositions;
    /// For an accepted lot that all its records together would not accept today: what they come to.
    std::optional<inspection::LotProgress> objection;
};

/// A lot with all that happened to it, as of one moment.
struct LotRecord {
    Lot lot;
    /// In the order tested.
    std::vector<Run> runs;
    std::vector<Ruling> rulings;
    std::vector<LotAct> acts;

    /// In the order tested.
    std::vector<Unit> units;
    /// Serials that are no units of this lot.
    std::vector<Unit> withdrawn;
    std::vector<Hold> holds;
    inspection::LotProgress progress;

    /// The last one stands.
    std::vector<Disposition> dispositions;
    std::vector<Attachment> attachments;
    LateRecords late;

    /// Closed before it was decided.
    bool is_abandoned() const { return lot.closed && progress.decision == inspection::Decision::open; }
    bool is_simulated() const { return !runs.empty() && runs.front().bench.simulated; }
    bool is_on_hold() const { return !progress.delivery.holds.empty() && !progress.delivery.is_rejected; }
    /// However the serial is written. Null if the lot has none, or has withdrawn it.
    const Unit* unit_named(std::string_view serial) const;
    /// The unit that has this test, or null.
    const Unit* unit_with(RunId run) const;
};

}  // namespace lcmqa::db

#include "tests/app/station/stories/story.hpp"

#include "db/files/backup.hpp"
#include "db/lots.hpp"
#include "tests/app/station/stories/checks.hpp"
#include "tests/app/station/stories/script.hpp"

#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <random>
#include <thread>

namespace lcmqa::testing::stories {
namespace {

constexpr const char* lot_name = "L";

struct Terms {
    const char* profile;
    std::vector<SamplePlan> plans;
};

/// Normal inspection at code letter A, from the master table.
Terms terms_number(int number) {
    using enum inspection::PlanClass;
    return std::array{Terms{"strict", {{major, 3, 0}, {minor, 5, 1}}},  //
                      Terms{"lenient", {{major, 5, 1}, {minor, 2, 0}}},
                      Terms{"total", {{major, 2, 0}, {minor, 3, 0}, {total, 5, 1}}}}
        .at(number);
}

/// What goes back to an older state with a bench's file.
struct Memory {
    std::string file;
    Heard heard;
    bool knows_plant = false;
};

struct StoryBench : Memory {
    char name = 'A';
    std::unique_ptr<station::Station> station;
    std::optional<Memory> backup;
    /// As it was after the last event here.
    db::LotRecord record;
};

class Story {
public:
    Story(unsigned seed, Site& site, Counts& counts)
        : random_(seed), site_(site), counts_(counts), folder_(site.folder()) {}

    void play() {
        begin();
        const int length =
            (is_dispute_ ? 8 : 3) + model_.lot_size + below(8) + 4 * (static_cast<int>(benches_.size()) - 1);
        for (int i = 0; i < length; ++i) {
            StoryBench& bench = any_of(benches_);
            something_happens(bench);
            check(bench);
        }
        if (StoryBench& bench = any_of(benches_); chance(80) && !bench.record.lot.closed) {
            close(bench);
            check(bench);
        }
        end();
    }

    const std::string& told() const { return told_; }

private:
    // The standard's distributions differ between libraries, and a seed must not.
    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
    bool chance(int percent) { return below(100) < percent; }
    template <typename Range>
    auto any_of(Range&& range) -> decltype(range[0]) {
        return range[below(range.size())];
    }
    bool has_plant() const { return benches_.size() > 1; }
    std::string new_file() { return folder_.file(fmt::format("{}.db", ++files_)); }

    void tell(const StoryBench& bench, std::string_view kind, const std::string& details = {}) {
        ++counts_[fmt::format("events: {}", kind)];
        told_ += fmt::format("  {}: {}{}\n", bench.name, kind, details);
    }

    void begin() {
        benches_.resize(any_of(std::array{1, 1, 1, 1, 2, 2, 3}));
        const Terms terms = terms_number(below(3));
        is_dispute_ = chance(20);
        model_ = {is_dispute_ ? 1 : any_of(std::array{1, 2, 2, 3, 3, 4, 6}), terms.plans};
        for (SamplePlan& plan : model_.plans)
            plan.sample_size = std::min(plan.sample_size, model_.lot_size);
        told_ = fmt::format("  A lot of {}, on the profile '{}'\n", model_.lot_size, terms.profile);
        const int percent_flawed = any_of(std::array{0, 20, 20, 50});
        for (int unit = 0; unit < model_.lot_size; ++unit) {
            Flaws& truth = truths_.emplace_back();
            for (bool more = chance(percent_flawed); more; more = chance(40))
                truth.set(below(flaw_count));
            if (is_dispute_)
                truth.set(left_spot).set(right_spot);
        }
        // Two more serials are mistakes for those of the first and the last unit.
        truths_.insert(truths_.end(), {truths_.front(), truths_.back()});

        if (has_plant())
            site_.empty_plant();
        site_.mend_link();
        for (char name = 'A'; StoryBench & bench : benches_) {
            bench.name = name++;
            site_.copy_empty_records(bench.file = new_file());
            bench.station = std::make_unique<station::Station>(bench.file);
            if (benches_.front().knows_plant) {
                sync(bench);
            } else {
                tell(bench, "opening");
                bench.station->open_lot(actor_, {.name = lot_name,
                                                 .recipe = LCMQA_SOURCE_DIR "/tests/app/station/stories/module.toml",
                                                 .profile = terms.profile,
                                                 .size = model_.lot_size});
                if (has_plant() && chance(30))
                    sync(bench);
            }
            check(bench);
        }
    }

    void something_happens(StoryBench& bench) {
        const ModelLot lot = model_.lot(bench.heard);
        const bool is_open = !lot.is_closed;
        const bool has_units = is_open && !lot.units.empty();
        const bool is_decided = lot.decision != Decision::open;
        const bool has_extra = std::ssize(lot.units) > model_.lot_size;
        // Weighted so that most lots come to a decision. What the lot's state forbids is tried too, but seldom.
        std::vector<std::pair<int, std::function<void()>>> choices;
        const auto offer = [&](bool is_possible, int weight, std::function<void()> action) {
            if (is_possible)
                choices.emplace_back(weight, std::move(action));
        };
        offer(true, !is_open ? 1 : is_decided ? 25 : 70, [&] { test(bench, lot); });
        offer(has_units, std::ranges::any_of(lot.units, can_be_settled) ? 25 : 1, [&] { settle(bench, lot); });
        offer(has_units, lot.decision == Decision::reject ? 25 : 8, [&] { overrule(bench, lot); });
        offer(has_units, is_dispute_ ? 8 : 2, [&] { add_defect(bench, lot); });
        offer(has_units, has_extra ? 40 : 3, [&] { withdraw(bench, lot); });
        offer(is_open, 2, [&] { hold(bench); });
        offer(is_open, lot.is_on_hold ? 25 : 1, [&] { answer_holds(bench, lot); });
        offer(is_open, is_decided && !is_dispute_ ? 15 : 2, [&] { close(bench); });
        offer(!is_open, lot.disposition ? 4 : 20, [&] { dispose(bench, lot); });
        offer(has_plant(), 14, [&] { sync(bench); });
        offer(!bench.backup, 2, [&] { back_up(bench); });
        offer(bench.backup.has_value(), 4, [&] { restore(bench); });
        offer(plant_.any(), 3, [&] { back_up_plant(bench); });
        offer(plant_.any(), 4, [&] { restore_plant(bench); });
        int sum = 0;
        for (const auto& choice : choices)
            sum += choice.first;
        for (int left = below(sum); const auto& [weight, action] : choices)
            if ((left -= weight) < 0)
                return action();
    }

    void check(StoryBench& bench) {
        db::LotRecord record = db::lot_record(bench.station->records(), lot_name);
        check_bench(record, model_, bench.heard, truths_);
        check_closing_stands(bench.record, record);
        bench.record = std::move(record);
    }

    void end() {
        // The last bench of the first round has heard everything.
        for (std::size_t i = 0; has_plant() && i < 2 * benches_.size() - 1; ++i) {
            sync(benches_[i % benches_.size()]);
            check(benches_[i % benches_.size()]);
        }
        const StoryBench& first = benches_.front();
        for (const StoryBench& bench : benches_) {
            require(
                std::ranges::equal(bench.record.units, first.record.units, {}, &db::Unit::serial, &db::Unit::serial) &&
                    bench.record.lot == first.record.lot && bench.heard == first.heard,
                "The benches disagree.");
            if (const db::Audit audit = verify(bench.station->records()); !audit.is_sound())
                require(false, describe(audit.findings.front()).english());
        }
        if (has_plant())
            check_plant(site_, model_, plant_);
        const ModelLot lot = model_.lot(first.heard);
        ++counts_[fmt::format("stories: on {} of 3 benches", benches_.size())];
        ++counts_["lots: " + outcome_of(lot) + (lot.has_objection ? ", with an objection" : "")];
        counts_["lots: of all these, closed more than once"] += model_.all(Act::closing, first.heard).size() > 1;
    }

    /// Entries of one bench are a millisecond apart at least, so their times may run ahead of the clock. Another
    /// bench's must come after them.
    void keep_apart(const StoryBench& bench) {
        if (std::exchange(last_file_, bench.file) != bench.file)
            std::this_thread::sleep_until(latest_entry_);
    }

    /// The station must do it if the rules allow it, and refuse it otherwise.
    void attempt(StoryBench& bench, std::string_view kind, const std::string& details, Event event, bool is_allowed,
                 const std::function<void()>& action) {
        keep_apart(bench);
        if (!is_allowed) {
            tell(bench, "request to be refused", fmt::format(", {}{}", kind, details));
            try {
                action();
            } catch (const text::InputError&) {
                return;
            }
            require(false, "It was not refused.");
        }
        tell(bench, kind, details);
        action();
        latest_entry_ = std::max(latest_entry_, text::utc_now()) + std::chrono::milliseconds(2);
        event.knew = bench.heard;
        bench.heard.set(model_.events.size());
        model_.events.push_back(event);
    }

    std::string spelled(int unit) { return chance(25) ? fmt::format("SN{}", unit) : serial_of(unit); }

    int unit_to_test(const ModelLot& lot) {
        if (chance(4))
            return model_.lot_size + below(2);
        std::vector<int> due;
        for (int unit = 0; unit < model_.lot_size; ++unit)
            if (const auto known = std::ranges::find(lot.units, unit, &ModelUnit::number);
                known == lot.units.end() || known->never_completed)
                due.push_back(unit);
        return due.empty() || chance(20) ? below(model_.lot_size) : any_of(due);
    }

    ScriptedTest script_for(int unit) {
        ScriptedTest script{.sees_mixed_types = chance(2)};
        for (int flaw = 0; flaw < flaw_count; ++flaw)
            script.shown[flaw] = truths_[unit][flaw] && chance(is_dispute_ ? 50 : 70);
        for (bool more = chance(is_dispute_ ? 50 : 22); more; more = chance(40))
            script.unanswered.set(below(step_count));
        if (chance(is_dispute_ ? 50 : 28)) {
            script.ending = any_of(std::array{Ending::stop, Ending::fault, Ending::wrong_vop, Ending::kill});
            script.at = below(script.ending == Ending::kill ? step_count + 1 : step_count);
        }
        if (script.ending == Ending::wrong_vop) {
            // A unit that draws too much could itself pull Vop down.
            script.shown.reset(hungry);
            script.unanswered.reset(vop);
            script.at = vop;
        }
        return script;
    }

    void test(StoryBench& bench, const ModelLot& lot) {
        const int unit = unit_to_test(lot);
        const ScriptedTest script = script_for(unit);
        const std::string serial = spelled(unit);
        counts_["tests: retests"] += !lot.is_closed && std::ranges::count(lot.units, unit, &ModelUnit::number) > 0;
        counts_["tests: with steps left unanswered"] += !lot.is_closed && script.unanswered.any();
        counts_["tests: of a mistyped serial"] += !lot.is_closed && unit >= model_.lot_size;
        attempt(bench, text::name_of(script.ending), ", " + serial + script.words(), script.event(unit), !lot.is_closed,
                [&] {
                    if (script.ending == Ending::kill && !lot.is_closed)
                        play_in_a_process(bench, script, serial);
                    else
                        script.play(*bench.station, lot_name, serial);
                });
    }

    static void play_in_a_process(StoryBench& bench, const ScriptedTest& script, const std::string& serial) {
        // An open SQLite file must not cross a fork.
        bench.station.reset();
        const pid_t child = fork();
        if (child == 0) {
            try {
                station::Station own(bench.file);
                script.play(own, lot_name, serial);
            } catch (...) {
                _exit(1);
            }
            _exit(0);
        }
        int status = 0;
        require(child > 0 && waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL,
                "The test did not reach its kill.");
        bench.station = std::make_unique<station::Station>(bench.file);
    }

    static bool can_be_settled(const ModelUnit& unit) {
        return unit.verdict() == Verdict::review ||
               (unit.proven == DefectClass::minor && (unit.open & major_steps).any());
    }

    /// Mostly one that suits, if there is one.
    ModelUnit unit_among(const ModelLot& lot, const std::function<bool(const ModelUnit&)>& suits) {
        std::vector<ModelUnit> units = lot.units;
        std::ranges::sort(units, {}, &ModelUnit::number);
        if (std::ranges::any_of(units, suits) && chance(85))
            std::erase_if(units, std::not_fn(suits));
        return any_of(units);
    }

    DefectClass any_class() {
        using enum DefectClass;
        return any_of(std::array{none, none, none, minor, major});
    }

    void settle(StoryBench& bench, const ModelLot& lot) {
        const ModelUnit unit = unit_among(lot, can_be_settled);
        const DefectClass as = any_class();
        const std::string serial = spelled(unit.number);
        attempt(bench, "settlement", fmt::format(", {} as {}", serial, text::name_of(as)),
                {.act = Act::settlement, .unit = unit.number, .as = as}, can_be_settled(unit),
                [&] { bench.station->settle(actor_, lot_name, serial, as, "seen"); });
    }

    void overrule(StoryBench& bench, const ModelLot& lot) {
        const ModelUnit unit = unit_among(lot, [](const ModelUnit& each) { return each.verdict() == Verdict::fail; });
        const DefectClass as = any_class();
        const std::string serial = spelled(unit.number);
        attempt(bench, "override", fmt::format(", {} as {}", serial, text::name_of(as)),
                {.act = Act::override, .unit = unit.number, .as = as},
                unit.verdict() != Verdict::review && (unit.verdict() != Verdict::error || as != DefectClass::none),
                [&] { bench.station->override_verdict(actor_, lot_name, serial, as, "seen"); });
    }

    void add_defect(StoryBench& bench, const ModelLot& lot) {
        const int unit = unit_among(lot, [&](const ModelUnit& each) { return truths_[each.number].any(); }).number;
        const Flaw spot = chance(50) ? left_spot : right_spot;
        const std::string serial = spelled(unit);
        attempt(bench, "added defect", fmt::format(", {}, {} spot", serial, spot == left_spot ? "left" : "right"),
                {.act = Act::addition, .unit = unit, .found = Flaws().set(spot), .as = DefectClass::minor}, true,
                [&] { bench.station->add_missed_defect(actor_, lot_name, serial, spot_of(spot)); });
    }

    void withdraw(StoryBench& bench, const ModelLot& lot) {
        const ModelUnit unit = unit_among(lot, [&](const ModelUnit& each) { return each.number >= model_.lot_size; });
        const std::string serial = spelled(unit.number);
        attempt(bench, "withdrawal", ", " + serial, {.act = Act::withdrawal, .unit = unit.number},
                unit.verdict() != Verdict::fail,
                [&] { bench.station->withdraw(actor_, lot_name, serial, "mistyped"); });
    }

    void hold(StoryBench& bench) {
        const std::string fault = chance(50) ? "Mixed types" : "Quantity";
        attempt(bench, "hold", ", " + fault, {.act = Act::hold, .holds_lot = true}, true,
                [&] { bench.station->hold_lot(actor_, lot_name, fault, "seen"); });
    }

    void answer_holds(StoryBench& bench, const ModelLot& lot) {
        const bool clears = chance(75);
        const db::LotActKind answer = clears ? db::LotActKind::clearance : db::LotActKind::rejection;
        attempt(bench, text::name_of(answer), "", {.act = clears ? Act::clearance : Act::rejection}, lot.is_on_hold,
                [&] { bench.station->answer_holds(actor_, lot_name, answer, "agreed"); });
    }

    void close(StoryBench& bench) {
        const bool is_online = bench.knows_plant && chance(40);
        if (is_online)
            exchange(bench);
        else
            site_.cut_link();
        attempt(bench,
                is_online     ? "closing, online"
                : has_plant() ? "closing, offline"
                              : "closing, alone",
                "", {.act = Act::closing}, !model_.lot(bench.heard).is_closed,
                [&] { bench.station->close_lot(actor_, lot_name); });
        if (is_online)
            exchange(bench);
        site_.mend_link();
    }

    void dispose(StoryBench& bench, const ModelLot& lot) {
        using enum db::Fate;
        const db::Fate fate = any_of(std::array{accept, accept, return_to_supplier, sort, concession});
        const std::string reason = reason_of(model_.events.size());
        attempt(bench, "disposition", fmt::format(", {}, {}", text::name_of(fate), reason),
                {.act = Act::disposition, .fate = fate},
                fate != (lot.decision == Decision::accept ? concession : accept),
                [&] { bench.station->dispose_of_lot(actor_, lot_name, fate, reason); });
    }

    void exchange(StoryBench& bench) { bench.heard = plant_ |= bench.heard; }

    void sync(StoryBench& bench) {
        tell(bench, "sync");
        bench.station->sync(actor_, {site_.address()});
        bench.knows_plant = true;
        exchange(bench);
    }

    void back_up(StoryBench& bench) {
        tell(bench, "backup of a bench");
        bench.backup = {new_file(), bench.heard, bench.knows_plant};
        db::back_up(bench.station->records(), bench.backup->file);
    }

    void restore(StoryBench& bench) {
        tell(bench, "restore of a bench");
        const Memory backup = *std::exchange(bench.backup, std::nullopt);
        static_cast<Memory&>(bench) = {new_file(), backup.heard, backup.knows_plant};
        db::restore(backup.file, bench.file);
        bench.station = std::make_unique<station::Station>(bench.file);
        bench.record = {};
    }

    void back_up_plant(const StoryBench& bench) {
        tell(bench, "backup of the plant");
        site_.back_up_plant();
        plant_backup_ = plant_;
    }

    void restore_plant(const StoryBench& bench) {
        tell(bench, "restore of the plant");
        site_.restore_plant();
        plant_ = plant_backup_;
    }

    std::mt19937 random_;
    Site& site_;
    Counts& counts_;
    ScratchFolder folder_;
    int files_ = 0;
    station::Actor actor_{"QA 1"};
    std::string told_;

    /// The lot is one doubtful unit, so that tests and rulings pile up on it.
    bool is_dispute_ = false;
    Model model_;
    std::vector<Flaws> truths_;
    std::vector<StoryBench> benches_;
    Heard plant_;
    Heard plant_backup_;
    std::string last_file_;
    text::UtcTime latest_entry_;
};

}  // namespace

std::optional<std::string> fault_in_story(unsigned seed, Site& site, Counts& counts) {
    Story story(seed, site, counts);
    try {
        story.play();
        return std::nullopt;
    } catch (const std::exception& fault) {
        return story.told() + fault.what();
    }
}

}  // namespace lcmqa::testing::stories

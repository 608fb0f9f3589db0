#pragma once

#include "app/station/operator.hpp"
#include "app/station/sequence/power_record.hpp"
#include "drivers/driver.hpp"
#include "fixtures/bench.hpp"
#include "text/message.hpp"

#include <set>
#include <stop_token>

namespace lcmqa::station {

class Stopped : public text::Error {
public:
    Stopped() : Error(say("test.stopped", "The test was stopped.")) {}
};

/// A rail drew its supply's current limit. That is the unit's fault, and the rails are already cut.
class Shorted : public text::Error {
public:
    using Error::Error;
};

/// The step cannot go on without an answer from the operator.
class Unanswered : public text::Error {
public:
    using Error::Error;
};

/// The module in the socket, and the one engine that runs its power sequences. However this scope is left, the
/// module is shut down in its vendor's order, or cut off if the bench can no longer do that.
/// On a bench without an adapter the operator drives the module, and all that acts on it here does nothing.
class PoweredModule {
public:
    PoweredModule(const recipes::Module& module, fixtures::Bench& bench, Operator& person, std::stop_token stop);
    ~PoweredModule();
    PoweredModule(const PoweredModule&) = delete;
    PoweredModule& operator=(const PoweredModule&) = delete;

    /// Null without an adapter.
    drivers::Driver* driver() { return driver_.get(); }

    /// Tries each logic rail under its current limit for a moment. Returns false if the bench cannot see the rails.
    /// Throws Shorted.
    bool probe(fixtures::Duration time);

    /// Does nothing if the module is already on at this corner.
    void on(recipes::Corner corner = recipes::Corner::typical);
    void off();
    /// Cuts the rails at once, and keeps them off for the rest of the test.
    void bar_power();
    /// The driver's, which there must be.
    std::vector<fixtures::Bytes> echo(fixtures::ByteSpan bytes);
    /// Only `off` and `on` wake it again.
    void sleep();

    /// Returns once the liquid crystal has followed.
    void show(recipes::Pattern pattern);
    void show(const recipes::Picture& picture);
    /// Returns once even the slow tail of that change has died away, which a measurement of light would see.
    void show_until_still(recipes::Pattern pattern);

    /// Throws if the test is to stop, the lid is open or a rail draws too much.
    void watch();
    /// Watches all the while.
    void wait(fixtures::Duration time);
    /// Someone is to look at the module, or to reach it.
    void allow_open_lid() { lid_may_open_ = true; }
    /// Takes that leave back, once the operator has shut the lid. Throws Unanswered.
    void have_lid_shut();
    /// Returns once the lid is shut. Throws Stopped.
    void wait_for_lid();
    Operator& person() { return person_; }

    /// What the LEDs got when they were last lit, if the bench can see it.
    const std::optional<fixtures::RailState>& backlight() const { return backlight_; }
    /// Of the first run of each sequence.
    const std::optional<PowerRecord>& power_up() const { return power_up_; }
    const std::optional<PowerRecord>& power_down() const { return power_down_; }
    /// Whether the power was ever taken away without the sequence.
    bool was_cut() const { return was_cut_; }

private:
    void prepare_supplies(recipes::Corner corner);
    bool is_lid_open();
    void have_done(const Message& task, const Message& question);
    void have_set_by_hand(recipes::Rail rail, double volts, double milliamps);
    void run_part(std::span<const recipes::PowerAction> part, PowerRecord& record);
    void act_from_host(recipes::PowerEvent event);
    void require_sound(const recipes::LogicSupply& logic, fixtures::RailState state);
    void cut();

    const recipes::Module& module_;
    fixtures::Bench& bench_;
    Operator& person_;
    std::stop_token stop_;
    std::unique_ptr<drivers::Driver> driver_;

    bool is_live_ = false;
    bool was_cut_ = false;
    bool is_barred_ = false;
    bool lid_may_open_ = false;
    /// Set only while the module is started and awake.
    std::optional<recipes::Corner> corner_;
    std::map<recipes::Rail, double> full_v_;
    std::map<recipes::Rail, double> set_by_hand_v_;
    std::set<std::string> declined_;
    std::optional<fixtures::RailState> backlight_;
    std::optional<PowerRecord> power_up_;
    std::optional<PowerRecord> power_down_;
};

}  // namespace lcmqa::station

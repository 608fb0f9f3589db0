#pragma once

#include "app/gui/background_sync.hpp"
#include "app/station/station.hpp"
#include "db/database.hpp"

#include <QSettings>
#include <functional>

namespace lcmqa::gui {

/// What the window's pages share: one bench, its records, and the person at it.
class Workplace {
public:
    /// Creates the database if needed. Throws if it cannot be opened.
    Workplace(std::string sim_or_file, const std::filesystem::path& file, QSettings& remembered);

    bool is_simulated() const;
    /// Once there are accounts, the window asks everyone to sign in, though the station would take an unproved name.
    bool needs_sign_in() const { return station.lacks_sign_in(actor_); }
    /// Throws InputError if someone must sign in first.
    const station::Actor& actor() const;
    /// Throws InputError, and then nobody's sign-in has changed.
    void sign_in(const station::Credentials& who);
    void sign_out();
    /// The name to offer in a form. Empty until someone has given one.
    const std::string& person() const { return person_; }

    bool waits_for_foot_switch() const { return settings_.value("foot_switch").toBool(); }
    void wait_for_foot_switch(bool waits) { settings_.setValue("foot_switch", waits); }

    const std::string bench;
    station::Station station;
    const db::Database& database = station.records();
    BackgroundSync sync{database.file()};
    /// The one that units go into, or empty.
    std::string lot;
    /// The test whose verdict is on the screen and was no pass, or 0. It outlasts a change of language.
    db::RunId standing_verdict = 0;

    // The window's own business.
    std::function<void()> person_changed;
    std::function<void(const std::string& lot)> go_and_test;
    std::function<void(const std::string& sim_or_file)> change_bench;

private:
    QSettings& settings_;
    std::string person_;
    station::Actor actor_;
};

}  // namespace lcmqa::gui

#pragma once

#include "app/gui/job.hpp"
#include "app/station/site/plant.hpp"

#include <QTimer>

namespace lcmqa::gui {

/// Keeps a bench in step with its plant, beside whatever the window is doing. Without a plant, it does nothing.
class BackgroundSync {
public:
    explicit BackgroundSync(std::filesystem::path database);

    /// Without waiting for the timer.
    void run_soon() { timer_.start(0); }
    const station::SyncAttempt& latest() const { return latest_; }
    /// What people should look at, from every sync since the window opened.
    const std::vector<Message>& notes() const { return notes_; }

    /// After each attempt.
    std::function<void()> ended = [] {};

private:
    void run();

    std::filesystem::path database_;
    station::SyncAttempt latest_;
    std::vector<Message> notes_;
    QTimer timer_;
    Job job_;
};

/// "Plant: in step". Empty for a bench on its own.
QString describe(const station::SyncAttempt& attempt);

}  // namespace lcmqa::gui

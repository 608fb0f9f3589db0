#pragma once

#include "app/gui/unit/scene.hpp"
#include "app/station/operator.hpp"

#include <QDialog>
#include <QPointer>
#include <stop_token>

namespace lcmqa::gui {

/// The window's side of a running test. It lives on the window's thread, and its words are translated.
class TestDesk : public QObject {
public:
    explicit TestDesk(QWidget* page) : page_(page) {}

    /// Takes away the question that is waiting, if there is one.
    void withdraw_question();

    std::function<void(const QString& name)> step_started = [](const QString&) {};
    std::function<void(const inspection::StepResult&)> step_finished = [](const inspection::StepResult&) {};
    std::function<void(const QString& words)> instructed = [](const QString&) {};
    std::function<void(const QImage& preview, const FrameSource&)> saw = [](const QImage&, const FrameSource&) {};
    /// The operator chose Stop in a question.
    std::function<void()> stop_asked = [] {};

private:
    friend class OperatorAtWindow;

    QWidget* page_;
    QPointer<QDialog> question_;
};

/// The test's side, which lives on the test's thread. A question waits there until it is answered or the test is
/// stopped. Its dialog is not modal, so the window's Stop and its close button go on working.
class OperatorAtWindow : public station::Operator {
public:
    OperatorAtWindow(TestDesk& desk, std::stop_token stop) : desk_(desk), stop_(std::move(stop)) {}

    void step_started(const recipes::RuleHeading& heading) override;
    void step_finished(const inspection::StepResult& step) override;
    void saw(const inspection::Frame& frame) override;
    void instruct(const Message& words) override;
    station::ChecklistAnswer ask_checklist(std::span<const recipes::ChecklistItem> items, std::size_t asked,
                                           const recipes::Glass& glass) override;
    std::optional<text::Quantity> ask_value(const Message& question,
                                            const station::PlausibleReading& plausible) override;
    std::optional<bool> ask_yes_or_no(const Message& question) override;
    std::optional<int> ask_count(const Message& question) override;
    station::MarksAnswer ask_defects(const recipes::Module& module) override;

    /// Has the window's thread do it, and does not wait.
    void post(const std::function<void()>& action);
    /// If it is set, it gets the frames in the desk's place, on the test's thread.
    std::function<void(const inspection::Frame&)> takes_frames;

private:
    template <typename Dialog, typename... Details>
    auto ask(Details... details);

    TestDesk& desk_;
    std::stop_token stop_;
};

}  // namespace lcmqa::gui

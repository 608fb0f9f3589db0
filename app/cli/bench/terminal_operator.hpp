#pragma once

#include "app/cli/command.hpp"
#include "app/station/operator.hpp"
#include "recipes/module.hpp"

#include <deque>
#include <functional>
#include <iosfwd>
#include <stop_token>

namespace lcmqa::cli {

/// The operator at a terminal. An empty line, the end of the input or a stop leaves a question unanswered.
class TerminalOperator : public station::Operator {
public:
    /// `input` is a file descriptor. Without one, no question is put.
    TerminalOperator(std::optional<int> input, std::ostream& prompts, std::stop_token stop)
        : input_(input), prompts_(prompts), stop_(std::move(stop)) {}

    /// Takes the answers from a CSV file with the columns `step` and `answer`, before any from the input. A step's
    /// rows answer its questions in turn, and a last `yes` answers the rest. Throws InputError.
    void read_answers(const std::string& file, const recipes::Module& module);

    void step_started(const recipes::RuleHeading& heading) override;
    void step_finished(const inspection::StepResult& step) override;
    void instruct(const Message& words) override;
    station::ChecklistAnswer ask_checklist(std::span<const recipes::ChecklistItem> items, std::size_t asked,
                                           const recipes::Glass& glass) override;
    std::optional<text::Quantity> ask_value(const Message& question,
                                            const station::PlausibleReading& plausible) override;
    std::optional<bool> ask_yes_or_no(const Message& question) override;
    std::optional<int> ask_count(const Message& question) override;
    station::MarksAnswer ask_defects(const recipes::Module& module) override;
    std::optional<std::string> answer_left_over() override;

    /// After the test: each answer that could not be read, or that no question took.
    text::Warnings warnings() const;

private:
    struct Row {
        /// The file and the line.
        std::string place;
        std::string answer;
        std::string step;
        bool was_used = false;
    };
    /// What became of one question.
    enum class Reply { read, unreadable, none };

    std::optional<std::string> read_line(const std::string& prompt);
    /// Hands one answer to `take`, which throws InputError for one that it cannot read. A person is asked again.
    Reply ask_once(const std::string& prompt, const std::function<void(const std::string&)>& take);
    /// The same until there is no further answer.
    template <typename Read>
    auto ask(const std::string& prompt, Read read) -> std::optional<decltype(read(prompt))>;
    /// Until "end". Returns `unreadable` if any line was, and `none` if the answers ran out.
    Reply ask_list(const std::string& prompt, const std::function<void(const std::string&)>& take,
                   const std::function<bool(const std::string&)>& is_beyond_list);
    void ask_chips(std::span<const recipes::ChecklistItem> items, std::size_t item, const recipes::Glass& glass,
                   station::ChecklistAnswer& answer);

    std::optional<int> input_;
    std::ostream& prompts_;
    std::stop_token stop_;
    std::map<std::string, std::deque<Row>> prepared_;
    /// The answers that the present step has taken from the file.
    std::vector<std::string> taken_;
    text::Warnings warnings_;
    recipes::RuleHeading step_;
};

Option stdin_answers_option();

/// A line controller's pipe may stay open and silent for ever, so only a terminal is asked unbidden.
TerminalOperator operator_for(const Arguments& arguments, const std::stop_token& stop);

}  // namespace lcmqa::cli

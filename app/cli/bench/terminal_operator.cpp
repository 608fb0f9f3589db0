#include "app/cli/bench/terminal_operator.hpp"

#include "app/cli/bench/typed_answers.hpp"
#include "inspection/rules/stakes.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/spreadsheet.hpp"

#include <poll.h>
#include <spdlog/spdlog.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <utility>

namespace lcmqa::cli {
namespace {

template <typename Read>
bool can_read(Read read) {
    try {
        read();
        return true;
    } catch (const text::InputError&) {
        return false;
    }
}

}  // namespace

void TerminalOperator::read_answers(const std::string& file, const recipes::Module& module) {
    const auto rows =
        text::parse_spreadsheet(text::read_text(file, text::mebibyte), {"step", "answer"}, 2, file, &warnings_);
    std::vector<recipes::Step> steps = module.plan.steps;
    steps.insert(steps.begin(), {inspection::own_step::checklist()});
    for (const text::SpreadsheetRow& row : rows) {
        const std::string name = text::cleaned(row.cells[0]);
        const recipes::Step* step = find_named(steps, name);
        if (!step) {
            std::vector<std::string_view> names;
            for (const recipes::Step& each : steps)
                names.push_back(each.heading.name.english());
            throw text::InputError(as_is(fmt::format("{}:{}: {} has no step {}; it has {}", file, row.line, module.name,
                                                     text::quote(name), text::either_of(names).english())));
        }
        if (!row.cells[1].empty())
            prepared_[step->heading.id].push_back(
                {fmt::format("{}:{}", file, row.line), text::cleaned(row.cells[1]), step->heading.name.english()});
    }
}

void TerminalOperator::step_started(const recipes::RuleHeading& heading) {
    step_ = heading;
    taken_.clear();
    spdlog::debug("{} begins.", heading.name.english());
}

void TerminalOperator::step_finished(const inspection::StepResult& step) {
    spdlog::info("{}: {}{}", step.name.english(), text::name_of(step.outcome),
                 step.measurement ? ", " + describe(*step.measurement) : "");
}

void TerminalOperator::instruct(const Message& words) {
    prompts_ << words.english() << std::endl;
}

std::optional<std::string> TerminalOperator::read_line(const std::string& prompt) {
    constexpr int stop_check_ms = 100;
    constexpr std::size_t longest_line = 4096;
    if (!input_)
        return std::nullopt;
    prompts_ << prompt << ' ' << std::flush;
    std::string line;
    for (char letter = 0; letter != '\n';) {
        pollfd source{*input_, POLLIN, 0};
        if (stop_.stop_requested())
            return std::nullopt;
        if (poll(&source, 1, stop_check_ms) <= 0)
            continue;
        if (read(*input_, &letter, 1) != 1 || line.size() > longest_line) {
            input_.reset();
            break;
        }
        line += letter;
    }
    const std::string_view answer = text::trimmed(line);
    return answer.empty() || line.size() > longest_line ? std::nullopt : std::optional<std::string>(answer);
}

TerminalOperator::Reply TerminalOperator::ask_once(const std::string& prompt,
                                                   const std::function<void(const std::string&)>& take) {
    const auto is_taken = [&](const std::string& place, const std::string& line) {
        try {
            take(line);
            return true;
        } catch (const text::InputError& error) {
            const std::string words = fmt::format("{}: {} was not taken. {}", place, text::quote(line), error.what());
            prompts_ << words << '\n';
            if (std::ranges::count(warnings_, words, &Message::english) == 0)
                warnings_.push_back(as_is(words));
            return false;
        }
    };
    Reply reply = Reply::none;
    if (std::deque<Row>& rows = prepared_[step_.id]; !rows.empty()) {
        rows.front().was_used = true;
        const Row row = rows.front();
        const bool answers_the_rest = rows.size() == 1 && text::same_name(row.answer, "yes");
        if (!answers_the_rest)
            rows.pop_front();
        if (is_taken(row.place, taken_.emplace_back(row.answer)))
            return Reply::read;
        reply = answers_the_rest ? Reply::none : Reply::unreadable;
    }
    // A pipe's next line is the answer to the next question, and no correction.
    const bool is_person = input_ && isatty(*input_) == 1;
    if (reply == Reply::unreadable && !is_person)
        return reply;
    while (const auto line = read_line(prompt)) {
        if (is_taken(step_.name.english(), text::cleaned(*line)))
            return Reply::read;
        reply = Reply::unreadable;
        if (!is_person)
            break;
        prompts_ << "An empty line leaves it open.\n";
    }
    return reply;
}

template <typename Read>
auto TerminalOperator::ask(const std::string& prompt, Read read) -> std::optional<decltype(read(prompt))> {
    std::optional<decltype(read(prompt))> answer;
    // In a file, the next row belongs to the step's next question, unless this is its only one.
    constexpr bool is_only_question = !std::is_same_v<decltype(read(prompt)), bool>;
    while (ask_once(prompt, [&](const std::string& line) { answer = read(line); }) == Reply::unreadable &&
           (prepared_[step_.id].empty() ? input_ && isatty(*input_) == 0 : is_only_question)) {
    }
    return answer;
}

TerminalOperator::Reply TerminalOperator::ask_list(const std::string& prompt,
                                                   const std::function<void(const std::string&)>& take,
                                                   const std::function<bool(const std::string&)>& is_beyond_list) {
    Reply whole = Reply::read;
    for (bool ended = false; !ended;) {
        if (const std::deque<Row>& rows = prepared_[step_.id]; !rows.empty() && is_beyond_list(rows.front().answer))
            break;
        const Reply reply = ask_once(prompt, [&](const std::string& line) {
            ended = text::same_name(line, "end");
            if (!ended)
                take(line);
        });
        if (reply == Reply::none)
            return whole == Reply::read ? reply : whole;
        whole = reply == Reply::unreadable ? reply : whole;
    }
    return whole;
}

void TerminalOperator::ask_chips(std::span<const recipes::ChecklistItem> items, std::size_t item,
                                 const recipes::Glass& glass, station::ChecklistAnswer& answer) {
    std::string prompt = items[item].heading.name.english() + "\n";
    for (const recipes::ChipCase& fit : items[item].chip->cases)
        prompt += fmt::format("    {}\n", describe(fit, glass, true));
    prompt +=
        "Give a chip as 'X Y Z' in mm (along the edge, in from it, deep), with 'short' for a short side, or 'end':";
    const Reply reply = ask_list(
        prompt,
        [&](const std::string& line) {
            const inspection::GlassChip chip = read_chip(line);
            answer.faults[item].push_back(chip);
        },
        [&](const std::string& row) {
            return std::isalpha(static_cast<unsigned char>(row.front())) && can_read([&] { read_items(row, items); });
        });
    // A chip without sizes fails its item, but one whose sizes went astray may be allowed.
    if (reply == Reply::unreadable || stop_.stop_requested())
        answer.is_whole = false;
    else
        answer.faults.try_emplace(item);
}

station::ChecklistAnswer TerminalOperator::ask_checklist(std::span<const recipes::ChecklistItem> items,
                                                         std::size_t asked, const recipes::Glass& glass) {
    std::string prompt;
    for (std::size_t i = 0; i < asked; ++i)
        prompt += fmt::format("{:3} {}{}: {}\n", i + 1, items[i].heading.name.english(),
                              items[i].once_a_lot ? " (of the lot)" : "", items[i].requirement);
    prompt += "In which of these is there a fault or a chip? [numbers, or 'none']";

    // Each further row of the file may name more faults.
    station::ChecklistAnswer answer{.is_whole = true};
    const std::deque<Row>& rows = prepared_[step_.id];
    do {
        std::set<std::size_t> chosen;
        const bool is_from_file = !rows.empty();
        const auto take = [&](const std::string& line) { chosen = read_items(line, items); };
        Reply reply = ask_once(prompt, take);
        while (reply == Reply::unreadable && !is_from_file && input_ && isatty(*input_) == 0)
            reply = ask_once(prompt, take);
        answer.is_whole &= reply == Reply::read;
        for (const std::size_t item : chosen)
            if (!items[item].chip)
                answer.faults.try_emplace(item);
        for (const std::size_t item : chosen)
            if (items[item].chip)
                ask_chips(items, item, glass, answer);
        while (!rows.empty() && text::same_name(rows.front().answer, "end"))
            prepared_[step_.id].pop_front();
    } while (!rows.empty() && !rows.front().was_used);
    return answer;
}

std::optional<text::Quantity> TerminalOperator::ask_value(const Message& question,
                                                          const station::PlausibleReading& plausible) {
    return ask(fmt::format("{} [{}]", question.english(), text::name_of(plausible.unit)),
               [&](const std::string& line) { return plausible.read(line); });
}

std::optional<bool> TerminalOperator::ask_yes_or_no(const Message& question) {
    return ask(question.english() + " [y/n]", read_yes_or_no);
}

std::optional<int> TerminalOperator::ask_count(const Message& question) {
    return ask(question.english(), read_count);
}

station::MarksAnswer TerminalOperator::ask_defects(const recipes::Module& module) {
    const recipes::Panel& panel = module.panel;
    const std::string prompt = fmt::format(
        "Give a mark as 'spot X Y LENGTH WIDTH' in mm (or line, bubble, lit_spot{}), a dot as {}, or 'end':",
        panel.is_tft() ? "" : ", pinhole, bite, bulge, bridge",
        panel.is_tft() ? "'dark_dot ROW COLUMN G' (or bright_dot)" : "'missing_dot ROW COLUMN'");
    station::MarksAnswer answer;
    const Reply reply = ask_list(
        prompt, [&](const std::string& line) { answer.marks.push_back(read_mark(line, module)); },
        [](const std::string& row) { return can_read([&] { read_yes_or_no(row); }); });
    // Marks were seen, so there must be at least one.
    answer.is_whole = reply == Reply::read && !answer.marks.empty();
    return answer;
}

std::optional<std::string> TerminalOperator::answer_left_over() {
    const std::vector<std::string> taken = std::exchange(taken_, {});
    if (taken.empty())
        return std::nullopt;
    for (const Row& row : prepared_[step_.id]) {
        const bool agrees = text::same_name(row.answer, "yes") || text::same_name(row.answer, "y") ||
                            text::same_name(row.answer, "end") || (taken.size() == 1 && row.answer == taken.front());
        if (!agrees)
            return row.answer;
    }
    return std::nullopt;
}

text::Warnings TerminalOperator::warnings() const {
    text::Warnings all = warnings_;
    for (const auto& [step, rows] : prepared_)
        for (const Row& row : rows)
            if (!row.was_used)
                all.push_back(as_is(fmt::format("{}: {} was not used, since {} did not ask for it.", row.place,
                                                text::quote(row.answer), text::quote(row.step))));
    return all;
}

Option stdin_answers_option() {
    return {"--answers-from-stdin", "", "Read answers, a line each, even if the input is no terminal",
            Option::Kind::flag};
}

TerminalOperator operator_for(const Arguments& arguments, const std::stop_token& stop) {
    const bool answers = isatty(STDIN_FILENO) == 1 || arguments.has("--answers-from-stdin");
    return {answers ? std::optional(STDIN_FILENO) : std::nullopt, std::cerr, stop};
}

}  // namespace lcmqa::cli

#include "app/station/sequence/steps.hpp"
#include "drivers/data_pins.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lcmqa::station {
namespace {

StepResult cannot_read(Session& session, const Step& step) {
    return result_of(step.heading, StepOutcome::waived,
                     fmt::format("The {} cannot give this over the {} bus.",
                                 text::name_of(session.module.controller.chip),
                                 text::name_of(session.bench.interface().bus)));
}

/// A sentence for each chip that got it wrong. Nothing if the bus cannot read.
std::optional<std::vector<std::string>> memory_faults(Session& session) {
    const fixtures::Bytes written = drivers::walking_bits();
    const std::vector<fixtures::Bytes> echoes = session.unit.echo(written);
    if (echoes.empty())
        return std::nullopt;
    std::vector<std::string> faults;
    for (std::size_t chip = 0; chip < echoes.size(); ++chip)
        if (const auto fault = drivers::echo_fault(written, echoes[chip], is_parallel(session.bench.interface().bus)))
            faults.push_back(echoes.size() > 1 ? fmt::format("Chip {}: {}", chip + 1, *fault) : *fault);
    return faults;
}

StepResult check_status(Session& session, const Step& step) {
    if (!session.unit.driver())
        return ask_to_confirm(session, step,
                              "Does the controller answer your tester, and switch its display on and off?");
    session.unit.on();
    const auto status = session.unit.driver()->status();
    if (!status)
        return cannot_read(session, step);
    return result_of(step.heading, status->as_expected ? StepOutcome::pass : StepOutcome::fail, status->words);
}

StepResult check_identity(Session& session, const Step& step) {
    const std::string expected = fmt::format("{:02X}", fmt::join(step.identity, " "));
    if (!session.unit.driver())
        return ask_to_confirm(session, step, "Does your tester read the controller's ID as " + expected + "?");
    session.unit.on();
    const auto identity = session.unit.driver()->identity();
    if (!identity)
        return cannot_read(session, step);
    const std::string words = fmt::format("The ID reads {:02X}", fmt::join(*identity, " "));
    if (*identity == step.identity)
        return result_of(step.heading, StepOutcome::pass, words + ".");
    const auto is_all = [&](std::uint8_t byte) { return std::ranges::count(*identity, byte) == std::ssize(*identity); };
    if (is_all(0x00) || is_all(0xFF))
        return result_of(step.heading, StepOutcome::fail, words + ": the controller does not answer.");
    // An ID that the vendor never gave is no ground for rejecting a unit.
    return result_of(step.heading, step.heading.citation.is_assumed() ? StepOutcome::review : StepOutcome::fail,
                     words + ", where the recipe has " + expected + ".");
}

StepResult check_memory(Session& session, const Step& step) {
    if (!session.unit.driver())
        return ask_to_confirm(session, step,
                              "Do the pictures that your tester sends arrive without wrong rows or noise?");
    session.unit.on();
    const auto faults = memory_faults(session);
    if (!faults)
        return cannot_read(session, step);
    if (!faults->empty())
        return result_of(step.heading, StepOutcome::fail,
                         text::joined(*faults, " ") + " If other units show the same, look at the socket.");
    return result_of(
        step.heading, StepOutcome::pass,
        fmt::format("Walking bits read back over the {} bus.", text::name_of(session.bench.interface().bus)));
}

const Runners controller_runners{{"status", check_status}, {"identity", check_identity}, {"memory", check_memory}};

}  // namespace

std::optional<std::string> read_back_fault(Session& session) {
    if (!session.unit.driver())
        return std::nullopt;
    if (const auto status = session.unit.driver()->status(); status && !status->as_expected)
        return status->words;
    if (const auto faults = memory_faults(session); faults && !faults->empty())
        return text::joined(*faults, " ");
    return std::nullopt;
}

}  // namespace lcmqa::station

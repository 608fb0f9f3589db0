#include "app/station/sequence/steps.hpp"
#include "drivers/data_pins.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lcmqa::station {
namespace {

StepResult cannot_read(Session& session, const Step& step) {
    return result_of(step.heading, StepOutcome::waived,
                     say("controller.cannot_read", "The {} cannot give this over the {} bus.",
                         text::name_of(session.module.controller.chip), text::name_of(session.bench.interface().bus)));
}

/// A sentence for each chip that got it wrong. Nothing if the bus cannot read.
std::optional<std::vector<Message>> memory_faults(Session& session) {
    const fixtures::Bytes written = drivers::walking_bits();
    const std::vector<fixtures::Bytes> echoes = session.unit.echo(written);
    if (echoes.empty())
        return std::nullopt;
    std::vector<Message> faults;
    for (std::size_t chip = 0; chip < echoes.size(); ++chip)
        if (const auto fault = drivers::echo_fault(written, echoes[chip], is_parallel(session.bench.interface().bus)))
            faults.push_back(echoes.size() > 1 ? say("controller.of_chip", "Chip {}: {}", chip + 1, *fault) : *fault);
    return faults;
}

StepResult check_status(Session& session, const Step& step) {
    session.unit.on();
    const auto status = session.unit.driver()->status();
    if (!status)
        return cannot_read(session, step);
    return result_of(step.heading, status->as_expected ? StepOutcome::pass : StepOutcome::fail, status->words);
}

StepResult status_by_hand(Session& session, const Step& step) {
    return ask_to_confirm(
        session, step,
        say("controller.ask_status", "Does the controller answer your tester, and switch its display on and off?"));
}

std::string in_hex(const fixtures::Bytes& bytes) {
    return fmt::format("{:02X}", fmt::join(bytes, " "));
}

StepResult check_identity(Session& session, const Step& step) {

    session.unit.on();
    const auto identity = session.unit.driver()->identity();
    if (!identity)
        return cannot_read(session, step);
    if (*identity == step.identity)
        return result_of(step.heading, StepOutcome::pass,
                         say("controller.id_reads", "The ID reads {}.", in_hex(*identity)));
    const auto is_all = [&](std::uint8_t byte) { return std::ranges::count(*identity, byte) == std::ssize(*identity); };
    if (is_all(0x00) || is_all(0xFF))
        return result_of(
            step.heading, StepOutcome::fail,
            say("controller.id_silent", "The ID reads {}: the controller does not answer.", in_hex(*identity)));
    // An ID that the vendor never gave is no ground for rejecting a unit.
    return result_of(step.heading, step.heading.citation.is_assumed() ? StepOutcome::review : StepOutcome::fail,
                     say("controller.id_differs", "The ID reads {}, where the recipe has {}.", in_hex(*identity),
                         in_hex(step.identity)));
}

StepResult identity_by_hand(Session& session, const Step& step) {
    return ask_to_confirm(
        session, step,
        say("controller.ask_id", "Does your tester read the controller's ID as {}?", in_hex(step.identity)));
}

StepResult check_memory(Session& session, const Step& step) {
    session.unit.on();
    const auto faults = memory_faults(session);
    if (!faults)
        return cannot_read(session, step);
    if (!faults->empty())
        return result_of(step.heading, StepOutcome::fail,
                         say("controller.echo_faults", "{} If other units show the same, look at the socket.",
                             text::sentences(*faults)));
    return result_of(step.heading, StepOutcome::pass,
                     say("controller.echo_works", "Walking bits read back over the {} bus.",
                         text::name_of(session.bench.interface().bus)));
}

StepResult memory_by_hand(Session& session, const Step& step) {
    return ask_to_confirm(
        session, step,
        say("controller.ask_memory", "Do the pictures that your tester sends arrive without wrong rows or noise?"));
}

const Runners controller_runners{{"status", {check_status, drives_module, status_by_hand}},
                                 {"identity", {check_identity, drives_module, identity_by_hand}},
                                 {"memory", {check_memory, drives_module, memory_by_hand}}};

}  // namespace

std::optional<Message> read_back_fault(Session& session) {
    if (!session.unit.driver())
        return std::nullopt;
    if (const auto status = session.unit.driver()->status(); status && !status->as_expected)
        return status->words;
    if (const auto faults = memory_faults(session); faults && !faults->empty())
        return text::sentences(*faults);
    return std::nullopt;
}

}  // namespace lcmqa::station

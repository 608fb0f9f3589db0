#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

/// Each chain's events must all be there, in that order. `anywhere` ones may be there; no others may.
struct SafeOrder {
    std::vector<std::vector<PowerEvent>> chains;
    std::vector<PowerEvent> anywhere;

    bool allows(PowerEvent event) const {
        const auto has = [&](const std::vector<PowerEvent>& events) { return std::ranges::count(events, event) > 0; };
        return has(anywhere) || std::ranges::any_of(chains, has);
    }
};

/// The order that keeps any module safe: no pin is driven without power, and VDDIO is never on alone.
SafeOrder safe_order(const Module& module, bool is_up) {
    using enum PowerEvent;
    SafeOrder up{{{vdd_on, signals_on, reset_high, start}, {reset_low, reset_high}}, {wait}};
    SafeOrder down{{{sleep, signals_off, vdd_off}}, {wait, reset_low}};
    if (module.supplies.size() > 1) {
        up.chains.push_back({vdd_on, vddio_on, signals_on});
        down.chains.push_back({signals_off, vddio_off, vdd_off});
    }
    if (module.backlight) {
        up.chains.push_back({backlight_on});
        down.chains.push_back({backlight_off});
    }
    return is_up ? up : down;
}

PowerAction read_action(const TomlNode& node) {
    const std::string words = node.text();
    if (!words.starts_with("wait")) {
        const auto event = node.choice<PowerEvent>();
        if (is_measured(event) || event == PowerEvent::wait)
            node.refuse(say("recipe.not_an_action", "{} is not something that the bench can do", text::quote(words)));
        return {event};
    }
    const std::vector<std::string_view> parts = text::split(words, ' ');
    const auto wait_ms = parts.size() == 3 && parts[2] == "ms" ? text::parse_number(parts[1]) : std::nullopt;
    if (!wait_ms || *wait_ms <= 0 || *wait_ms > longest_wait_ms)
        node.refuse(say("recipe.not_a_wait", "a wait is written \"wait 5 ms\", and is at most {} ms", longest_wait_ms));
    return {PowerEvent::wait, *wait_ms};
}

std::size_t position_of(PowerEvent event, const PowerSequence& sequence) {
    return std::ranges::find(sequence.actions, event, &PowerAction::event) - sequence.actions.begin();
}

void check_order(const TomlNode& list, const PowerSequence& sequence, const SafeOrder& order) {
    for (std::size_t i = 0; i < sequence.actions.size(); ++i) {
        const PowerEvent event = sequence.actions[i].event;
        if (!order.allows(event))
            list.items()[i].refuse(say("recipe.action_has_no_place",
                                       "'{}' has no place in this sequence of this module", text::in_words(event)));
        if (event != PowerEvent::wait && position_of(event, sequence) < i)
            list.items()[i].refuse(
                say("recipe.action_twice", "'{}' stands twice in this sequence", text::in_words(event)));
    }
    for (const auto& chain : order.chains)
        for (std::size_t i = 0; i < chain.size(); ++i) {
            if (!has_event(sequence, chain[i]))
                list.refuse(say("recipe.action_is_missing", "the sequence lacks '{}'", text::in_words(chain[i])));
            if (i > 0 && position_of(chain[i], sequence) < position_of(chain[i - 1], sequence))
                list.refuse(say("recipe.action_too_late", "'{}' must come before '{}'", text::in_words(chain[i - 1]),
                                text::in_words(chain[i])));
        }
}

std::vector<Choice> action_choices() {
    std::vector<PowerEvent> actions;
    std::ranges::remove_copy_if(text::all_of<PowerEvent>(), std::back_inserter(actions), is_measured);
    return choices_among(actions);
}

Fields action_fields(PowerSequence& it, const Module& module, bool is_up) {
    return {citation_fields(it.citation),
            parsed("actions", say("key.actions", "In this order"),
                   [&](const TomlNode& node) { it.actions.push_back(read_action(node)); })
                .list()
                .offering(action_choices)
                .as(Key::Type::action),
            rule([&, is_up](const TomlNode& node) { check_order(node["actions"], it, safe_order(module, is_up)); })};
}

}  // namespace

bool has_event(const PowerSequence& sequence, PowerEvent event) {
    return position_of(cause_of(event), sequence) < sequence.actions.size();
}

Fields sequence_fields(Module& module) {
    TestPlan& it = module.plan;
    return {table("power_up", say("key.power_up", "Power-up"), action_fields(it.power_up, module, true)),
            table("power_down", say("key.power_down", "Power-down"), action_fields(it.power_down, module, false))
                .help(say("help.power_down", "It runs however a test ends.")),
            table("response", say("key.settling", "Settling"),
                  {field("settle_ms", it.settle_ms, say("key.settling_time", "Wait after each pattern"))
                       .in("ms")
                       .positive(longest_wait_ms),
                   citation_fields(it.settle_citation)})
                .help(say("help.settling", "How long the liquid crystal takes to follow a pattern."))};
}

}  // namespace lcmqa::recipes

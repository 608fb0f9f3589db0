#include "app/station/sequence/steps.hpp"

#include <algorithm>
#include <numeric>
#include <random>

namespace lcmqa::station {
namespace {

using recipes::Pattern;

Message look_of(Pattern pattern) {
    switch (pattern) {
    case Pattern::locate:
        return say("eye.locate", "a thin border, with a solid square at the top left");
    case Pattern::all_off:
        return say("eye.all_off", "no dot at all");
    case Pattern::all_on:
        return say("eye.all_on", "every dot");
    case Pattern::checker:
        return say("eye.checker", "a checkerboard of single dots");
    case Pattern::checker_inv:
        return say("eye.checker_inv", "the opposite checkerboard");
    default:
        return say("eye.even", "an even {}", text::in_words(pattern));
    }
}

Message question_about(Session& session, Pattern pattern, recipes::Corner corner) {
    const Message question =
        say("eye.ask_pattern", "Does the module show {}, with no line or area wrong?", look_of(pattern));
    if (session.unit.driver())
        return question;
    return say("eye.send_pattern", "Send the '{}' pattern from your tester, with {}. {}", text::in_words(pattern),
               describe_supplies(session.module, corner), question);
}

/// Someone who confirms without looking cannot know the answer to this.
void require_attention(Session& session) {
    constexpr int across = 6;
    constexpr int down = 2;
    std::mt19937 random(std::random_device{}());
    std::array<int, std::size_t{across} * down> places{};
    std::iota(places.begin(), places.end(), 0);
    std::ranges::shuffle(places, random);
    const int count = std::uniform_int_distribution(2, 8)(random);

    recipes::Picture picture = draw(Pattern::all_off, session.module.panel);
    const int width = picture.columns / across;
    const int height = picture.rows / down;
    const int side = std::max(std::min(width, height) / 2, 1);
    for (const int place : std::span(places).first(count))
        for (int row = 0; row < side; ++row)
            std::fill_n(&picture.dots[(place / across * height + side / 2 + row) * picture.columns +
                                      place % across * width + side / 2],
                        side, recipes::Rgb{255, 255, 255});
    session.unit.show(picture);
    const std::optional<int> answer =
        session.person.ask_count(say("eye.ask_squares", "How many squares does the module show?"));
    if (!answer)
        throw Unanswered(say("eye.not_counted", "Nobody counted the squares on the module."));
    if (*answer != count)
        throw Unanswered(say("eye.miscounted",
                             "The operator counted {} squares where {} were sent. Someone must look again.", *answer,
                             count));
}

void ask_for_marks(Session& session, const Message& when) {
    if (ask(session, session.marks.defects().empty()
                         ? say("eye.ask_marks",
                               "{}, is the viewing area free of spots, lines, bubbles, pinholes and wrong dots?", when)
                         : say("eye.ask_further_marks",
                               "{}, is the viewing area free of spots, lines, bubbles, pinholes and wrong dots, but "
                               "for those already given?",
                               when)))
        return;
    const MarksAnswer answer = session.person.ask_defects(session.module);
    session.marks.add_by_eye(answer.marks, session.module);
    session.note_progress();
    if (!answer.is_whole)
        throw Unanswered(
            answer.marks.empty()
                ? say("eye.marks_unmeasured", "The operator saw marks, and nobody measured them.")
                : say("eye.marks_unfinished", "The operator saw marks, and not all of them were measured."));
}

}  // namespace

StepResult check_picture_by_eye(Session& session, const Step& step) {
    session.unit.allow_open_lid();
    session.unit.on();
    for (const Pattern pattern : inspection_patterns(session.module.panel)) {
        session.unit.show(pattern);
        StepResult result = ask_to_confirm(session, step, question_about(session, pattern, recipes::Corner::typical));
        if (result.outcome != StepOutcome::pass)
            return result;
        if (pattern == Pattern::all_off || pattern == Pattern::all_on || pattern == Pattern::black ||
            pattern == Pattern::white)
            ask_for_marks(session, say("eye.while_showing", "While it shows {}", look_of(pattern)));
    }
    if (session.bench.file().count_marks && session.unit.driver())
        require_attention(session);
    session.unit.off();
    ask_for_marks(session, say("eye.while_off", "With the module off"));
    StepResult result = conclude_picture(session, step);
    result.message = text::sentences({result.message, say("eye.inspected", "It was inspected by eye.")});
    return result;
}

StepResult check_function_by_eye(Session& session, const Step& step) {
    const Pattern pattern = session.module.panel.is_tft() ? Pattern::locate : Pattern::checker;
    session.unit.allow_open_lid();
    session.unit.show(pattern);
    return ask_to_confirm(session, step, question_about(session, pattern, step.corner));
}

}  // namespace lcmqa::station

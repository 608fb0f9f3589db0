#include "app/station/teaching/lesson.hpp"

#include "db/trail/digest.hpp"
#include "images/capture_folder.hpp"
#include "inspection/rules/judge.hpp"
#include "inspection/vision/reference/teach.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

using db::SampleUse;
using inspection::Verdict;

std::string digest_of_frames(const inspection::Capture& capture) {
    std::vector<std::string> digests;
    for (const inspection::Frame& frame : capture) {
        const cv::Mat pixels = frame.pixels.isContinuous() ? frame.pixels : frame.pixels.clone();
        digests.push_back(db::digest_of({pixels.ptr<char>(), pixels.total() * pixels.elemSize()}));
    }
    std::ranges::sort(digests);
    return db::digest_of(text::joined(digests, " "));
}

void require_sample_count(std::size_t count) {
    if (std::cmp_less(count, inspection::fewest_samples) || std::cmp_greater(count, inspection::most_samples))
        throw text::InputError(say("lesson.sample_count", "Teaching takes from {} to {} good units, and got {}.",
                                   inspection::fewest_samples, inspection::most_samples, count));
}

void refuse_twins(const std::vector<Candidate>& candidates) {
    for (auto each = candidates.begin(); each != candidates.end(); ++each)
        if (const auto first = std::ranges::find(candidates, each->capture_digest, &Candidate::capture_digest);
            first != each && !each->capture_digest.empty())
            throw text::InputError(say("lesson.same_capture",
                                       "{} and {} are the same capture. Each sample must be another unit.",
                                       text::quote(first->name), text::quote(each->name)));
}

JudgedSample judge_sample(const Candidate& candidate, const inspection::Peculiarities& own,
                          const recipes::Module& module) {
    if (!own.drift.empty())
        return {candidate, SampleUse::left_out, {}, text::sentences(own.drift)};
    JudgedSample judged{candidate, SampleUse::good,
                        conclude({}, own.defects, inspection::judge(own.defects, module.panel, module.standard))};
    if (judged.result.verdict() != Verdict::fail && !candidate.fails_alone.empty()) {
        judged.use = SampleUse::doubtful;
        judged.why = say("lesson.shared_mark", "Other samples have the same mark, so every unit with it will pass. {}",
                         candidate.fails_alone);
        return judged;
    }
    if (judged.result.verdict() == Verdict::pass)
        return judged;
    judged.use = judged.result.verdict() == Verdict::fail ? SampleUse::left_out : SampleUse::doubtful;
    judged.why = reasons(judged.result).at(0);
    return judged;
}

}  // namespace

Candidate candidate_from(const std::string& name, const inspection::Capture& capture, const recipes::Module& module) {
    Candidate candidate{name, digest_of_frames(capture)};
    try {
        const inspection::Sampled sampled = inspection::take_sample(capture, module.panel, module.vision);
        const std::vector<inspection::Defect>& defects = sampled.findings.defects;
        candidate.sample = sampled.sample;
        if (const auto alone = conclude({}, defects, inspection::judge(defects, module.panel, module.standard));
            alone.verdict() == Verdict::fail)
            candidate.fails_alone = reasons(alone).at(0);
        if (!candidate.sample)
            candidate.fault = say("lesson.no_patterns", "The unit does not show its patterns.");
    } catch (const inspection::CaptureError& error) {
        candidate.fault = text::message_of(error);
    }
    return candidate;
}

std::vector<Candidate> read_candidates(const std::vector<std::filesystem::path>& folders, const recipes::Module& module,
                                       text::Warnings& warnings) {
    require_sample_count(folders.size());
    std::vector<Candidate> candidates;
    for (const std::filesystem::path& folder : folders) {
        candidates.push_back(candidate_from(folder.string(), images::read_capture(folder, &warnings), module));
        refuse_twins(candidates);
    }
    return candidates;
}

text::Warnings Lesson::warnings() const {
    text::Warnings sentences;
    for (const JudgedSample& sample : samples)
        if (sample.use == SampleUse::left_out)
            sentences.push_back(say("lesson.sample_left_out", "The sample {} was left out. {}",
                                    text::quote(sample.candidate.name), sample.why));
        else if (sample.use == SampleUse::doubtful)
            sentences.push_back(say("lesson.sample_doubtful",
                                    "The sample {} was kept, but a person should look at it. {}",
                                    text::quote(sample.candidate.name), sample.why));
    return sentences;
}

void Lesson::require_reference() const {
    if (!reference)
        throw text::InputError(say("lesson.too_few_left",
                                   "Fewer than {} good samples are left. Add more good units.\n{}",
                                   inspection::fewest_samples, text::lines(warnings())));
}

Lesson teach_from(const std::vector<Candidate>& candidates, const recipes::Module& module) {
    require_sample_count(candidates.size());
    refuse_twins(candidates);
    Lesson lesson;
    std::vector<std::size_t> kept;
    for (const Candidate& each : candidates) {
        if (each.sample)
            kept.push_back(lesson.samples.size());
        lesson.samples.push_back({each, each.sample ? SampleUse::good : SampleUse::left_out, {}, each.fault});
    }
    while (!lesson.reference && std::ssize(kept) >= inspection::fewest_samples) {
        std::vector<std::shared_ptr<const inspection::Sample>> samples;
        samples.reserve(kept.size());
        for (const std::size_t i : kept)
            samples.push_back(candidates[i].sample);
        const inspection::Taught taught = inspection::teach(samples, module.vision);
        for (std::size_t i = 0; i < kept.size(); ++i)
            lesson.samples[kept[i]] = judge_sample(candidates[kept[i]], taught.peculiarities.at(i), module);
        if (std::erase_if(kept, [&](std::size_t i) { return lesson.samples[i].use == SampleUse::left_out; }) == 0)
            lesson.reference = taught.reference;
    }
    return lesson;
}

}  // namespace lcmqa::station

#pragma once

#include "db/teachings.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <filesystem>
#include <memory>

// From samples to a taught reference, with the bad units among them pointed out. Each function throws InputError.

namespace lcmqa::inspection {
struct Frame;
struct Reference;
struct Sample;
}  // namespace lcmqa::inspection

namespace lcmqa::station {

/// A unit that someone takes to be good.
struct Candidate {
    /// Its folder, or its serial.
    std::string name;
    /// Of its frames, which tells a capture that was given twice.
    std::string capture_digest;
    /// Null if the capture cannot be used.
    std::shared_ptr<const inspection::Sample> sample;
    /// Why not.
    Message fault;
    /// Its pictures, if it was photographed for teaching.
    db::Evidence evidence;
    /// Where the records have it already.
    std::optional<std::int64_t> stored;
    /// Why it would fail if nothing were taught. Empty if it would not.
    Message fails_alone;
};

Candidate candidate_from(const std::string& name, const std::vector<inspection::Frame>& capture,
                         const recipes::Module& module);

/// Only one capture is in memory at a time.
std::vector<Candidate> read_candidates(const std::vector<std::filesystem::path>& folders, const recipes::Module& module,
                                       text::Warnings& warnings);

struct JudgedSample {
    Candidate candidate;
    db::SampleUse use = db::SampleUse::good;
    /// Of what the other samples do not show.
    inspection::UnitResult result;
    /// Why it is not simply good.
    Message why;
};

struct Lesson {
    /// Null if too few samples are left.
    std::shared_ptr<const inspection::Reference> reference;
    /// In the order of the candidates.
    std::vector<JudgedSample> samples;

    /// One for each sample that is not simply good.
    text::Warnings warnings() const;
    /// Refuses a lesson without a reference, and names the samples that were left out.
    void require_reference() const;
};

/// A sample that fails the recipe's standard is left out, and the rest are taught again.
Lesson teach_from(const std::vector<Candidate>& candidates, const recipes::Module& module);

}  // namespace lcmqa::station

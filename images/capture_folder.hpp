#pragma once

#include "inspection/vision/capture.hpp"
#include "text/warnings.hpp"

#include <filesystem>

// A capture on disk is a folder of frames, and a capture.json that lists them in the order taken.
// Each function throws InputError with the file's name and the cause.

namespace lcmqa::images {

/// The frames are decoded on all cores. Colour frames become grey. Fewer bits at the low end of 16 are moved up, by one
/// factor for all frames. A frame of an unknown pattern is named in `warnings`, or refused if there are none.
inspection::Capture read_capture(const std::filesystem::path& folder, text::Warnings* warnings = nullptr);

/// For frames whose levels are compared with the camera's. Their depth is what the files state, and is never guessed.
inspection::Capture read_capture_as_stated(const std::filesystem::path& folder);

/// Creates the folder, and writes each frame as a PNG named after its pattern.
void write_capture(const std::filesystem::path& folder, const inspection::Capture& capture);

}  // namespace lcmqa::images

#pragma once

#include "inspection/defect.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <filesystem>
#include <vector>

namespace lcmqa::cli {

/// Reads `{"defects": [...]}`, or a CSV with the same fields as columns. A size may have its unit in the cell or in
/// the field's name: "80 µm", `length_um`. Other fields are named in `warnings`, except those in the answer of
/// `inspect`, which can so be judged again. A defect that is incomplete, or impossible on this panel, is an InputError.
std::vector<inspection::Defect> read_defect_list(const std::filesystem::path& file, const recipes::Panel& panel,
                                                 text::Warnings* warnings = nullptr);

/// The same, for a list that is to be judged. The rules ignore a mark outside the viewing area, so a mistyped position
/// would hide it. Such a mark is named in `warnings`, which also say if it is off the glass.
std::vector<inspection::Defect> read_defects_to_judge(const std::filesystem::path& file, const recipes::Module& module,
                                                      text::Warnings& warnings);

}  // namespace lcmqa::cli

#pragma once

#include "inspection/vision/search/scene.hpp"

// A supplier is blamed only for a mark that is surely on the module, and surely not meant to be there.

namespace lcmqa::inspection {

/// Marks the defect as unproven, with the reason, if its shape or place has another likely cause.
void question(Defect& defect, const Scene& scene, const Background& frame, const Region& region, const Mark& mark);

/// Makers put print, icons, contacts and marks for alignment beside the dots, in any shape. Only other units can tell
/// those from a defect, so this is for a search with nothing taught.
void question_margin(std::span<Defect> defects, const recipes::Panel& panel);

/// With nothing taught, a crowd of marks in one frame may be a texture, a film or a touch panel's spacers.
void question_crowd(std::span<Defect> defects, const Scene& scene);

/// One long strip along the sensor's rows shows that a lit frame has sharp bands, and the other marks may be their
/// pieces.
void question_bands(std::span<Defect> defects, const Scene& scene);

void leave_unproven(Defect& defect, const Message& reason);

}  // namespace lcmqa::inspection

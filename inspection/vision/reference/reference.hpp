#pragma once

#include "inspection/vision/reference/teach.hpp"

namespace lcmqa::inspection {

struct Sample {
    int columns = 0;
    std::vector<Defect> marks;
};

struct Reference {
    int columns = 0;
    int samples = 0;
};

}  // namespace lcmqa::inspection

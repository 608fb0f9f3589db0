#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::station {
struct Lesson;
}

namespace lcmqa::cli {

Command teach_command();

/// `samples`, each with what became of it, and a warning for each that is not simply good.
Answer lesson_answer(const station::Lesson& lesson);

}  // namespace lcmqa::cli

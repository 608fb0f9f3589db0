#pragma once

#include "app/gui/workplace.hpp"

class QDialog;
class QWidget;

namespace lcmqa::gui {

// Each dialog calls `done` once it has stored what it asked for.

QDialog* ambient_form(Workplace& workplace, const db::Lot& lot, const std::function<void()>& done, QWidget* page);

QDialog* disposition_form(Workplace& workplace, const db::LotRecord& record, const std::function<void()>& done,
                          QWidget* page);

QDialog* hold_form(Workplace& workplace, const db::Lot& lot, const std::function<void()>& done, QWidget* page);

/// To clear a lot's holds, or to reject it for them.
QDialog* answer_holds_form(Workplace& workplace, const db::LotRecord& record, const std::function<void()>& done,
                           QWidget* page);

/// For a gauge study or a reliability study.
QDialog* new_study_form(Workplace& workplace, db::Purpose purpose,
                        const std::function<void(const std::string& name)>& done, QWidget* page);

}  // namespace lcmqa::gui

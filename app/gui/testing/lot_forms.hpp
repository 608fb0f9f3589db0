#pragma once

#include "app/gui/workplace.hpp"
#include "db/records.hpp"

class QDialog;
class QWidget;

namespace lcmqa::gui {

/// It offers `usual_module` first. `name` may be a carton's label, whose fields are filled in.
QDialog* new_lot_form(Workplace& workplace, const QString& name, const std::string& usual_module,
                      const std::function<void(const station::OpenedLot&)>& opened, QWidget* page);

QDialog* close_lot_form(const db::LotRecord& record, const std::function<void()>& close, QWidget* page);

/// Its fields start from what was dragged over.
QDialog* missed_defect_form(const recipes::Panel& panel, const inspection::Defect& as_dragged,
                            const std::function<void(const inspection::Defect&)>& add, QWidget* page);

}  // namespace lcmqa::gui

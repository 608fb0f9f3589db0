#pragma once

#include "text/message.hpp"

// The titles that stand in more than one place. Programs read the English of a table's name and columns in the CSV, so
// that never changes.

namespace lcmqa::reports::titles {

inline const Message ambient = say("title.ambient", "Ambient");
inline const Message approved_by = say("title.approved_by", "Approved by");
inline const Message assumed = say("title.assumed", "Assumed");
inline const Message assumed_limits = say("title.assumed_limits", "Assumed limits");
inline const Message attachments = say("title.attachments", "Attachments");
inline const Message attempt = say("title.attempt", "Attempt");
inline const Message bench = say("title.bench", "Bench");
inline const Message clause = say("title.clause", "Clause");
inline const Message counts = say("title.counts", "Counts");
inline const Message criterion = say("title.criterion", "Criterion");
inline const Message decision = say("title.decision", "Decision");
inline const Message defect = say("title.defect", "Defect");
inline const Message defect_class = say("title.defect_class", "Class");
inline const Message defects = say("title.defects", "Defects");
inline const Message detail = say("title.detail", "Detail");
inline const Message disposition = say("title.disposition", "Disposition");
inline const Message file = say("title.file", "File");
inline const Message final_class = say("title.final_class", "Final class");
inline const Message final_verdict = say("title.final_verdict", "Final verdict");
inline const Message finding = say("title.finding", "Finding");
inline const Message for_supplier = say("title.for_supplier", "For the supplier");
inline const Message highest = say("title.highest", "Highest");
inline const Message inspected = say("title.inspected", "Inspected");
inline const Message item = say("title.item", "Item");
inline const Message kind = say("title.kind", "Kind");
inline const Message limit = say("title.limit", "Limit");
inline const Message lot = say("title.lot", "Lot");
inline const Message lot_size = say("title.lot_size", "Lot size");
inline const Message lowest = say("title.lowest", "Lowest");
inline const Message maximum = say("title.maximum", "Maximum");
inline const Message mean = say("title.mean", "Mean");
inline const Message message = say("title.message", "Message");
inline const Message method = say("title.method", "Method");
inline const Message minimum = say("title.minimum", "Minimum");
inline const Message module = say("title.module", "Module");
inline const Message not_tested = say("title.not_tested", "Not tested");
inline const Message note = say("title.note", "Note");
inline const Message operator_name = say("title.operator_name", "Operator");
inline const Message outcome = say("title.outcome", "Outcome");
inline const Message outside = say("title.outside", "Outside");
inline const Message place = say("title.place", "Place");
inline const Message reasons = say("title.reasons", "Reasons");
inline const Message requirement = say("title.requirement", "Requirement");
inline const Message retests = say("title.retests", "Retests");
inline const Message ruling = say("title.ruling", "Ruling");
inline const Message rulings = say("title.rulings", "Rulings");
inline const Message plans = say("title.plans", "Plans");
inline const Message serial = say("title.serial", "Serial");
inline const Message severity = say("title.severity", "Severity");
inline const Message signed_in = say("title.signed_in", "Signed in");
inline const Message size = say("title.size", "Size");
inline const Message source = say("title.source", "Source");
inline const Message step = say("title.step", "Step");
inline const Message summary = say("title.summary", "Summary");
inline const Message supplier = say("title.supplier", "Supplier");
inline const Message taught_reference = say("title.taught_reference", "Taught reference");
inline const Message tested = say("title.tested", "Tested");
inline const Message tested_by = say("title.tested_by", "Tested by");
inline const Message tests = say("title.tests", "Tests");
inline const Message time = say("title.time", "Time");
inline const Message unit = say("title.unit", "Unit");
inline const Message units = say("title.units", "Units");
inline const Message verdict = say("title.verdict", "Verdict");
inline const Message what_was_assumed = say("title.what_was_assumed", "What was assumed");
inline const Message why = say("title.why", "Why");

}  // namespace lcmqa::reports::titles

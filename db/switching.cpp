#include "db/switching.hpp"

#include "db/rows/lot_rows.hpp"
#include "db/trail/journal.hpp"

#include <fmt/core.h>

namespace lcmqa::db {

std::vector<inspection::SwitchingEvent> switching_history(const Database& database, const std::string& supplier,
                                                          const std::string& module, inspection::PlanClass counts) {
    const Connection& connection = database.connection();
    const Transaction snapshot(connection, Transaction::Kind::read);
    std::map<std::string, inspection::SwitchingEvent> by_uid;
    Statement lots(connection,
                   fmt::format("SELECT closings.uid, name, aql, severity, code_letter, sample_size, accept, reject, "
                               "nonconforming, counted.decision = 'accept' FROM lots JOIN closings ON closings.id = {} "
                               "JOIN openings ON openings.id = closings.opening_id "
                               "JOIN plans ON plans.opening_id = openings.id JOIN closing_classes AS counted "
                               "ON counted.closing_id = closings.id AND counted.position = plans.position "
                               "WHERE name_key(supplier) = name_key(?) AND module = ? COLLATE NOCASE AND class = ? "
                               "AND NOT screened AND resubmitted_lot_id IS NULL AND counted.decision <> 'open'",
                               standing_closing_sql),
                   supplier, module, counts);
    while (lots.next_row()) {
        const auto uid = lots.next<std::string>();
        inspection::ClassOutcome each{.terms = {counts}};
        inspection::Plan& plan = each.terms.plan;
        lots.read(each.lot, each.terms.aql, each.terms.severity, plan.code_letter, plan.sample_size, plan.accept,
                  plan.reject, each.nonconforming, each.accepted);
        by_uid[uid] = each;
    }
    Statement acts(connection,
                   "SELECT uid, act, decided_by, reason FROM switching_acts "
                   "WHERE name_key(supplier) = name_key(?) AND module = ? COLLATE NOCASE AND class = ?",
                   supplier, module, counts);
    while (acts.next_row()) {
        const auto uid = acts.next<std::string>();
        inspection::SignedAct each;
        acts.read(each.act, each.by, each.reason);
        by_uid[uid] = each;
    }
    std::vector<inspection::SwitchingEvent> history;
    history.reserve(by_uid.size());
    for (auto& event : by_uid)
        history.push_back(std::move(event.second));
    return history;
}

void add_switching_act(Database& database, const std::string& supplier, const std::string& module,
                       inspection::PlanClass counts, inspection::SwitchingAct act, const std::string& reason,
                       const Signature& by) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const std::string uid = new_uid(connection);
    insert_into(connection, "switching_acts", "uid, supplier, module, class, act, reason, decided_by, decided_at")
        .run(uid, supplier, module, counts, act, reason, by.name, by.time);
    enter(connection, EntryKind::switching_act, uid);
    transaction.commit();
}

}  // namespace lcmqa::db

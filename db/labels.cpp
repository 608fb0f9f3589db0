#include "db/records.hpp"

namespace lcmqa::db {

Message label_of(Fate fate) {
    return text::word_among(fate, std::array{say("fate.accept", "accept"), say("fate.return", "return"),
                                             say("fate.sort", "sort"), say("fate.concession", "concession")});
}

Message label_of(RulingKind kind) {
    return text::word_among(
        kind, std::array{say("ruling_kind.settlement", "settlement"), say("ruling_kind.override", "override"),
                         say("ruling_kind.addition", "addition"), say("ruling_kind.retake", "retake"),
                         say("ruling_kind.withdrawal", "withdrawal")});
}

Message label_of(LotActKind kind) {
    return text::word_among(kind, std::array{say("lot_act.hold", "hold"), say("lot_act.clearance", "clearance"),
                                             say("lot_act.rejection", "rejection")});
}

}  // namespace lcmqa::db

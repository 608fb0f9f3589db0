#include "app/station/lots/lots.hpp"

#include "app/station/lots/switching.hpp"
#include "app/station/site/revisions.hpp"
#include "app/station/station.hpp"
#include "db/attachments.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "db/trail/digest.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/label.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

std::string checked_if_given(const std::string& value, const Message& what) {
    return text::trimmed(value).empty() ? "" : text::checked_name(value, what);
}

db::AmbientReading checked_ambient(double temperature_c, double humidity_percent, const db::Signature& by) {
    if (!(temperature_c >= -40 && temperature_c <= 80))
        throw text::InputError(
            say("room.bad_temperature", "A room's temperature is from -40 to 80 °C, not {}.", temperature_c));
    if (!(humidity_percent >= 0 && humidity_percent <= 100))
        throw text::InputError(
            say("room.bad_humidity", "Relative humidity is from 0 to 100%, not {}.", humidity_percent));
    return {temperature_c, humidity_percent, by};
}

recipes::Packing checked_packing(recipes::Packing given, recipes::Packing usual) {
    for (const int count : {given.units_per_tray, given.trays_per_box})
        if (count < 0 || count > recipes::most_in_a_package)
            throw text::InputError(say("packing.bad_count", "A tray or a box holds from 1 to {}, not {}.",
                                       recipes::most_in_a_package, count));
    const recipes::Packing packing{given.units_per_tray > 0 ? given.units_per_tray : usual.units_per_tray,
                                   given.trays_per_box > 0 ? given.trays_per_box : usual.trays_per_box};
    if (packing.trays_per_box > 0 && packing.units_per_tray == 0)
        throw text::InputError(say("packing.lacks_tray", "The trays in a box are given, but not the units in a tray."));
    return packing;
}

std::string as_first_written(const std::string& supplier, const db::Database* database) {
    for (const std::string& known : database ? db::suppliers(*database) : std::vector<std::string>{})
        if (text::identity_of(known) == text::identity_of(supplier))
            return known;
    return supplier;
}

/// A misspelt supplier would start a history of its own, on normal inspection.
void doubt_supplier(const std::string& supplier, const std::string& vendor, const db::Database& database,
                    text::Warnings& warnings) {
    std::vector<std::string> known = db::suppliers(database);
    if (std::ranges::count(known, supplier) > 0)
        return;
    const bool is_first = known.empty();
    known.push_back(vendor);
    const auto near =
        std::ranges::find_if(known, [&](const auto& each) { return text::is_near_match(each, supplier); });
    if (near != known.end())
        warnings.push_back(say("supplier.lookalike",
                               "The supplier {} is new, and is much like {}. If they are one, close this lot and "
                               "open it under that name, so that it has one history.",
                               text::quote(supplier), text::quote(*near)));
    else if (!is_first && text::identity_of(supplier) != text::identity_of(vendor))
        warnings.push_back(
            say("supplier.new", "The supplier {} is new, and has no history here.", text::quote(supplier)));
}

bool has_same_text(const recipes::RecipeText& a, const recipes::RecipeText& b) {
    return a.module.content == b.module.content && a.standard.content == b.standard.content;
}

void take_resubmission(db::Lot& lot, const LotRequest& request, const db::Database* database) {
    if (!database)
        throw text::InputError(
            say("resubmit.no_lot", "There is no lot {} to resubmit.", text::quote(request.resubmits)));
    const db::LotRecord earlier = db::lot_record(*database, request.resubmits);
    const std::string name = text::quote(earlier.lot.name);
    if (!earlier.lot.closed || earlier.progress.decision != inspection::Decision::reject)
        throw text::InputError(say("resubmit.not_rejected",
                                   "Only a lot that was rejected and closed can be resubmitted, and {} is not one.",
                                   name));
    if (earlier.lot.module != lot.module ||
        (!request.supplier.empty() && text::identity_of(earlier.lot.supplier) != text::identity_of(lot.supplier)))
        throw text::InputError(say("resubmit.other_source",
                                   "Lot {} is of {} from {}, and its resubmission must be too.", name,
                                   earlier.lot.module, text::quote(earlier.lot.supplier)));
    lot.resubmits = earlier.lot.name;
    lot.supplier = earlier.lot.supplier;
    if (lot.purchase_order.empty())
        lot.purchase_order = earlier.lot.purchase_order;
}

std::vector<inspection::ClassPlan> switched_plans(const db::Lot& lot, const recipes::Module& module,
                                                  const db::Database* database) {
    std::vector<inspection::Switching> classes = switching_of(database, lot.supplier, module);
    std::array<inspection::Severity, 3> severities{};
    for (inspection::Switching& each : classes) {
        if (each.discontinued)
            throw text::InputError(say("lot.discontinued",
                                       "{} from {} may not be sampled, because of its {} class. {} {}", module.name,
                                       text::quote(lot.supplier), text::in_words(each.counts), each.why, each.outlook));
        if (!lot.resubmits.empty() && each.severity == inspection::Severity::reduced)
            each = {.counts = each.counts,
                    .why = say("resubmit.normal_inspection",
                               "Normal, since a resubmitted lot never gets reduced inspection.")};
        severities.at(static_cast<std::size_t>(each.counts)) = each.severity;
    }
    std::vector<inspection::ClassPlan> plans =
        inspection::plans_for_lot(module.standard.sampling, lot.size, severities);
    for (std::size_t i = 0; i < plans.size(); ++i)
        plans[i].why = classes.at(i).why;
    return plans;
}

}  // namespace

db::Lot plan_lot(const LotRequest& request, const db::Database* database) {
    const text::Label label = text::read_label(request.name).value_or(text::Label{.lot = request.name});
    if (label.lot.empty() && !text::trimmed(request.name).empty())
        throw text::InputError(say("label.lacks_lot", "This label has no lot number. Type the lot's name."));
    const std::string name = text::checked_name(label.lot, say("name_of.lot_name", "lot's name"));
    const auto given_or = [](const std::string& given, const std::string& otherwise) {
        return given.empty() ? otherwise : given;
    };
    if (request.size < 1 || request.size > inspection::largest_lot)
        throw text::InputError(
            say("lot.bad_size", "A lot holds from 1 to {} units, not {}.", inspection::largest_lot, request.size));
    const auto [module, revision] = recipe_in_force(database, request.recipe, request.profile);
    db::Lot lot{.name = name,
                .supplier = as_first_written(
                    text::checked_name(given_or(request.supplier, module.vendor), say("name_of.supplier", "supplier")),
                    database),
                .module = module.name,
                .size = request.size,
                .recipe = module.source,
                .opened = {Actor().name(), text::utc_now()},
                .revision = revision,
                .purchase_order = checked_if_given(given_or(request.purchase_order, label.order),
                                                   say("name_of.purchase_order", "purchase order")),
                .date_code = checked_if_given(given_or(request.date_code, label.date_code),
                                              say("name_of.date_code", "date code")),
                .packing = checked_packing(request.packing, module.packing),
                .seed = db::random_number()};
    if (request.temperature_c && request.humidity_percent)
        lot.ambient = {checked_ambient(*request.temperature_c, *request.humidity_percent, lot.opened)};
    else if (request.temperature_c || request.humidity_percent)
        throw text::InputError(say("room.needs_both", "Give the room's temperature and its humidity together."));
    if (!text::trimmed(request.resubmits).empty())
        take_resubmission(lot, request, database);
    lot.plans = request.screened ? inspection::screening_plans(module.standard.sampling, lot.size)
                                 : switched_plans(lot, module, database);
    return lot;
}

OpenedLot Station::open(const Actor& actor, db::Lot lot) {
    OpenedLot opened;
    for (const std::string& module : module_names(database_, true)) {
        if (!text::same_name(module, lot.module))
            continue;
        const RecipeInForce in_force = recipe_in_force(&database_, module);
        if (has_same_text(in_force.module.source, lot.recipe))
            continue;
        if (in_force.revision > 0)
            require_engineer(actor,
                             say("lot.other_recipe_needs_engineer",
                                 "Revision {} of {} is released, so a lot on another recipe needs a QA engineer.",
                                 in_force.revision, module));
        opened.warnings.push_back(say("lot.other_recipe", "This is not the recipe that is in force for {}.", module));
    }
    doubt_supplier(lot.supplier, recipes::read_module(lot.recipe).vendor, database_, opened.warnings);

    lot.opened = signature_of(actor);
    for (db::AmbientReading& reading : lot.ambient)
        reading.by = lot.opened;
    db::open_lot(database_, lot);
    opened.lot = std::move(lot);
    return opened;
}

OpenedLot Station::open_lot(const Actor& actor, const LotRequest& request) {
    OpenedLot opened = open(actor, plan_lot(request, &database_));
    if (const auto label = text::read_label(request.name);
        label && label->quantity.value_or(request.size) != request.size)
        opened.warnings.push_back(say("label.other_size", "The label says {}, and the lot has {}.",
                                      say_count("count.unit", "{} unit", "{} units", *label->quantity), request.size));
    return opened;
}

void Station::record_ambient(const Actor& actor, const std::string& lot, double temperature_c,
                             double humidity_percent) {
    db::add_ambient(database_, lot, checked_ambient(temperature_c, humidity_percent, signature_of(actor)));
}

db::Attachment Station::attach(const Actor& actor, const std::string& lot, const std::string& serial,
                               const std::filesystem::path& file, const std::string& note) {
    db::Attachment attachment{
        .name = attachment_name(file.filename().string()),
        .note = text::trimmed(note).empty() ? "" : text::checked_reason(note, say("reason_for.note", "A note")),
        .by = signature_of(actor)};
    if (!serial.empty())
        attachment.serial = known_unit(db::lot_record(database_, lot), serial).serial;
    const std::string content = text::read_bytes(file, largest_attachment);
    if (content.empty())
        throw text::InputError(say("attachment.empty", "{}: is empty.", file.string()));
    return db::add_attachment(database_, lot, attachment, content);
}

std::string attachment_name(const std::string& file_name) {
    try {
        return text::checked_name(file_name, say("name_of.file_name", "file's name"));
    } catch (const text::InputError&) {
        // A name from an old archive or a camera is no reason to refuse its file.
        std::string plain = file_name.substr(file_name.size() - std::min<std::size_t>(file_name.size(), 100));
        std::ranges::replace_if(
            plain, [](unsigned char c) { return c <= ' ' || c >= 0x7F; }, '_');
        return plain;
    }
}

const db::Unit& known_unit(const db::LotRecord& record, const std::string& scan) {
    // A serial that is stored is found, even one that would be refused today.
    const db::Unit* unit = record.unit_named(text::trimmed(scan));
    if (const auto label = unit ? std::nullopt : text::read_label(scan))
        unit = record.unit_named(label->serial);
    if (!unit)
        throw text::InputError(
            say("lot.no_such_unit", "Lot {} has no unit {}.", text::quote(record.lot.name), text::quote(scan)));
    return *unit;
}

std::vector<inspection::Pick> pick_list(const db::Lot& lot) {
    if (lot.plans.empty() || lot.is_screened())
        throw text::InputError(say("lot.nothing_to_pick", "Every unit of {} is tested, so there is nothing to pick.",
                                   text::quote(lot.name)));
    return inspection::draw_sample(lot.plans, lot.size, lot.packing, lot.seed);
}

}  // namespace lcmqa::station

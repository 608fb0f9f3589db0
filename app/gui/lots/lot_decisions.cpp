#include "app/gui/lots/lot_decisions.hpp"

#include "app/gui/widgets/form.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/quality/studies.hpp"
#include "app/station/site/revisions.hpp"
#include "db/lots.hpp"
#include "recipes/read_module.hpp"
#include "reports/model.hpp"
#include "text/quantity.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace lcmqa::gui {

QDialog* ambient_form(Workplace& workplace, const db::Lot& lot, const std::function<void()>& done, QWidget* page) {
    auto* form = new Form(Say::tr("The room's temperature and humidity"), Say::tr("Record"), page);
    auto* temperature = form->add<QLineEdit>("temperature", Say::tr("&Temperature, °C"));
    auto* humidity = form->add<QLineEdit>("humidity", Say::tr("&Humidity, % RH"));
    if (const auto ambient = recipes::read_module(lot.recipe).ambient)
        form->add_words("hint", Say::tr("The vendor asks for %1.").arg(message(describe(*ambient))));
    form->action = [=, &workplace, name = lot.name] {
        workplace.station.record_ambient(workplace.actor(), name, text::read_celsius(temperature->text().toStdString()),
                                         text::read_percent(humidity->text().toStdString()));
        done();
    };
    return form;
}

QDialog* disposition_form(Workplace& workplace, const db::LotRecord& record, const std::function<void()>& done,
                          QWidget* page) {
    auto* form = new Form(Say::tr("What becomes of lot %1?").arg(to_qt(record.lot.name)), Say::tr("Record"), page);
    auto* fate = form->add<QComboBox>("fate", Say::tr("&Disposition"));
    fate->addItems({Say::tr("Accept it"), Say::tr("Return it to the supplier"), Say::tr("Sort it"),
                    Say::tr("Use it by concession")});
    fate->setPlaceholderText(Say::tr("Choose"));
    fate->setCurrentIndex(record.progress.decision == inspection::Decision::accept ? 0 : -1);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Reason"));
    const auto who = form->ask_who(workplace.database, workplace.person(),
                                   Say::tr("Anything but accepting an accepted lot takes a QA engineer."));
    form->action = [=, &workplace] {
        if (fate->currentIndex() < 0)
            refuse(Say::tr("Choose what becomes of the lot."));
        const auto chosen = static_cast<db::Fate>(fate->currentIndex());
        const station::Credentials given = who();
        const bool signs = !given.pin.empty() || !given.badge.empty();
        workplace.station.dispose_of_lot(signs ? workplace.station.sign_in(given) : workplace.actor(), record.lot.name,
                                         chosen, reason->text().toStdString());
        done();
    };
    return form;
}

QDialog* hold_form(Workplace& workplace, const db::Lot& lot, const std::function<void()>& done, QWidget* page) {
    auto* form = new Form(Say::tr("Put lot %1 on hold").arg(to_qt(lot.name)), Say::tr("Hold the lot"), page);
    form->add_words(
        "hint",
        Say::tr("A fault of the delivery fails no unit. The lot is not accepted until a QA engineer clears it."));
    auto* fault = form->add<QComboBox>("fault", Say::tr("&Fault in"));
    fault->setEditable(true);
    for (const recipes::Module module = recipes::read_module(lot.recipe);
         const recipes::ChecklistItem& item : module.standard.checklist)
        if (item.once_a_lot)
            fault->addItem(message(item.heading.name), to_qt(item.heading.name.english()));
    fault->setCurrentIndex(-1);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&What you found"));
    form->action = [=, &workplace, name = lot.name] {
        const int listed = fault->findText(fault->currentText());
        workplace.station.hold_lot(
            workplace.actor(), name,
            (listed < 0 ? fault->currentText() : fault->itemData(listed).toString()).toStdString(),
            reason->text().toStdString());
        done();
    };
    return form;
}

QDialog* answer_holds_form(Workplace& workplace, const db::LotRecord& record, const std::function<void()>& done,
                           QWidget* page) {
    auto* form = new Form(Say::tr("Lot %1 is on hold").arg(to_qt(record.lot.name)), Say::tr("Record"), page);
    for (const db::Hold& hold : record.holds)
        if (!hold.is_cleared)
            form->add_words("question", message(reports::describe(hold)));
    auto* answer = form->add<QComboBox>("answer", Say::tr("&Decision"));
    answer->addItems({Say::tr("Clear the hold"), Say::tr("Reject the lot")});
    answer->setPlaceholderText(Say::tr("Choose"));
    answer->setCurrentIndex(-1);
    auto* reason = form->add<QLineEdit>("reason", Say::tr("&Reason"));
    const auto who = form->ask_who(workplace.database, workplace.person(), Say::tr("This takes a QA engineer."));
    form->action = [=, &workplace] {
        if (answer->currentIndex() < 0)
            refuse(Say::tr("Choose what becomes of the lot."));
        if (db::lot_record(workplace.database, record.lot.name).holds.size() != record.holds.size())
            refuse(Say::tr("Another fault has been found meanwhile. Cancel, and look again."));
        workplace.station.answer_holds(workplace.station.sign_in(who()), record.lot.name,
                                       answer->currentIndex() == 0 ? db::LotActKind::clearance
                                                                   : db::LotActKind::rejection,
                                       reason->text().toStdString());
        done();
    };
    return form;
}

QDialog* new_study_form(Workplace& workplace, db::Purpose purpose,
                        const std::function<void(const std::string& name)>& done, QWidget* page) {
    const bool is_gauge = purpose == db::Purpose::gauge_study;
    auto* form = new Form(is_gauge ? Say::tr("New gauge R&R study") : Say::tr("New reliability study"),
                          Say::tr("Open the study"), page);
    auto* name = form->add<QLineEdit>("study_name", Say::tr("&Name"));
    auto* module = form->add<QComboBox>("module", Say::tr("&Module"));
    auto* test = is_gauge ? nullptr : form->add<QComboBox>("stress", Say::tr("&Stress"));
    auto* size = form->add<QSpinBox>("size", Say::tr("&Units"));
    size->setRange(0, 10'000);
    size->setSpecialValueText(Say::tr("The usual number"));
    form->add_words("hint", is_gauge
                                ? Say::tr("Each operator tests every part at least twice, and takes it out in between.")
                                : Say::tr("Test each unit before the stress, and again after it."));
    const auto offer_tests = [=, &workplace] {
        if (!test)
            return;
        test->clear();
        const recipes::Module chosen =
            station::recipe_in_force(&workplace.database, module->currentText().toStdString()).module;
        for (const recipes::ReliabilityTest& each : chosen.reliability.tests)
            test->addItem(message(each.name), to_qt(each.name.english()));
    };
    for (const std::string& each : station::module_names(workplace.database, true))
        module->addItem(to_qt(each));
    form->attempt(offer_tests);
    QObject::connect(module, &QComboBox::activated, form, [=] { form->attempt(offer_tests); });

    form->action = [=, &workplace] {
        const station::StudyRequest request{.name = name->text().toStdString(),
                                            .recipe = module->currentText().toStdString(),
                                            .size = size->value(),
                                            .purpose = purpose,
                                            .test = test ? test->currentData().toString().toStdString() : ""};
        done(workplace.station.open_study(workplace.actor(), request).lot.name);
    };
    return form;
}

}  // namespace lcmqa::gui

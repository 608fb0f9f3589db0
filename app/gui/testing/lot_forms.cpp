#include "app/gui/testing/lot_forms.hpp"

#include "app/gui/unit/defect_fields.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/site/revisions.hpp"
#include "reports/notices.hpp"
#include "text/label.hpp"
#include "text/quantity.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace lcmqa::gui {
namespace {

/// What a lot may have beyond its module and its size.
class LotDetails {
public:
    explicit LotDetails(Form& form)
        : order_(form.add<QLineEdit>("order", Say::tr("Purchase &order"))),
          date_code_(form.add<QLineEdit>("date_code", Say::tr("&Date code"))),
          resubmits_(form.add<QLineEdit>("resubmits", Say::tr("&Resubmits lot"))),
          room_(pair_in(form, "room", Say::tr("The room"), {"°C", "% RH"})),
          packing_(pair_in(form, "packing", Say::tr("Packing"), {Say::tr("units a tray"), Say::tr("trays a box")})),
          every_unit_(form.add<QCheckBox>("every_unit", " ")) {
        resubmits_->setPlaceholderText(Say::tr("If these units were rejected before"));
        every_unit_->setText(Say::tr("Test &every unit, in place of a sample"));
    }

    void fill_from(const text::Label& label) const {
        order_->setText(to_qt(label.order));
        date_code_->setText(to_qt(label.date_code));
    }

    void show_what_is_usual(const recipes::Module& module) const {
        const auto range = [](recipes::Interval each) { return QString("%1 … %2").arg(each.least).arg(each.most); };
        const auto count = [](int each) { return each > 0 ? QString::number(each) : QString(); };
        room_[0]->setPlaceholderText(module.ambient ? range(module.ambient->temperature_c) : QString());
        room_[1]->setPlaceholderText(module.ambient ? range(module.ambient->humidity_percent) : QString());
        packing_[0]->setPlaceholderText(count(module.packing.units_per_tray));
        packing_[1]->setPlaceholderText(count(module.packing.trays_per_box));
    }

    station::LotRequest added_to(station::LotRequest request) const {
        const auto number = [](const QLineEdit* field, double (*read)(std::string_view)) {
            return field->text().trimmed().isEmpty() ? std::nullopt : std::optional(read(field->text().toStdString()));
        };
        const auto count = [&](const QLineEdit* field) {
            const double value = number(field, text::read_number).value_or(0);
            if (value < 0 || value > recipes::most_in_a_package || value != std::floor(value))
                refuse(Say::tr("Type a whole number."));
            return static_cast<int>(value);
        };
        request.purchase_order = order_->text().trimmed().toStdString();
        request.date_code = date_code_->text().trimmed().toStdString();
        request.resubmits = resubmits_->text().trimmed().toStdString();
        request.screened = every_unit_->isChecked();
        request.temperature_c = number(room_[0], text::read_celsius);
        request.humidity_percent = number(room_[1], text::read_percent);
        request.packing = {count(packing_[0]), count(packing_[1])};
        return request;
    }

private:
    using Pair = std::array<QLineEdit*, 2>;

    static Pair pair_in(Form& form, const QString& name, const QString& label, const std::array<QString, 2>& units) {
        const Pair pair{named<QLineEdit>(name + "_1"), named<QLineEdit>(name + "_2")};
        for (QLineEdit* field : pair)
            field->setFixedWidth(90);
        form.fields->addRow(label, across({pair[0], {new QLabel(units[0]), 1}, pair[1], {new QLabel(units[1]), 1}}));
        return pair;
    }

    QLineEdit* order_;
    QLineEdit* date_code_;
    QLineEdit* resubmits_;
    Pair room_;
    Pair packing_;
    QCheckBox* every_unit_;
};

}  // namespace

QDialog* new_lot_form(Workplace& workplace, const QString& name, const std::string& usual_module,
                      const std::function<void(const station::OpenedLot&)>& opened, QWidget* page) {
    auto* form = new Form(Say::tr("New lot"), Say::tr("Open the lot"), page);
    auto* lot = form->add<QLineEdit>("lot_name", Say::tr("&Lot"));
    auto* module = form->add<QComboBox>("module", Say::tr("&Module"));
    auto* profile = form->add<QComboBox>("profile", Say::tr("&Profile"));
    auto* size = form->add<QSpinBox>("size", Say::tr("&Units in the lot"));
    auto* supplier = form->add<QLineEdit>("supplier", Say::tr("&Supplier"));
    const LotDetails details(*form);
    QLabel* about = paragraph("about");
    about->setAlignment(Qt::AlignTop);
    about->setMinimumHeight(3 * about->fontMetrics().lineSpacing());
    form->fields->addRow(about);
    // The size decides the sample, so it starts unset rather than at a number that could be left by mistake.
    size->setRange(0, static_cast<int>(inspection::largest_lot));
    size->setSpecialValueText(" ");
    const text::Label label = text::read_label(name.toStdString()).value_or(text::Label{.lot = name.toStdString()});
    lot->setText(to_qt(label.lot));
    size->setValue(static_cast<int>(std::clamp(label.quantity.value_or(0), 0LL, inspection::largest_lot)));
    details.fill_from(label);
    if (!name.isEmpty())
        module->setFocus();

    const auto chosen = [=, &workplace] {
        return station::recipe_in_force(&workplace.database, module->currentText().toStdString(),
                                        profile->currentText().toStdString());
    };
    const auto describe_choice = [=] {
        const station::RecipeInForce recipe = chosen();
        supplier->setPlaceholderText(to_qt(recipe.module.vendor));
        details.show_what_is_usual(recipe.module);
        QStringList lines{to_qt(recipe.module.vendor) + ": " + message(recipe.module.description)};
        for (const recipes::Profile& each : recipe.module.standard.profiles)
            if (each.name == recipe.module.standard.profile)
                lines << message(each.description);
        if (recipe.revision > 0)
            lines << Say::tr("revision %1").arg(recipe.revision);
        about->setText(lines.join('\n'));
    };
    const auto offer_profiles = [=] {
        profile->clear();
        const station::RecipeInForce recipe = chosen();
        for (const recipes::Profile& each : recipe.module.standard.profiles)
            profile->addItem(to_qt(each.name));
        profile->setEnabled(profile->count() > 1);
        describe_choice();
    };
    form->attempt([&] {
        for (const std::string& each : station::module_names(workplace.database, true))
            module->addItem(to_qt(each));
        module->setCurrentText(to_qt(usual_module));
        module->setCurrentText(to_qt(label.part));
        offer_profiles();
    });
    QObject::connect(module, &QComboBox::activated, form, [=] { form->attempt(offer_profiles); });
    QObject::connect(profile, &QComboBox::activated, form, [=] { form->attempt(describe_choice); });

    form->action = [=, &workplace] {
        const station::OpenedLot made = workplace.station.open_lot(
            workplace.actor(), details.added_to({.name = lot->text().toStdString(),
                                                 .recipe = module->currentText().toStdString(),
                                                 .profile = profile->currentText().toStdString(),
                                                 .size = size->value(),
                                                 .supplier = supplier->text().trimmed().toStdString()}));
        workplace.sync.run_soon();
        opened(made);
    };
    return form;
}

QDialog* close_lot_form(const db::LotRecord& record, const std::function<void()>& close, QWidget* page) {
    const std::array consequences{
        Say::tr("It is not decided yet. Closing it now abandons it, and it can never be accepted."),
        Say::tr("It is accepted. Closing it makes that final, and it takes no more units."),
        Say::tr("It is rejected. Closing it makes that final, and it takes no more units.")};
    const inspection::Decision decision = record.progress.decision;
    const bool is_study = record.lot.purpose != db::Purpose::inspection;
    const bool abandons = decision == inspection::Decision::open && !is_study;

    auto* form = new Form(Say::tr("Close lot %1?").arg(to_qt(record.lot.name)),
                          abandons ? Say::tr("&Abandon the lot") : Say::tr("&Close the lot"), page);
    form->add_words("question", is_study ? Say::tr("A study that is closed takes no more tests.")
                                         : consequences.at(static_cast<std::size_t>(decision)));
    if (abandons)
        form->add_words("hint", message(explain(record.progress)));
    for (const reports::Fact& notice : is_study ? std::vector<reports::Fact>{} : reports::notices_of(record))
        form->add_words("hint", message(notice.label) + ": " + message(notice.value));
    if (abandons || is_study)
        form->make_cancel_the_default();
    form->action = close;
    return form;
}

QDialog* missed_defect_form(const recipes::Panel& panel, const inspection::Defect& as_dragged,
                            const std::function<void(const inspection::Defect&)>& add, QWidget* page) {
    auto* form = new Form(Say::tr("Add a missed defect"), Say::tr("&Add and judge it"), page);
    // A scanner's Enter must not add it.
    for (QPushButton* each : {form->confirm, form->cancel}) {
        each->setAutoDefault(false);
        each->setDefault(false);
    }
    form->add_words("hint", Say::tr("These sizes are those of the box. Correct them from the ruler or the loupe. The "
                                    "defect is recorded under your name, and can only make the verdict worse."));
    auto* fields = new DefectFields(panel);
    form->fields->addRow(fields);
    fields->fill(as_dragged);
    fields->setFocus();
    form->action = [fields, add] { add(fields->defect()); };
    return form;
}

}  // namespace lcmqa::gui

#include "app/gui/lots/lots_page.hpp"

#include "app/gui/lots/document_view.hpp"
#include "app/gui/lots/lot_decisions.hpp"
#include "app/gui/testing/lot_forms.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/lots/lots.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "db/trail/audit.hpp"
#include "reports/lot_report.hpp"
#include "reports/titles.hpp"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

bool is_sampled(const db::Lot& lot) {
    return lot.purpose == db::Purpose::inspection && !lot.is_screened();
}

reports::Document lot_document(const db::LotRecord& record, const db::Database& database) {
    const std::array standings{say("lots_page.open", "Lot not decided"), say("lots_page.accepted", "Lot accepted"),
                               say("lots_page.rejected", "Lot rejected"), say("lots_page.abandoned", "Lot abandoned")};
    // Only an exported report is audited first, so only that has the audit hash.
    const reports::LotReport report =
        reports::report_on(record, {{}, reports::surroundings_of(record, database).reference_checks});
    reports::Document document{.name = record.lot.name,
                               .standing = report.standing,
                               .headline = text::word_among(report.standing, standings),
                               .why = report.why,
                               .facts = report.notices};
    document.facts.insert(document.facts.end(), report.facts.begin(), report.facts.end());
    document.facts.insert(document.facts.end(), report.caveats.begin(), report.caveats.end());
    for (reports::Table& each : tables_of(report))
        if (each.name == reports::titles::plans || each.name == reports::titles::units ||
            (each.name == reports::titles::attachments && !each.rows.empty()))
            document.tables.push_back(std::move(each));
    if (is_sampled(record.lot))
        document.tables.push_back(reports::pick_document(record.lot, station::pick_list(record.lot)).tables.front());
    return document;
}

}  // namespace

LotsPage::LotsPage(Workplace& place)
    : Page(place), kind_(named<QComboBox>("lot_kind")), filter_(named<QLineEdit>("lot_filter")),
      names_(table("lot_names", {Say::tr("Name")}, 0)), view_(new DocumentView),
      test_(action_button("test_lot", Say::tr("&Test its units"),
                          [this] { workplace().go_and_test(record_->lot.name); })),
      ambient_(action_button("ambient", Say::tr("&Room…"),
                             [this] {
                                 present(ambient_form(
                                     workplace(), record_->lot, [this] { show_chosen(); }, this));
                             })),
      hold_(action_button("hold", Say::tr("&Hold…"), [this] { ask_about_hold(); })),
      dispose_(action_button("dispose", Say::tr("&Disposition…"),
                             [this] {
                                 present(disposition_form(
                                     workplace(), *record_, [this] { show_chosen(); }, this));
                             })),
      attach_(action_button("attach_to_lot", Say::tr("&Attach…"),
                            [this] { ask_to_attach(record_->lot.name, {}, [this] { show_chosen(); }); })),
      save_attachments_(
          action_button("save_attachments", Say::tr("&Save attachments…"), [this] { save_attachments(); })),
      picks_(action_button("export_picks", Say::tr("P&ick list…"), [this] { export_picks(); })),
      claim_(action_button("export_claim", Say::tr("Supplier &claim…"), [this] { export_claim(); })),
      report_(action_button("export_lot", Say::tr("&Export report…"), [this] { export_report(record_->lot.name); })) {
    kind_->addItems({Say::tr("Lots"), Say::tr("Gauge R&R studies"), Say::tr("Reliability studies")});
    filter_->setPlaceholderText(Say::tr("Part of a name"));
    names_->setFocusPolicy(Qt::StrongFocus);
    QWidget* left =
        holder_of(down({across({{kind_, 1}, action_button("new_one", Say::tr("&New…"), [this] { ask_for_new(); })}),
                        filter_,
                        {names_, 1}}));
    left->setFixedWidth(290);
    lay_out(down({{across({left,
                           {down({{view_, 1},
                                  across({test_, ambient_, hold_, dispose_, attach_, {}}),
                                  across({picks_, claim_, report_, save_attachments_, {}})}),
                            1}}),
                   1}}));
    setFocusProxy(names_);
    connect(kind_, &QComboBox::activated, this, [this] { attempt([this] { refresh(); }); });
    connect(filter_, &QLineEdit::textEdited, this, [this] { attempt([this] { refresh(); }); });
    connect(names_, &QTreeWidget::itemSelectionChanged, this, [this] { attempt([this] { show_chosen(); }); });
}

db::Purpose LotsPage::purpose() const {
    return std::array{db::Purpose::inspection, db::Purpose::gauge_study, db::Purpose::reliability}.at(
        kind_->currentIndex());
}

void LotsPage::refresh() {
    list(record_ ? record_->lot.name : workplace().lot);
}

void LotsPage::list(const std::string& chosen) {
    constexpr int most_rows = 500;
    std::vector<std::string> names;
    if (purpose() == db::Purpose::inspection)
        names = db::lot_names(database(),
                              {.most = filter_->text().isEmpty() ? most_rows : std::numeric_limits<int>::max()});
    else
        for (const db::Lot& study : db::all_lots(database(), purpose()))
            names.push_back(study.name);
    {
        const QSignalBlocker not_a_choice(names_);
        names_->clear();
        for (const std::string& name : names)
            if (names_->topLevelItemCount() < most_rows &&
                to_qt(name).contains(filter_->text().trimmed(), Qt::CaseInsensitive))
                if (QTreeWidgetItem* row = add_row(names_, {to_qt(name)}); name == chosen || !names_->currentItem())
                    names_->setCurrentItem(row);
    }
    show_chosen();
}

void LotsPage::show_chosen() {
    record_.reset();
    if (!chosen_row(names_))
        return view_->show_nothing(Say::tr("There is none. Choose New to open one."));
    record_ = db::lot_record(database(), names_->selectedItems().first()->text(0).toStdString());
    if (record_->lot.purpose == db::Purpose::inspection)
        return view_->show_document(lot_document(*record_, database()));
    const auto document_of =
        record_->lot.purpose == db::Purpose::gauge_study ? reports::gauge_document : reports::reliability_document;
    view_->show_document(document_of(*record_, {}));
}

void LotsPage::ask_for_new() {
    workplace().actor();
    const auto listed = [this](const std::string& name) {
        filter_->clear();
        list(name);
    };
    const auto opened = [this, listed](const station::OpenedLot& each) {
        listed(each.lot.name);
        warn_of(each.warnings);
    };
    present(purpose() == db::Purpose::inspection
                ? new_lot_form(workplace(), {}, record_ ? record_->lot.module : "", opened, this)
                : new_study_form(workplace(), purpose(), listed, this));
}

void LotsPage::ask_about_hold() {
    show_chosen();
    const auto done = [this] { show_chosen(); };
    present(record_->is_on_hold() ? answer_holds_form(workplace(), *record_, done, this)
                                  : hold_form(workplace(), record_->lot, done, this));
}

void LotsPage::save_attachments() {
    choose_file(Say::tr("A new folder for the attachments"), {Say::tr("All files") + " (*)"},
                as_file_name(record_->lot.name) + "-attachments",
                [this](const std::string& folder) {
                    reports::write_attachments(database(), record_->attachments, folder);
                    tell_of_file(folder);
                })
        ->setDefaultSuffix({});
}

void LotsPage::export_picks() {
    export_document(Say::tr("Export the pick list"), {"PDF (*.pdf)", "Excel (*.xlsx)", "CSV (*.csv)"},
                    as_file_name(record_->lot.name) + "-picks.pdf",
                    [lot = record_->lot, file = database().file()](
                        const std::string& out, translations::Language language, const std::stop_token&) {
                        reports::write_pick_list(file, lot, station::pick_list(lot), out, language);
                    });
}

void LotsPage::export_claim() {
    export_document(Say::tr("Export the claim to the supplier"), {"PDF (*.pdf)"},
                    as_file_name(record_->lot.name) + "-claim.pdf",
                    [lot = record_->lot.name, file = database().file()](
                        const std::string& out, translations::Language language, const std::stop_token& stop) {
                        reports::write_supplier_claim(file, lot, out, language, stop);
                    });
}

void LotsPage::enable_controls() {
    for (QWidget* each : findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        each->setEnabled(!is_busy() || each == notice());
    const bool has_one = record_ && !is_busy();
    const bool is_lot = has_one && record_->lot.purpose == db::Purpose::inspection;
    test_->setEnabled(has_one && !record_->lot.closed);
    ambient_->setEnabled(has_one && !record_->lot.closed);
    dispose_->setEnabled(is_lot && record_->lot.closed);
    picks_->setEnabled(is_lot && is_sampled(record_->lot));
    claim_->setEnabled(is_lot && reports::has_claim(*record_));
    hold_->setEnabled(is_lot && !record_->lot.closed && !record_->progress.delivery.is_rejected);
    hold_->setText(is_lot && record_->is_on_hold() ? Say::tr("Decide on the &hold…") : Say::tr("&Hold…"));
    attach_->setEnabled(has_one);
    save_attachments_->setEnabled(has_one && !record_->attachments.empty());
    report_->setEnabled(has_one);
}

}  // namespace lcmqa::gui

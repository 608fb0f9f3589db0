#include "reports/pdf/unit_pages.hpp"

#include "reports/pdf/charts.hpp"
#include "reports/titles.hpp"
#include "text/identifier.hpp"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace lcmqa::reports::pdf {
namespace {

void put_defects(PageFlow& page, const inspection::UnitResult& result) {
    // A ruined panel can have thousands. The spreadsheets list them all.
    constexpr std::size_t most = 40;
    std::vector<std::size_t> shown(result.defects.size());
    std::iota(shown.begin(), shown.end(), 0);
    std::ranges::stable_sort(shown, std::greater{}, [&](std::size_t i) { return finding_on(i, result); });
    shown.resize(std::min(shown.size(), most));

    std::vector<Row> rows;
    for (const std::size_t i : shown) {
        const inspection::Defect& defect = result.defects[i];
        const Finding finding = finding_on(i, result);
        rows.push_back(
            {number_text(i + 1),
             {defect.note.empty() ? text::in_words(defect.kind) : headed(text::in_words(defect.kind), defect.note)},
             own_text(describe_size(defect)),
             {describe_place(defect)},
             {text::lines({label_of(finding), defect.is_unproven ? say("finding.unproven", "unproven") : Message()}),
              black, finding != Finding::allowed}});
    }
    page.table({{titles::defect, 2}, {titles::kind, 6}, {titles::size, 8}, {titles::place, 6}, {titles::finding, 3}},
               rows);
    if (rows.size() < result.defects.size())
        page.paragraph({say("pdf.more_defects", "{} more defects are listed in the XLSX, CSV and JSON reports.",
                            result.defects.size() - rows.size()),
                        grey});
}

std::vector<Row> faults_of(const inspection::UnitResult& result) {
    std::vector<Row> rows;
    for (const inspection::Breach& breach : result.breaches)
        rows.push_back({{breach.heading.name},
                        clause_text(breach.heading.citation),
                        breach.in_doubt ? word_text(Finding::in_doubt) : word_text(breach.heading.defect_class),
                        {breach.message}});
    for (const inspection::StepResult& step : result.steps)
        if (needs_attention(step.outcome) && step.is_a_reason())
            rows.push_back(
                {{step.name},
                 clause_text(step.citation),
                 step.outcome == inspection::StepOutcome::fail ? word_text(step.defect_class) : word_text(step.outcome),
                 {step.message}});
    return rows;
}

std::vector<Figure> crops_of(const db::Evidence& evidence, const inspection::UnitResult& result,
                             const recipes::Panel& panel) {
    constexpr std::size_t most = 8;
    const std::vector<db::PixelPoint>& corners = evidence.corners;
    const double px_per_mm =
        corners.size() < 2 ? 0
                           : std::hypot(corners[1].x - corners[0].x, corners[1].y - corners[0].y) / panel.viewing.width;
    std::vector<Figure> figures;
    for (const db::Cutout& crop : evidence.cutouts) {
        if (figures.size() == most || !crop.defect || *crop.defect >= result.defects.size() ||
            finding_on(*crop.defect, result) == Finding::allowed)
            continue;
        const inspection::Defect& defect = result.defects[*crop.defect];
        figures.push_back(crop_figure(
            crop, px_per_mm,
            {{say("pdf.defect", "Defect {}: {}", *crop.defect + 1, text::in_words(defect.kind)), black, true, 22},
             {defect.size ? as_is(describe_size(defect)) : describe_place(defect), grey, false, 20}}));
    }
    return figures;
}

Message tested_in_words(const db::Run& run) {
    return say("pdf.tested", "Tested {} by {}. Bench: {}", text::to_readable(run.finished), who(run.signature()),
               name_in_words(run.bench));
}

void put_test(PageFlow& page, const LotReport& report, const db::Run& run, const db::Evidence& evidence) {
    page.table({{titles::requirement, 5},
                {titles::clause, 4},
                {titles::defect_class, 2},
                {say("title.found_against_limit", "Found, against the limit"), 10}},
               faults_of(run.result));
    std::vector<Message> skipped;
    for (const inspection::StepResult& step : run.result.steps)
        if (step.outcome == inspection::StepOutcome::skipped)
            skipped.push_back(step.name);
    if (!skipped.empty())
        page.paragraph(remark(say("pdf.not_reached", "Not reached: {}.", text::semicolons(skipped))));
    const std::vector<Figure> crops = crops_of(evidence, run.result, report.module.panel);
    std::span<const Figure> further_crops = crops;
    if (evidence.is_elsewhere)
        page.paragraph(
            remark(say("pdf.pictures_elsewhere",
                       "Its pictures are on the bench that tested it. `lcmqa sync --all-evidence` fetches them.")));
    else if (evidence.picture.empty())
        page.paragraph(remark(report.surroundings.seal.entries > 0
                                  ? say("pdf.no_picture_taken", "No picture was taken.")
                                  : say("pdf.no_picture_shown", "No picture is shown.")));
    else if (!page.picture(evidence.picture, crops.empty() ? nullptr : &crops.front()))
        page.paragraph({say("pdf.picture_unreadable", "The stored picture cannot be read."), red, true});
    else if (!crops.empty())
        further_crops = further_crops.subspan(1);
    page.figures(further_crops, 4, 320);
    put_defects(page, run.result);
}

/// Upright and no larger than the page needs, as a JPEG. Empty if the bytes are no picture.
QByteArray for_the_page(const std::string& content) {
    constexpr int widest_px = 1200;
    QByteArray bytes = QByteArray::fromStdString(content);
    QBuffer source(&bytes);
    QImageReader reader(&source);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); std::max(size.width(), size.height()) > widest_px)
        reader.setScaledSize(size.scaled(widest_px, widest_px, Qt::KeepAspectRatio).expandedTo({1, 1}));
    QByteArray small;
    QBuffer target(&small);
    const bool is_usual = QByteArrayList{"jpeg", "png", "bmp"}.contains(reader.format());
    return is_usual && reader.read().save(&target, "JPEG", 90) ? small : QByteArray();
}

}  // namespace

void put_attached_pictures(PageFlow& page, const LotReport& report, const std::string& serial) {
    constexpr std::size_t most = 8;
    std::vector<Figure> figures;
    for (const db::Attachment& each : report.record.attachments) {
        if (figures.size() == most || text::identity_of(each.serial) != text::identity_of(serial))
            continue;
        if (const QByteArray bytes = for_the_page(report.content_of(each)); !bytes.isEmpty())
            figures.push_back(
                {{{as_is(each.name), black, true, 22}, {as_is(each.note), grey, false, 20}},
                 [bytes](const Canvas& canvas, const QRectF& box) {
                     const QImage image = QImage::fromData(bytes);
                     canvas.painter.drawImage(
                         QRectF(box.topLeft(), QSizeF(image.size()).scaled(box.size(), Qt::KeepAspectRatio)), image);
                 }});
    }
    page.figures(figures, 2, 480);
}

void put_unit(PageFlow& page, const LotReport& report, const db::Unit& unit) {
    constexpr int words_alone = 350;
    constexpr int with_picture = 1050;
    const db::Run& run = report.run_of(unit);
    const db::Evidence evidence = report.evidence_of(run.id);
    page.keep_together(evidence.picture.empty() ? words_alone : with_picture);
    page.banner({{say("pdf.unit", "Unit {}: {}", unit.serial, describe(unit.verdict(), unit.defect_class())),
                  colour_of(unit.verdict()), true, 32},
                 remark(tested_in_words(run))},
                pale);
    if (unit.ruling)
        page.paragraph({say("pdf.station_verdict", "The station's verdict was {}.\n{}",
                            describe(run.result.verdict(), run.result.defect_class()), describe(*unit.ruling))});
    put_test(page, report, run, evidence);

    // Another test is shown if it proved something else, or has the picture that this one lacks.
    std::vector<recipes::RuleHeading> shown;
    for (const db::Fault& fault : unit.faults)
        if (fault.run == unit.run)
            shown.push_back(fault.heading);
    bool has_picture = !evidence.picture.empty();
    for (const std::size_t other : unit.runs) {
        bool has_fault = false;
        const std::size_t known = shown.size();
        for (const db::Fault& fault : unit.faults) {
            has_fault |= fault.run == other;
            if (fault.run == other && std::ranges::count(shown, fault.heading) == 0)
                shown.push_back(fault.heading);
        }
        if (!has_fault || other == unit.run)
            continue;
        const db::Run& again = report.record.runs[other];
        const db::Evidence more = report.evidence_of(again.id);
        if (shown.size() == known && (has_picture || more.picture.empty()))
            continue;
        has_picture |= !more.picture.empty();
        page.keep_together(more.picture.empty() ? words_alone : with_picture);
        page.paragraph(
            {say("pdf.another_test", "Another test of this unit. {}", tested_in_words(again)), black, true, 24});
        put_test(page, report, again, more);
    }
    put_attached_pictures(page, report, unit.serial);
    page.space(30);
}

}  // namespace lcmqa::reports::pdf

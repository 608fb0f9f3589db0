#include "app/gui/records/picture_files.hpp"

#include "app/gui/unit/picture_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/sequence/pictures/evidence.hpp"
#include "app/station/sequence/pictures/photo_input.hpp"
#include "app/station/sequence/pictures/stored_pictures.hpp"
#include "app/station/site/revisions.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/own_steps.hpp"
#include "text/quantity.hpp"

#include <QComboBox>
#include <QLineEdit>

namespace lcmqa::gui {
namespace {

/// Returns what loads the module that is chosen.
std::function<recipes::Module()> ask_for_module(Form& form, const db::Database& database) {
    auto* module = form.add<QComboBox>("module", Say::tr("&Module"));
    for (const std::string& each : station::module_names(database, true))
        module->addItem(to_qt(each));
    return
        [module, &database] { return station::recipe_in_force(&database, module->currentText().toStdString()).module; };
}

OpenedPictures open_capture(const std::filesystem::path& folder, const recipes::Module& module) {
    text::Warnings warnings;
    const inspection::Capture capture = images::read_capture(folder, &warnings);
    const station::JudgedPictures judged = station::judge_capture(capture, module);
    OpenedPictures opened{
        to_qt(folder.filename().string()), module, judged.result,
        scene_of(judged.result, station::evidence_of(capture, judged.findings, judged.result.breaches), module.panel)};
    for (const inspection::Frame& frame : capture)
        opened.frames.push_back(source_of(frame));
    opened.warnings = std::move(warnings);
    return opened;
}

OpenedPictures open_photo(const station::PhotoRequest& photo, const recipes::Module& module) {
    OpenedPictures opened{to_qt(photo.file.filename().string()), module};
    const station::PicturesFromDisk read = station::read_pictures({.photo = photo}, module, opened.warnings);
    const station::GivenPictures& given = read.given;
    std::vector<inspection::StepResult> steps;
    if (!given.fault.empty())
        steps.push_back(result_of(inspection::own_step::picture(), inspection::StepOutcome::error, given.fault));
    opened.result = conclude(std::move(steps), given.marks.defects(), given.marks.judgement());
    opened.scene = scene_of(opened.result, given.marks.evidence(), module.panel);
    opened.module.panel.viewing = read.region_mm;
    return opened;
}

/// A box is taken as it is, without resampling.
station::PhotoRequest request_for(const std::filesystem::path& file, const QPolygonF& corners, double width_mm) {
    const QRectF box = corners.boundingRect();
    const QRectF pixels(QPointF(box.topLeft().toPoint()), QPointF(box.bottomRight().toPoint()));
    station::PhotoRequest request{file, {pixels.x(), pixels.y(), pixels.width(), pixels.height()}, width_mm};
    if (corners[0].y() == corners[1].y() && corners[1].x() == corners[2].x() && corners[2].y() == corners[3].y() &&
        corners[3].x() == corners[0].x())
        return request;
    request.corners = {corners[0].x(), corners[0].y(), corners[1].x(), corners[1].y(),
                       corners[2].x(), corners[2].y(), corners[3].x(), corners[3].y()};
    return request;
}

/// Returns what reads the region. If no width is typed, it is that of the panel's viewing area.
std::function<station::PhotoRequest(const recipes::Panel&)>
ask_for_region(Form& form, const std::filesystem::path& file, const cv::Mat& photo) {
    auto* width = form.add<QLineEdit>("width_mm", Say::tr("The region's &width, mm"));
    width->setPlaceholderText(Say::tr("That of the module's viewing area"));
    form.add_words("hint",
                   Say::tr("Drag a box over the viewing area. Without one, the whole photograph stands for it."));
    form.add_words("hint", Say::tr("If the glass is seen at a slant, drag the box's corners onto its corners."));
    auto* picture = new PictureView;
    picture->setMinimumSize(860, 360);
    picture->show_scene(scene_of(image_of(photo)));
    picture->use(PictureView::Tool::region);
    form.fields->addRow(picture);

    return [=](const recipes::Panel& panel) {
        const double width_mm = width->text().trimmed().isEmpty() ? panel.viewing.width
                                                                  : text::read_millimetres(width->text().toStdString());
        const QPolygonF corners = picture->region().isEmpty() ? QPolygonF(picture->scene().extent) : picture->region();
        station::PhotoRequest request = request_for(file, corners, width_mm);
        station::checked_region(photo, request, panel);
        return request;
    };
}

/// Returns what reads the factor on the recipe's sensitivity.
std::function<double()> ask_for_sensitivity(Form& form) {
    auto* choice = form.add<QComboBox>("sensitivity", Say::tr("&Sensitivity"));
    choice->addItem(Say::tr("As the recipe says"), 1.0);
    choice->addItem(Say::tr("Only bold marks"), 0.5);
    choice->addItem(Say::tr("Faint marks too"), 2.0);
    return [choice] { return choice->currentData().toDouble(); };
}

}  // namespace

QDialog* capture_form(const db::Database& database, const std::filesystem::path& folder,
                      const std::function<void(const PictureWork&)>& start, QWidget* page) {
    auto* form = new Form(Say::tr("Which module is the capture of?"), Say::tr("Inspect it"), page);
    const auto chosen = ask_for_module(*form, database);
    form->action = [=] { start([folder, module = chosen()] { return open_capture(folder, module); }); };
    return form;
}

QDialog* photo_form(const db::Database& database, const std::filesystem::path& file,
                    const std::function<void(const PictureWork&)>& start, QWidget* page) {
    const cv::Mat photo = images::read_image(file);
    auto* form = new Form(Say::tr("Judge a photograph"), Say::tr("Inspect it"), page);
    const auto chosen = ask_for_module(*form, database);
    const auto sensitivity = ask_for_sensitivity(*form);
    form->action = [=, region = ask_for_region(*form, file, photo)] {
        recipes::Module module = chosen();
        module.vision.sensitivity *= sensitivity();
        start([module, request = region(module.panel)] { return open_photo(request, module); });
    };
    return form;
}

QDialog* test_photo_form(const recipes::Panel& panel, const std::filesystem::path& file,
                         const std::function<void(const station::PhotoRequest&)>& use, QWidget* page) {
    const cv::Mat photo = images::read_image(file);
    auto* form = new Form(Say::tr("A photograph for the next test"), Say::tr("Use it"), page);
    form->action = [=, region = ask_for_region(*form, file, photo)] { use(region(panel)); };
    return form;
}

}  // namespace lcmqa::gui

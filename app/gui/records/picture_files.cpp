#include "app/gui/records/picture_files.hpp"

#include "app/gui/unit/picture_view.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/revisions.hpp"
#include "app/station/sequence/evidence.hpp"
#include "app/station/sequence/stored_pictures.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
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
    const station::GivenPictures given = station::read_pictures({.photo = photo}, module, opened.warnings).given;
    std::vector<inspection::StepResult> steps;
    if (!given.fault.empty())
        steps.push_back({.name = "Picture", .outcome = inspection::StepOutcome::error, .message = given.fault});
    opened.result = conclude(std::move(steps), given.marks.defects(), given.marks.judgement());
    opened.scene = scene_of(opened.result, given.marks.evidence(), module.panel);
    opened.module.panel.viewing = {photo.width_mm, photo.width_mm * photo.region[3] / photo.region[2]};
    return opened;
}

/// Returns what reads the region, given the width to take if none is typed.
std::function<station::PhotoRequest(double)> ask_for_region(Form& form, const std::filesystem::path& file,
                                                            const cv::Mat& photo) {
    auto* width = form.add<QLineEdit>("width_mm", Say::tr("The region's &width, mm"));
    width->setPlaceholderText(Say::tr("That of the module's viewing area"));
    form.add_words("hint",
                   Say::tr("Drag a box over the viewing area. Without one, the whole photograph stands for it."));
    auto* picture = new PictureView;
    picture->setMinimumSize(860, 400);
    picture->show_scene(scene_of(image_of(photo)));
    picture->use(PictureView::Tool::box);
    form.fields->addRow(picture);

    const QRectF whole = picture->scene().extent;
    const auto region = std::make_shared<QRectF>(whole);
    picture->box_dragged = [region, whole](const QRectF& box) { *region = (box & whole).toRect(); };
    return [=](double usual_mm) {
        const QRectF box = *region & whole;
        const double width_mm =
            width->text().trimmed().isEmpty() ? usual_mm : text::read_millimetres(width->text().toStdString());
        station::checked_region(photo, {box.x(), box.y(), box.width(), box.height()}, width_mm);
        return station::PhotoRequest{file, {box.x(), box.y(), box.width(), box.height()}, width_mm};
    };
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
    form->action = [=, region = ask_for_region(*form, file, photo)] {
        const recipes::Module module = chosen();
        start([module, request = region(module.panel.viewing.width)] { return open_photo(request, module); });
    };
    return form;
}

QDialog* test_photo_form(const recipes::Panel& panel, const std::filesystem::path& file,
                         const std::function<void(const station::PhotoRequest&)>& use, QWidget* page) {
    const cv::Mat photo = images::read_image(file);
    auto* form = new Form(Say::tr("A photograph for the next test"), Say::tr("Use it"), page);
    form->action = [=, region = ask_for_region(*form, file, photo)] { use(region(panel.viewing.width)); };
    return form;
}

}  // namespace lcmqa::gui

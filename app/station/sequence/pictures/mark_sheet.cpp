#include "app/station/sequence/pictures/mark_sheet.hpp"

#include "app/station/sequence/pictures/evidence.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/annotate.hpp"
#include "inspection/vision/photo/photo_marks.hpp"

#include <utility>

namespace lcmqa::station {

void MarkSheet::add_capture(const inspection::Capture& capture, const inspection::Findings& findings,
                            const recipes::Module& module, const TaughtReference& taught) {
    vision_ = vision_use(module, taught, findings.drift);
    const std::size_t first = add_look({module.panel, findings.defects}, module);
    if (looks_.size() == 1)
        evidence_ = evidence_of(capture, findings, judgement_.breaches);
    else if (!findings.defects.empty())
        further_pictures_.push_back(
            {"camera-marked.jpg",
             images::encode(annotate(capture, findings, judgement_.breaches, first), images::Format::jpeg)});
}

void MarkSheet::add_photo(const cv::Mat& photo, const inspection::PhotoRegion& region,
                          const inspection::Findings& findings, const recipes::Module& module) {
    const std::size_t first = add_look({panel_as_photographed(module.panel, region), findings.defects}, module);
    if (looks_.size() == 1)
        evidence_ = evidence_of(photo, region, findings, judgement_.breaches, module.panel);
    else
        further_pictures_.push_back(
            {"photograph-marked.jpg",
             images::encode(annotate_photo(photo, findings, judgement_.breaches, first), images::Format::jpeg)});
}

void MarkSheet::add_by_eye(const std::vector<inspection::Defect>& marks, const recipes::Module& module) {
    if (!std::exchange(has_look_by_eye_, true))
        looks_.push_back({module.panel});
    looks_.back().defects.insert(looks_.back().defects.end(), marks.begin(), marks.end());
    judge(module);
}

std::size_t MarkSheet::add_look(inspection::Look look, const recipes::Module& module) {
    const std::size_t first = defects_.size();
    // A box is in the pixels of the evidence, which has only the first picture.
    if (!looks_.empty())
        for (inspection::Defect& defect : look.defects)
            defect.box.reset();
    looks_.push_back(std::move(look));
    judge(module);
    return first;
}

void MarkSheet::judge(const recipes::Module& module) {
    defects_.clear();
    for (const inspection::Look& look : looks_)
        defects_.insert(defects_.end(), look.defects.begin(), look.defects.end());
    judgement_ = judge_looks(looks_, module.standard);
    for (inspection::Breach& breach : judgement_.breaches)
        if (defects_.at(breach.defects.at(0)).kind == recipes::DefectKind::wrong_image)
            breach.message = say("picture.check_mounting",
                                 "{} If every unit shows this, the recipe's 'mounting' is wrong, and not the units.",
                                 breach.message);
}

}  // namespace lcmqa::station

#pragma once

#include "app/station/teaching/taught.hpp"
#include "db/records.hpp"
#include "inspection/rules/judge_looks.hpp"
#include "recipes/module.hpp"

namespace cv {
class Mat;
}
namespace lcmqa::inspection {
struct Findings;
struct Frame;
struct PhotoRegion;
}  // namespace lcmqa::inspection

namespace lcmqa::station {

/// A marked picture beside the one in a run's evidence. It is attached to the unit.
struct FurtherPicture {
    std::string name;
    std::string jpeg;
};

/// The marks found on one unit so far, by any means. Each is judged as it comes, so that nothing later can lose it.
class MarkSheet {
public:
    void add_capture(const std::vector<inspection::Frame>& capture, const inspection::Findings& findings,
                     const recipes::Module& module, const TaughtReference& taught);
    void add_photo(const cv::Mat& photo, const inspection::PhotoRegion& region, const inspection::Findings& findings,
                   const recipes::Module& module);
    /// After any pictures.
    void add_by_eye(const std::vector<inspection::Defect>& marks, const recipes::Module& module);

    const std::vector<inspection::Defect>& defects() const { return defects_; }
    const inspection::Judgement& judgement() const { return judgement_; }
    /// Of the first picture.
    const db::Evidence& evidence() const { return evidence_; }
    const std::vector<FurtherPicture>& further_pictures() const { return further_pictures_; }
    /// Of the latest capture.
    const std::optional<db::VisionUse>& vision() const { return vision_; }

private:
    /// Returns the number of defects before this look's.
    std::size_t add_look(inspection::Look look, const recipes::Module& module);
    void judge(const recipes::Module& module);

    std::vector<inspection::Look> looks_;
    bool has_look_by_eye_ = false;
    std::vector<inspection::Defect> defects_;
    inspection::Judgement judgement_;
    db::Evidence evidence_;
    std::optional<db::VisionUse> vision_;
    std::vector<FurtherPicture> further_pictures_;
};

}  // namespace lcmqa::station

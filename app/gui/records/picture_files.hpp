#pragma once

#include "app/gui/unit/scene.hpp"
#include "app/station/test_unit.hpp"
#include "recipes/module.hpp"

#include <stop_token>

class QDialog;
class QWidget;
namespace lcmqa::db {
class Database;
}

namespace lcmqa::gui {

constexpr const char* picture_endings = "*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.pgm *.ppm";

/// A photograph or a capture from disk, judged and ready to be shown.
struct OpenedPictures {
    QString title;
    recipes::Module module;
    inspection::UnitResult result;
    Scene scene;
    std::vector<FrameSource> frames;
    text::Warnings warnings;
};

/// It takes a while, so it is for another thread. Throws InputError.
using PictureWork = std::function<OpenedPictures()>;

/// Asks which module the capture is of.
QDialog* capture_form(const db::Database& database, const std::filesystem::path& folder,
                      const std::function<void(const PictureWork&)>& start, QWidget* page);

/// Asks for the module, and for the region that is its viewing area. Throws InputError if the file is no picture.
QDialog* photo_form(const db::Database& database, const std::filesystem::path& file,
                    const std::function<void(const PictureWork&)>& start, QWidget* page);

/// Asks only for the region, for a photograph that goes into a unit's test.
QDialog* test_photo_form(const recipes::Panel& panel, const std::filesystem::path& file,
                         const std::function<void(const station::PhotoRequest&)>& use, QWidget* page);

}  // namespace lcmqa::gui

#include "tests/fuzz/parsers.hpp"

#include "app/cli/inspect/defect_list.hpp"
#include "app/cli/quality/gauge_readings.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/bench_file.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/rules/judge.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/read_module.hpp"
#include "recipes/words/requirements.hpp"
#include "tests/fuzz/replies.hpp"
#include "tests/support/scratch_folder.hpp"
#include "text/files.hpp"
#include "text/label.hpp"

#include <fstream>

namespace lcmqa::testing {
namespace {

cv::Mat small_picture(int type) {
    cv::Mat picture(6, 9, type, cv::Scalar(40, 90, 200));
    picture.row(2) = cv::Scalar::all(255);
    return picture;
}

/// In a folder that also has a frame. It is not synced, which would take most of the time.
std::filesystem::path as_file(const std::string& name, std::string_view bytes) {
    static const ScratchFolder folder;
    static const std::string frame = folder.write("a.png", images::encode(small_picture(CV_8U), images::Format::png));
    std::ofstream(folder.file(name), std::ios::binary) << bytes;
    return folder.file(name);
}

const recipes::Module& tft_module() {
    static const recipes::Module module = recipes::load_module("YB-TG240240C02B");
    return module;
}

void judge_list(std::string_view bytes) {
    const recipes::Module& module = tft_module();
    text::Warnings warnings;
    inspection::judge(cli::read_defects_to_judge(as_file("list", bytes), module, warnings), module.panel,
                      module.standard);
}

/// A recipe that is read must also be shown, judge by, and come back from the editor.
void use_recipe(const recipes::RecipeText& source) {
    const recipes::Module module = recipes::read_module(source);
    requirements(module);
    using enum recipes::DefectKind;
    const auto mark = [](recipes::DefectKind kind, recipes::PointMm centre, inspection::DefectSize size) {
        return inspection::Defect{kind, centre, size};
    };
    const std::vector marks{mark(spot, {1, 1}, {0.2, 0.1}), mark(spot, {1.5, 1}, {0.2, 0.2}),
                            mark(spot, {1.5, 2}, {0.1, 0.1}), mark(line, {2, 2}, {1, 0.04})};
    inspection::judge(marks, module.panel, module.standard);
    const auto again = recipes::read_draft(recipes::draft_of(source));
    if (const auto* mistake = std::get_if<recipes::Mistake>(&again))
        throw std::logic_error("A good recipe did not survive the editor: " + mistake->cause.english());
}

void read_as(Parser parser, std::string_view bytes) {
    switch (parser) {
    case Parser::defect_list:
        return judge_list(bytes);
    case Parser::capture:
        images::read_capture(as_file("capture.json", bytes).parent_path());
        return;
    case Parser::picture:
        images::decode(bytes, "picture");
        return;
    case Parser::module:
        return use_recipe({{"module.toml", std::string(bytes)}, tft_module().source.standard});
    case Parser::standard:
        return use_recipe({tft_module().source.module, {"standard.toml", std::string(bytes)}});
    case Parser::bench_file:
        fixtures::read_bench_file({"bench.toml", std::string(bytes)});
        return;
    case Parser::label:
        text::read_label(bytes);
        return;
    case Parser::quantity:
        recipes::read_quantity(bytes, recipes::Unit::milliampere);
        return;
    case Parser::gauge_readings:
        inspection::gauge_rr(cli::read_gauge_readings(as_file("readings", bytes)).readings);
        return;
    case Parser::scpi:
        return talk_to_supply(bytes);
    case Parser::mpsse:
        return talk_to_adapter(bytes);
    }
}

}  // namespace

bool accepts(Parser parser, std::string_view bytes) {
    try {
        read_as(parser, bytes);
        return true;
    } catch (const text::InputError&) {
        return false;
    } catch (const fixtures::BenchError&) {
        return false;
    }
}

std::vector<std::string> samples_for(Parser parser) {
    std::vector<std::string> samples;
    switch (parser) {
    case Parser::defect_list:
        return {R"({"defects": [{"kind": "spot", "x_mm": 3.5, "y_mm": 2.5, "length_mm": 0.21, "width_mm": 0.17},
                                {"kind": "bright_dot", "row": 3, "col": 4, "channel": "R"}]})",
                "Unit 7\nkind;x_mm;y_mm;length_mm;width_mm;row;col;channel\nline;1,5;2;\"1\";0,03\nspot;1;2;0,1;0,1\n"
                "dark_dot;;;;;3;4;G\nmissing_line;;;;;7\n"};
    case Parser::capture:
        return {R"({"format": 1, "frames": [{"pattern": "locate", "file": "a.png", "exposure_ms": 20},
                                            {"pattern": "all_on", "file": "./a.png", "exposure_ms": 2.5}]})"};
    case Parser::picture:
        for (const auto format : {images::Format::png, images::Format::jpeg, images::Format::tiff, images::Format::bmp})
            for (const int type : {CV_8U, CV_16U, CV_8UC3})
                samples.push_back(images::encode(small_picture(type), format));
        samples.insert(samples.end(), {"P1 3 2 100011", "P4 9 1 ab", "P2 2 1 4095 7 4000", "P6 1 1 65535 abcdef",
                                       "#define a_width 3\n#define a_height 2\nchar a_bits[] = {0x01, 0x06};"});
        return samples;
    case Parser::module:
    case Parser::standard:
        for (const std::string& name : recipes::shipped_module_names()) {
            const recipes::RecipeText source = recipes::load_module(name).source;
            samples.push_back((parser == Parser::module ? source.module : source.standard).content);
        }
        return samples;
    case Parser::bench_file:
        for (const char* name : {"reference.toml", "by-hand.toml"})
            samples.push_back(
                text::read_text(recipes::shipped_recipes_folder().parent_path() / "benches" / name, text::mebibyte));
        return samples;
    case Parser::label:
        return {"[)><RS>06<GS>1PLCM<GS>Q5<GS>S123<RS><EOT>", "]d2010950600013435210L77^]21123",
                "(01)09506000134352(21)7", "https://example.com/01/09506000134352/21/A%2F7?11=240215", "PN:LCM;SN:123"};
    case Parser::quantity:
        return {"<= 1,2E-4 A DC", "1 200.5 µA", "0.12"};
    case Parser::gauge_readings:
        return {"part,operator,value (mm)\n1,A,1\n1,A,2 um\n2,A,5\n2,A,7\n",
                "operator;trial;1;2;Average\nA;1;1,5;5\n;2;2;7\n;Range;1;2\n", "part,A 1,A 2\n1,1,2\n2,5,7\n"};
    case Parser::scpi:
        return {"Maker,PS3,1,1.0\n+3.000E+00\n0.0200\n2.999\n0.001"};
    case Parser::mpsse:
        for (char choice = 0; choice < 25; ++choice)
            samples.push_back(choice + std::string(40, '\0'));
    }
    return samples;
}

}  // namespace lcmqa::testing

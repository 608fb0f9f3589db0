#include "reports/pdf/page_flow.hpp"

#include "reports/model.hpp"

#include <fmt/core.h>

#include <QBuffer>
#include <QGuiApplication>
#include <QImageReader>
#include <QLoggingCategory>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>
#include <algorithm>
#include <numeric>
#include <optional>

namespace lcmqa::reports::pdf {
namespace {

constexpr int dots_per_inch = 254;
constexpr int left = 170;
constexpr int width = 2100 - 2 * left;
constexpr int top = 170;
constexpr int bottom = 2970 - 190;
constexpr int padding = 14;
constexpr int figure_gap = 40;
constexpr QRgb warning_ground = 0x5B3FA8;

QFont font_of(const Text& text) {
    QFont font(QStringList{"DejaVu Sans", "WenQuanYi Micro Hei"});
    font.setPixelSize(text.size);
    font.setBold(text.bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // A ligature would hide "off" from a search, and change a serial that is copied out.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

int line_height(const Text& text) {
    return text.size * 7 / 5;
}

int caption_height(const Figure& figure) {
    return std::transform_reduce(figure.caption.begin(), figure.caption.end(), 0, std::plus{}, line_height);
}

void paint_line(QPainter& painter, const QRect& box, const QString& line, const Text& style, Qt::Alignment alignment) {
    painter.setFont(font_of(style));
    painter.setPen(QColor(style.colour));
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, line);
}

/// A text of more than a few pages keeps its start, and its end, where a message gives the limit.
QString printed_words(const Text& text, const Translator& translate) {
    constexpr qsizetype longest = 8000;
    constexpr qsizetype start = 1500;
    constexpr qsizetype end = 500;
    QString words = QString::fromStdString(translate(text.words));
    if (words.size() <= longest)
        return words;
    const auto character_at = [&](qsizetype at) { return words.at(at).isLowSurrogate() ? at - 1 : at; };
    return words.left(character_at(start)) +
           QString::fromStdString(fmt::format(" … [{}] … ", translate(shortened_remark))) +
           words.mid(character_at(words.size() - end));
}

QSize size_of_picture(QByteArray encoded) {
    QBuffer buffer(&encoded);
    return QImageReader(&buffer).size();
}

}  // namespace

/// A table's row, broken into lines.
struct PageFlow::SetRow {
    struct Cell {
        Text style;
        QStringList lines;
        int x = 0;
        int width = 0;
        Qt::Alignment alignment;
    };
    std::vector<Cell> cells;
    int lines = 1;
    int line_height = 0;

    int height() const { return lines * line_height + padding; }
};

/// Qt reaches fonts only through an application. This one is drawn off screen, whatever the environment asks for.
class PageFlow::HeadlessApplication {
public:
    HeadlessApplication() {
        // Qt's complaints about a missing desktop session mean nothing here.
        QLoggingCategory::setFilterRules("default.warning=false");
        application_.emplace(count_, arguments_.data());
        QLoggingCategory::setFilterRules({});
    }

private:
    std::array<std::string, 5> words_{"lcmqa", "-platform", "offscreen", "-platformtheme", "offscreen"};
    std::array<char*, 6> arguments_{words_[0].data(), words_[1].data(), words_[2].data(), words_[3].data(),
                                    words_[4].data()};
    int count_ = static_cast<int>(words_.size());
    std::optional<QGuiApplication> application_;
};

void Canvas::label(const QRectF& box, const Text& text, Qt::Alignment alignment) const {
    const QString words = printed_words(text, translate);
    painter.save();
    paint_line(painter, box.toRect(),
               QFontMetrics(font_of(text)).elidedText(words, Qt::ElideRight, box.toRect().width()), text, alignment);
    painter.restore();
}

PageFlow::PageFlow(Stationery stationery, const Translator& translate)
    : application_(QGuiApplication::instance() ? nullptr : std::make_unique<HeadlessApplication>()),
      translate_(translate), stationery_(std::move(stationery)) {
    new_page();
}

PageFlow::~PageFlow() = default;

QStringList PageFlow::wrap(const Text& text, int line_width) const {
    const QString words = printed_words(text, translate_).replace('\n', ' ');
    QTextLayout layout(words, font_of(text));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(line_width);
        lines << words.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

void PageFlow::new_page() {
    pages_.emplace_back();
    y_ = top;
    bottom_ = bottom;
}

void PageFlow::leave_first_page() {
    if (pages_.size() == 1)
        y_ = bottom;
}

void PageFlow::keep_together(int height) {
    if (y_ + height > bottom_ && y_ > top)
        new_page();
}

void PageFlow::put_line(const QRect& box, const QString& line, const Text& style, Qt::Alignment alignment) {
    // With its words, each line would hold a copy of the whole text.
    const Text look{{}, style.colour, style.bold, style.size};
    pages_.back().emplace_back([=](QPainter& painter) { paint_line(painter, box, line, look, alignment); });
}

void PageFlow::fill(const QRect& box, QRgb colour) {
    pages_.back().emplace_back([=](QPainter& painter) { painter.fillRect(box, QColor(colour)); });
}

void PageFlow::heading(const Message& words, int following) {
    constexpr int own_height = 90;
    keep_together(own_height + following);
    if (y_ > top)
        space(36);
    paragraph({words, black, true, 34});
}

void PageFlow::paragraph(const Text& text) {
    for (const QString& line : wrap(text, width)) {
        keep_together(line_height(text));
        put_line({left, y_, width, line_height(text)}, line, text);
        y_ += line_height(text);
    }
    space(padding / 2);
}

void PageFlow::banner(const std::vector<Text>& texts, QRgb ground) {
    constexpr int inset = 24;
    int height = inset;
    for (const Text& text : texts)
        height += static_cast<int>(wrap(text, width - 2 * inset).size()) * line_height(text);
    // One that is taller than a page goes on over the next.
    const auto lay_ground = [&] {
        fill({left, y_, width, std::min(height, bottom_ - y_)}, ground);
        space(inset / 2);
    };
    keep_together(height);
    lay_ground();
    for (const Text& text : texts)
        for (const QString& line : wrap(text, width - 2 * inset)) {
            if (y_ + line_height(text) > bottom_) {
                new_page();
                lay_ground();
            }
            put_line({left + inset, y_, width - 2 * inset, line_height(text)}, line, text);
            y_ += line_height(text);
            height -= line_height(text);
        }
    space(inset / 2 + padding);
}

PageFlow::SetRow PageFlow::set_row(const std::vector<Column>& columns, const Row& row) const {
    const int shares = std::transform_reduce(columns.begin(), columns.end(), 0, std::plus{},
                                             [](const Column& column) { return column.share; });
    SetRow set;
    int x = left;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const int column_width = width * columns.at(i).share / shares;
        const int inner_width = column_width - 2 * padding;
        set.cells.push_back({row[i], wrap(row[i], inner_width), x + padding, inner_width, columns[i].alignment});
        set.lines = std::max(set.lines, static_cast<int>(set.cells.back().lines.size()));
        set.line_height = std::max(set.line_height, line_height(row[i]));
        x += column_width;
    }
    return set;
}

void PageFlow::put_row(const SetRow& row) {
    space(padding / 2);
    for (int line = 0; line < row.lines; ++line) {
        keep_together(row.line_height);  // for a row that is taller than a page
        for (const SetRow::Cell& cell : row.cells)
            if (line < cell.lines.size())
                put_line({cell.x, y_, cell.width, row.line_height}, cell.lines[line], cell.style, cell.alignment);
        y_ += row.line_height;
    }
    space(padding / 2);
    fill({left, y_ - 1, width, 1}, rule_colour);
}

void PageFlow::table(const std::vector<Column>& columns, const std::vector<Row>& rows) {
    Row titles;
    for (const Column& column : columns)
        titles.push_back({column.title, grey, true, 24});
    const bool has_titles = std::ranges::any_of(titles, [](const Text& title) { return !title.words.empty(); });
    const SetRow head = set_row(columns, titles);

    std::size_t titled_page = 0;
    for (const Row& row : rows) {
        const SetRow set = set_row(columns, row);
        keep_together(set.height() + (has_titles && titled_page == 0 ? head.height() : 0));
        if (has_titles && titled_page != pages_.size()) {
            fill({left, y_, width, head.height()}, pale);
            put_row(head);
            titled_page = pages_.size();
        }
        put_row(set);
    }
    space(padding);
}

bool PageFlow::picture(const std::string& encoded, const Figure* beside) {
    constexpr int tallest = 600;
    constexpr int quarter = (width + figure_gap) / 4 - figure_gap;
    const QByteArray bytes = QByteArray::fromStdString(encoded);
    const QSize pixels = size_of_picture(bytes);
    if (pixels.isEmpty())
        return false;
    const int room = beside ? width - quarter - figure_gap : width;
    const QSize size = pixels.scaled(room, tallest, Qt::KeepAspectRatio);
    const int height = std::max(size.height(), beside ? caption_height(*beside) + quarter : 0);
    keep_together(height);
    if (beside)
        put_figure(*beside, QRectF(left + width - quarter, y_ + caption_height(*beside), quarter, quarter));
    const QRect box({left + (room - size.width()) / 2, y_}, size);
    // Decoded only while it is painted, and to no more than the page's resolution, so that a bad lot stays small.
    pages_.back().emplace_back([=](QPainter& painter) {
        const QImage image = QImage::fromData(bytes);
        painter.drawImage(box, image.width() > size.width()
                                   ? image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                   : image);
    });
    space(height + padding);
    return true;
}

void PageFlow::put_figure(const Figure& figure, const QRectF& box) {
    pages_.back().emplace_back([figure, box, line_top = y_, this](QPainter& painter) {
        const Canvas canvas{painter, translate_};
        QRectF line(box.left(), line_top, box.width(), 0);
        for (const Text& text : figure.caption) {
            line = {line.left(), line.bottom(), line.width(), static_cast<double>(line_height(text))};
            canvas.label(line, text);
        }
        painter.save();
        figure.paint(canvas, box);
        painter.restore();
    });
}

void PageFlow::figures(std::span<const Figure> figures, int across, int height) {
    const int each_width = (width + figure_gap) / across - figure_gap;
    for (std::size_t first = 0; first < figures.size(); first += across) {
        const std::span row = figures.subspan(first, std::min<std::size_t>(across, figures.size() - first));
        const int above = caption_height(std::ranges::max(row, {}, caption_height));
        keep_together(above + height);
        QRectF box(left, y_ + above, each_width, height);
        for (const Figure& figure : row) {
            put_figure(figure, box);
            box.translate(each_width + figure_gap, 0);
        }
        space(above + height + 2 * padding);
    }
}

void PageFlow::signature_boxes(const std::vector<Message>& roles) {
    constexpr int height = 190;
    constexpr int gap = 60;
    const int box_width = (width + gap) / static_cast<int>(roles.size()) - gap;
    const Text caption{{}, grey, false, 22};
    const Text title{{}, black, true};
    int x = left;
    for (const Message& role : roles) {
        put_line({x, bottom - height, box_width, line_height(title)}, QString::fromStdString(translate_(role)), title);
        fill({x, bottom - 40, box_width, 2}, grey);
        put_line({x, bottom - 34, box_width, line_height(caption)},
                 QString::fromStdString(translate_(say("pdf.sign_here", "Name, signature and date"))), caption);
        x += box_width + gap;
    }
    bottom_ = bottom - height - gap / 2;
}

void PageFlow::paint_stationery(QPainter& painter, std::size_t page) const {
    if (!stationery_.warning.empty()) {
        const QRect band(left, top - 84, width, 54);
        painter.fillRect(band, QColor(warning_ground));
        paint_line(painter, band, printed_words({stationery_.warning}, translate_), {{}, white, true},
                   Qt::AlignHCenter);
    }
    const Text style{{}, grey, false, 22};
    const QRect foot(left, bottom + 50, width, line_height(style));
    const QString title = QFontMetrics(font_of(style))
                              .elidedText(printed_words({stationery_.title}, translate_), Qt::ElideRight, width / 2);
    paint_line(painter, foot, title, style, Qt::AlignLeft);
    paint_line(painter, foot,
               QString::fromStdString(stationery_.imprint + ".  " +
                                      translate_(say("pdf.page", "Page {} of {}", page + 1, pages_.size()))),
               style, Qt::AlignRight);
}

std::string PageFlow::to_pdf() const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(printed_words({stationery_.title}, translate_));
    writer.setCreator(QString::fromStdString(stationery_.creator));
    writer.setResolution(dots_per_inch);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});

    QPainter painter(&writer);
    for (std::size_t page = 0; page < pages_.size(); ++page) {
        if (page > 0)
            writer.newPage();
        paint_stationery(painter, page);
        for (const Stroke& stroke : pages_[page])
            stroke(painter);
    }
    if (!painter.end())
        throw text::Error(say("pdf.not_made", "The PDF could not be made."));
    return file.data().toStdString();
}

}  // namespace lcmqa::reports::pdf

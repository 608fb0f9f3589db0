#pragma once

#include "translations/translator.hpp"

#include <QColor>
#include <QRect>
#include <QStringList>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

class QPainter;

// Lengths and type sizes are in tenths of a millimetre.

namespace lcmqa::reports::pdf {

using translations::Translator;

constexpr QRgb black = 0x1B1F24;
constexpr QRgb grey = 0x59626D;
constexpr QRgb pale = 0xEEF1F4;
constexpr QRgb white = 0xFFFFFF;
constexpr QRgb green = 0x17703C;
constexpr QRgb red = 0xB3261E;
constexpr QRgb amber = 0x8A5A00;
constexpr QRgb blue = 0x1F5FA8;
constexpr QRgb rule_colour = 0xC9CFD6;

/// Always plain text: nothing in it is read as markup.
struct Text {
    Message words;
    QRgb colour = black;
    bool bold = false;
    int size = 28;
};

/// A user's words, a time or a figure.
inline Text own_text(std::string_view words) {
    return {as_is(words)};
}

/// What a figure is drawn with.
struct Canvas {
    QPainter& painter;
    const Translator& translate;

    /// One line, shortened to the box.
    void label(const QRectF& box, const Text& text, Qt::Alignment alignment = Qt::AlignLeft) const;
};

struct Figure {
    /// A line each, above it.
    std::vector<Text> caption;
    std::function<void(const Canvas&, const QRectF&)> paint;
};

struct Column {
    Message title;
    /// Its width against the other columns'.
    int share = 1;
    Qt::Alignment alignment = Qt::AlignLeft;
};

using Row = std::vector<Text>;

/// What every page carries, beside its number.
struct Stationery {
    Message title;
    /// When and by what it was written.
    std::string imprint;
    std::string creator;
    /// A band across the top, unless it is empty.
    Message warning;
};

/// Sets blocks one below another on A4 pages. Nothing is painted until the number of pages is known.
class PageFlow {
public:
    /// Starts Qt without a display, unless the program has started it.
    PageFlow(Stationery stationery, const Translator& translate);
    ~PageFlow();
    PageFlow(const PageFlow&) = delete;
    PageFlow& operator=(const PageFlow&) = delete;

    /// It stays with this much of what follows.
    void heading(const Message& words, int following = 150);
    void paragraph(const Text& text);
    /// Paragraphs on a coloured ground.
    void banner(const std::vector<Text>& texts, QRgb ground);
    /// The titles, if there are any, are repeated on each page.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows);
    /// False if the bytes are not a JPEG or PNG file. A figure `beside` it takes the last quarter of the width.
    bool picture(const std::string& encoded, const Figure* beside = nullptr);
    /// In rows of `across`, each of this height without its caption.
    void figures(std::span<const Figure> figures, int across, int height);
    /// Takes the foot of the current page for a box for each role.
    void signature_boxes(const std::vector<Message>& roles);

    void space(int height) { y_ += height; }
    /// Turns the page unless this much of it is left.
    void keep_together(int height);
    /// Whatever comes next starts on the second page or later. No page is added if nothing comes.
    void leave_first_page();

    std::string to_pdf() const;

private:
    using Stroke = std::function<void(QPainter&)>;
    struct SetRow;
    class HeadlessApplication;

    void new_page();
    QStringList wrap(const Text& text, int line_width) const;
    SetRow set_row(const std::vector<Column>& columns, const Row& row) const;
    void put_row(const SetRow& row);
    void put_line(const QRect& box, const QString& line, const Text& style, Qt::Alignment alignment = Qt::AlignLeft);
    /// Its caption starts at the current line.
    void put_figure(const Figure& figure, const QRectF& box);
    void fill(const QRect& box, QRgb colour);
    void paint_stationery(QPainter& painter, std::size_t page) const;

    std::unique_ptr<HeadlessApplication> application_;
    const Translator& translate_;
    Stationery stationery_;
    std::vector<std::vector<Stroke>> pages_;
    int y_ = 0;
    int bottom_ = 0;
};

}  // namespace lcmqa::reports::pdf

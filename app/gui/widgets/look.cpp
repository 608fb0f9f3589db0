#include "app/gui/widgets/look.hpp"

#include "fixtures/sim/fault.hpp"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QPixmapCache>
#include <QPushButton>
#include <QStyle>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

using inspection::Verdict;

constexpr const char* style_sheet = R"(
    QDialog { border: 1px solid #78828e; }
    QPushButton { padding: 6px 14px; }
    QComboBox, QLineEdit, QSpinBox { min-height: 26px; }
    QTreeWidget::item { padding: 2px 4px; }
    QHeaderView::section { background: #e4e8ed; color: #47505a; border: none; padding: 4px 3px; font-weight: bold; }
    QProgressBar { border: none; background: #d5dae1; max-height: 8px; }
    QProgressBar::chunk { background: #1f5fa8; }
    QTabWidget::pane { background: white; border: 1px solid #c9cfd6; }
    QTabBar::tab { padding: 8px 18px; border: none; border-bottom: 3px solid transparent; }
    QTabBar::tab:selected { color: #1f5fa8; border-bottom-color: #1f5fa8; }
    QTabBar::tab:focus { background: #dfeaf7; }
    QScrollArea, #scrolled { border: none; background: white; }
    *[wrong="true"] { background: #fbe3e1; }
    #top_bar { background: #27313d; }
    #top_bar[simulated="true"] { background: #5b3fa8; }
    #top_bar QLabel { color: white; font-weight: bold; }
    #top_bar QPushButton { color: white; background: transparent; border: none; padding: 12px 11px; font-size: 14px; }
    #top_bar QPushButton:disabled { color: rgba(255, 255, 255, 110); }
    #top_bar QPushButton:hover, #top_bar QPushButton:focus { background: rgba(255, 255, 255, 40); }
    #top_bar QPushButton:checked { color: #1b1f24; background: #f3f5f7; }
    #title { font-size: 17px; font-weight: bold; }
    #hint { color: #59626d; }
    #figure { font-size: 44px; font-weight: bold; }
    #accept, #reject, #retake, #settle, #yes, #no, #answer { font-size: 16px; min-height: 34px; min-width: 90px; }
    #settle { color: white; background: #9a6200; font-weight: bold; border: none; border-radius: 3px; }
    #serial, #test, #stop { font-size: 20px; min-height: 32px; }
    #serial { min-height: 42px; padding: 0 6px; }
    #test:enabled, #stop:enabled { color: white; font-weight: bold; border: none; border-radius: 3px; }
    #test:enabled { background: #1f5fa8; }
    #stop:enabled { background: #b3261e; }
    #test:focus, #stop:focus { border: 2px solid #1b1f24; }
    #decision { font-size: 20px; font-weight: bold; }
    #question { font-size: 16px; }
    #problem { color: #b3261e; font-weight: bold; }
    #notice { background: #dfeaf7; border-radius: 3px; }
    #notice[problem="true"] { background: #fbe3e1; border: 1px solid #b3261e; }
    #verdict_word { color: white; font-size: 60px; font-weight: bold; }
    #verdict_unit { color: white; font-size: 18px; font-weight: bold; }
    #verdict_reasons { color: white; background: transparent; border: none; font-size: 15px; }
)";

QBoxLayout* box_of(QBoxLayout::Direction direction, std::initializer_list<Placed> parts) {
    auto* box = new QBoxLayout(direction);
    box->setSpacing(8);
    for (const Placed& part : parts) {
        if (part.widget)
            box->addWidget(part.widget, part.stretch);
        else if (part.layout)
            box->addLayout(part.layout, part.stretch);
        else
            box->addStretch(part.stretch);
    }
    return box;
}

}  // namespace

void apply_look() {
    // The verdicts' colours are chosen for this light ground, so the desktop's theme is not followed.
    QApplication::setStyle("Fusion");
    QPalette palette(QColor(0xF3F5F7));
    palette.setColor(QPalette::Highlight, QColor(0xC9DDF5));
    palette.setColor(QPalette::HighlightedText, Qt::black);
    palette.setColor(QPalette::PlaceholderText, QColor(0x78828E));
    palette.setColor(QPalette::Disabled, QPalette::ButtonText, QColor(0x98A1AB));
    QApplication::setPalette(palette);
    QFont font(QStringList{"DejaVu Sans", "WenQuanYi Micro Hei"});
    font.setPixelSize(13);
    QApplication::setFont(font);
    qApp->setStyleSheet(style_sheet);
    // The style keeps a drawing of each state that a widget has been in, and most never come again.
    constexpr int drawings_kb = 2048;
    QPixmapCache::setCacheLimit(drawings_kb);
}

QColor colour_of(Verdict verdict) {
    constexpr std::array<QRgb, 4> colours{0x17703C, 0x9A6200, 0xB3261E, 0x3F4852};
    return colours.at(static_cast<std::size_t>(verdict));
}

QColor colour_of(reports::Standing standing) {
    constexpr std::array like{Verdict::error, Verdict::pass, Verdict::fail, Verdict::review};
    return colour_of(like.at(static_cast<std::size_t>(standing)));
}

void set_look(QWidget* widget, const char* property, bool holds) {
    if (widget->property(property).toBool() == holds)
        return;
    widget->setProperty(property, holds);
    widget->style()->polish(widget);
    widget->update();
}

QLabel* paragraph(const QString& name, const QString& words) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);  // or the longest word would set it
    label->setText(words);
    return label;
}

QLabel* caption(const QString& words, QWidget* field) {
    auto* label = new QLabel(words);
    label->setBuddy(field);
    return label;
}

QPushButton* button(const QString& name, const QString& words) {
    auto* made = new QPushButton(words);
    made->setObjectName(name);
    made->setFocusPolicy(Qt::TabFocus);
    return made;
}

QComboBox* fault_choice(const QString& name) {
    const std::array faults{Say::tr("None: a good unit"),    Say::tr("A spot"),
                            Say::tr("A missing line"),       Say::tr("No display"),
                            Say::tr("A shorted supply"),     Say::tr("An open backlight"),
                            Say::tr("Too much current"),     Say::tr("The adapter is unplugged"),
                            Say::tr("A stale camera frame"), Say::tr("A spot at the limit"),
                            Say::tr("A weak column"),        Say::tr("Half of the panel is faded"),
                            Say::tr("A dead LED"),           Say::tr("The picture freezes")};
    static_assert(std::tuple_size_v<decltype(faults)> == enum_names(fixtures::SimFault{}).size());
    auto* choice = named<QComboBox>(name);
    choice->addItems({faults.begin(), faults.end()});
    choice->setFocusPolicy(Qt::TabFocus);
    return choice;
}

QTreeWidget* table(const QString& name, const QStringList& titles, int stretching) {
    auto* made = new QTreeWidget;
    made->setObjectName(name);
    made->setHeaderLabels(titles);
    made->setRootIsDecorated(false);
    made->setUniformRowHeights(true);
    made->setAllColumnsShowFocus(true);
    made->setFocusPolicy(Qt::TabFocus);
    made->header()->setStretchLastSection(false);
    made->header()->setSectionsMovable(false);
    made->header()->setResizeContentsPrecision(40);
    made->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    made->header()->setSectionResizeMode(stretching, QHeaderView::Stretch);
    return made;
}

QTreeWidgetItem* add_row(QTreeWidget* table, const QStringList& cells) {
    auto* row = new QTreeWidgetItem(cells);
    for (int column = 0; column < cells.size(); ++column)
        if (!cells[column].isEmpty())
            row->setToolTip(column, as_tool_tip(cells[column]));
    table->addTopLevelItem(row);
    return row;
}

void emphasise(QTreeWidgetItem* row, int column, const QColor& colour) {
    QFont bold = QApplication::font();
    bold.setBold(true);
    row->setFont(column, bold);
    row->setForeground(column, colour);
}

std::optional<std::size_t> chosen_row(const QTreeWidget* table) {
    const QList<QTreeWidgetItem*> rows = table->selectedItems();
    return rows.isEmpty() ? std::nullopt : std::optional<std::size_t>(table->indexOfTopLevelItem(rows.first()));
}

QString as_tool_tip(const QString& words) {
    return "<p>" + words.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QBoxLayout* across(std::initializer_list<Placed> parts) {
    return box_of(QBoxLayout::LeftToRight, parts);
}

QBoxLayout* down(std::initializer_list<Placed> parts) {
    return box_of(QBoxLayout::TopToBottom, parts);
}

QWidget* holder_of(QLayout* layout, int margin) {
    auto* holder = new QWidget;
    layout->setContentsMargins(margin, margin, margin, margin);
    holder->setLayout(layout);
    return holder;
}

LineLabel::LineLabel(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void LineLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideMiddle, width()));
}

}  // namespace lcmqa::gui

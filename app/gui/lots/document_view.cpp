#include "app/gui/lots/document_view.hpp"

#include "app/gui/widgets/look.hpp"

#include <QFormLayout>
#include <QHeaderView>
#include <QScrollArea>
#include <QTabWidget>
#include <QTreeWidget>

namespace lcmqa::gui {
namespace {

struct CellWords {
    QString operator()(std::monostate) const { return {}; }
    QString operator()(const Message& words) const { return message(words); }
    QString operator()(text::UtcTime time) const { return local_time(time); }
    QString operator()(double number) const {
        return QString::number(number, 'g', number == std::floor(number) ? 12 : 4);
    }
};

QWidget* facts_view(const std::vector<reports::Fact>& facts) {
    auto* rows = new QFormLayout;
    for (const reports::Fact& fact : facts) {
        auto* label = named<QLabel>("hint");
        label->setText(message(fact.label));
        QLabel* value = paragraph(to_qt("fact " + fact.label.english()), message(fact.value));
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        rows->addRow(label, value);
    }
    auto* scroll = new QScrollArea;
    scroll->setWidgetResizable(true);
    scroll->setWidget(holder_of(rows, 10));
    scroll->widget()->setObjectName("scrolled");
    return scroll;
}

QWidget* table_view(const reports::Table& shown) {
    // The exported report has them all.
    constexpr std::size_t most_rows = 2000;
    QStringList titles;
    for (const Message& column : shown.columns)
        titles << message(column);
    QTreeWidget* view = table(to_qt("table " + shown.name.english()), titles, static_cast<int>(titles.size()) - 1);
    view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    view->header()->setStretchLastSection(true);
    view->header()->setMaximumSectionSize(520);
    for (const std::vector<reports::Cell>& row : std::span(shown.rows).first(std::min(shown.rows.size(), most_rows))) {
        QStringList cells;
        for (const reports::Cell& cell : row)
            cells << std::visit(CellWords{}, cell);
        add_row(view, cells);
    }
    if (shown.rows.size() > most_rows)
        add_row(view, {"…"});
    return view;
}

}  // namespace

DocumentView::DocumentView()
    : headline_(paragraph("decision")), why_(paragraph("why")), tabs_(named<QTabWidget>("document_tabs")) {
    setLayout(down({headline_, why_, {tabs_, 1}}));
    layout()->setContentsMargins({});
}

void DocumentView::show_nothing(const QString& words) {
    headline_->clear();
    why_->setText(words);
    while (tabs_->count() > 0)
        delete tabs_->widget(0);
}

void DocumentView::show_document(const reports::Document& document) {
    const int in_view = tabs_->currentIndex();
    show_nothing(message(document.why));
    headline_->setText(to_qt(document.name) + ": " + message(document.headline));
    headline_->setStyleSheet("color: " + colour_of(document.standing.value_or(reports::Standing::open)).name());
    tabs_->addTab(facts_view(document.facts), Say::tr("Summary"));
    for (const reports::Table& each : document.tables)
        tabs_->addTab(table_view(each), message(each.name));
    tabs_->setCurrentIndex(in_view);
}

}  // namespace lcmqa::gui

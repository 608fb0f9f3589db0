#include "app/gui/testing/review_dialog.hpp"

#include "app/gui/unit/picture_view.hpp"
#include "app/gui/widgets/look.hpp"

#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace lcmqa::gui {

ReviewDialog::ReviewDialog(const db::Run& run, std::size_t position, std::vector<db::UnitPoint> doubts,
                           const Scene& scene, QWidget* page)
    : QDialog(page), run_(run), position_(position), doubts_(std::move(doubts)), picture_(new PictureView),
      title_(paragraph("title")), rule_(paragraph("question")),
      sizes_(table("doubted", {Say::tr("No."), Say::tr("Size, with its uncertainty")}, 1)),
      remark_(named<QLineEdit>("remark")), problem_(paragraph("problem")), reject_(button("reject", {})) {
    setWindowTitle(Say::tr("Review"));
    QPushButton* accept = button("accept", Say::tr("&Accept"));
    QPushButton* again = button("retake", Say::tr("Clean and re&take"));
    QPushButton* later = button("cancel", Say::tr("Later (Esc)"));
    // No answer is the default, so that a scanner's Enter decides nothing.
    for (QPushButton* each : {accept, reject_, again, later})
        each->setAutoDefault(false);
    QLabel* hint = paragraph("hint", Say::tr("Drag across the defect to measure it. The wheel zooms, and the right "
                                             "button moves the picture."));
    evidence_ = holder_of(across({{picture_, 3}, {down({{sizes_, 1}, hint}), 2}}));
    setLayout(down({title_,
                    rule_,
                    {evidence_, 1},
                    across({caption(Say::tr("Re&mark"), remark_), {remark_, 1}}),
                    problem_,
                    across({later, {}, again, accept, reject_})}));
    layout()->setContentsMargins(16, 14, 16, 14);
    problem_->hide();
    remark_->setFocus();
    picture_->show_scene(scene);
    const bool has_marks =
        std::ranges::any_of(doubts_, [](const db::UnitPoint& doubt) { return !doubt.point.defects.empty(); });
    resize(has_marks ? QSize(1000, 620) : QSize(800, 220));

    connect(accept, &QPushButton::clicked, this, [this] { decide(false); });
    connect(reject_, &QPushButton::clicked, this, [this] { decide(true); });
    connect(again, &QPushButton::clicked, this, [this] { record(retake); });
    connect(later, &QPushButton::clicked, this, &QDialog::reject);
    connect(sizes_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (const QTreeWidgetItem* row : sizes_->selectedItems())
            picture_->show_mark(row->text(0).toUInt() - 1);
    });
    show_doubt();
}

void ReviewDialog::show_doubt() {
    inspection::OpenPoint doubt = doubts_.at(decisions_.size()).point;
    if (doubts_.at(decisions_.size()).run != position_)
        doubt.defects.clear();
    const recipes::RuleHeading& heading = doubt.heading;
    title_->setText(Say::tr("Unit %1, doubt %2 of %3: %4")
                        .arg(to_qt(run_.serial), QString::number(decisions_.size() + 1),
                             QString::number(doubts_.size()),
                             message(heading.citation.clause.empty()
                                         ? heading.name
                                         : text::with_aside(heading.name, describe(heading.citation)))));
    rule_->setText(message(doubt.words));
    reject_->setText(Say::tr("Re&ject, as %1").arg(word_for(heading.defect_class)));
    evidence_->setVisible(!doubt.defects.empty());
    picture_->use(PictureView::Tool::ruler);
    sizes_->clear();
    for (const std::size_t defect : doubt.defects) {
        const inspection::Defect& seen = run_.result.defects.at(defect);
        add_row(sizes_, {QString::number(defect + 1), word_for(seen.kind) + "  " + to_qt(describe_size(seen))});
    }
    sizes_->setCurrentItem(sizes_->topLevelItem(0));
}

void ReviewDialog::decide(bool rejects) {
    std::vector<station::Decision> so_far = decisions_;
    so_far.push_back({doubts_.at(decisions_.size()).point, rejects, picture_->ruler_mm()});
    if (so_far.size() == doubts_.size())
        return record([&](const std::string& remark) { settle(so_far, remark); });
    decisions_ = std::move(so_far);
    show_doubt();
}

void ReviewDialog::record(const std::function<void(const std::string& remark)>& store) {
    try {
        store(remark_->text().trimmed().toStdString());
        accept();
    } catch (const std::exception& error) {
        problem_->setText(message(text::message_of(error)));
        problem_->show();
    }
}

}  // namespace lcmqa::gui

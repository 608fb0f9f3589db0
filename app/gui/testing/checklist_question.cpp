#include "app/gui/testing/checklist_question.hpp"

#include "app/gui/testing/chip_panel.hpp"

#include <QHeaderView>
#include <QKeyEvent>
#include <QTableWidget>

namespace lcmqa::gui {
namespace {

/// A key that comes sooner was meant for something else.
constexpr int least_look_ms = 250;

}  // namespace

ChecklistQuestion::ChecklistQuestion(std::vector<recipes::ChecklistItem> items, const recipes::Glass& glass,
                                     QWidget* page)
    : Question(Say::tr("Look the unit over. Press Enter if it is clean, or first tick each fault with Space."), page),
      items_(std::move(items)), of_lot_(std::ranges::count(items_, true, &recipes::ChecklistItem::once_a_lot)),
      glass_(glass), list_(new QTableWidget(static_cast<int>(items_.size()), 4)), chips_(new ChipPanel(glass)) {
    std::rotate(items_.begin(), items_.end() - static_cast<std::ptrdiff_t>(of_lot_), items_.end());
    list_->setObjectName("checklist");
    list_->setHorizontalHeaderLabels(
        {Say::tr("Fault in"), Say::tr("Requirement"), Say::tr("Class"), Say::tr("Finding")});
    int row = 0;
    for (const recipes::ChecklistItem& item : items_) {
        const QString requirement = message(item.requirement);
        const std::array cells{message(item.heading.name),
                               item.once_a_lot ? Say::tr("Once a lot: %1").arg(requirement) : requirement,
                               word_for(item.heading.defect_class), QString()};
        for (int column = 0; column < list_->columnCount(); ++column) {
            auto* cell = new QTableWidgetItem(cells.at(column));
            // The whole row ticks the box, since a box alone is too small for a gloved finger.
            cell->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
            cell->setToolTip(as_tool_tip(message(describe(item.heading.citation))));
            if (item.once_a_lot)
                cell->setBackground(QColor(0xFFF4D6));
            list_->setItem(row, column, cell);
        }
        ++row;
    }
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setTabKeyNavigation(false);
    list_->verticalHeader()->hide();
    list_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    list_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    list_->installEventFilter(this);
    connect(list_, &QTableWidget::cellClicked, this, [this](int clicked) { toggle(clicked); });
    connect(list_, &QTableWidget::currentCellChanged, this, [this](int current) { go_to_row(current); });

    add_field(holder_of(across({{list_, 1}, chips_})));
    chips_->setVisible(std::ranges::any_of(items_, [](const auto& item) { return item.chip.has_value(); }));
    list_->setCurrentCell(0, 0);
    list_->setFocus();
    done_ = add_answer("answer", {}, [this] { give_answer(); });
    done_->setDefault(true);
    show_findings();
}

/// Low in the window, which leaves the serial and Stop in sight.
void ChecklistQuestion::showEvent(QShowEvent* event) {
    constexpr int margin = 12;
    const QRect page(parentWidget()->mapToGlobal(QPoint()), parentWidget()->size());
    resize(std::min(page.width() - 2 * margin, 1500), std::min(page.height() - 130, 800));
    move(page.center().x() - width() / 2, page.bottom() - height() - margin);
    layout()->activate();
    list_->resizeRowsToContents();
    shown_for_.start();
    QDialog::showEvent(event);
}

bool ChecklistQuestion::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return QDialog::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)
        return std::exchange(stray_typing_, false) || shown_for_.elapsed() < least_look_ms;
    if (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace) {
        faults_.erase(row_);
        show_findings();
    }
    if (key->text().isEmpty() || !key->text().front().isPrint() || key->modifiers().testFlag(Qt::AltModifier))
        return false;
    // A scanner ends its serial with Enter, which must not vouch for a unit that nobody looked at.
    if (key->key() != Qt::Key_Space) {
        stray_typing_ = true;
        object(Say::tr("What was typed or scanned is ignored, and so is the Enter that ends it."));
    } else if (!stray_typing_) {
        toggle(list_->currentRow());
    }
    return true;
}

void ChecklistQuestion::keyPressEvent(QKeyEvent* event) {
    const bool is_enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (is_enter && chips_->isAncestorOf(focusWidget()))
        attempt([this] { add_chip(); });
    else if (event->key() == Qt::Key_F12 && shown_for_.elapsed() >= least_look_ms)
        done_->click();
    else
        QDialog::keyPressEvent(event);
}

bool ChecklistQuestion::holds_untaken_input() const {
    return !chips_->is_blank();
}

void ChecklistQuestion::go_to_row(int row) {
    // Sizes that are typed belong to their row until they are taken.
    if (row < 0 || !chips_->is_blank())
        return;
    row_ = row;
    chips_->show_item(items_.at(row).chip ? &items_.at(row) : nullptr);
}

void ChecklistQuestion::toggle(std::size_t item) {
    if (!chips_->is_blank() || items_.at(item).chip) {
        list_->setCurrentCell(row_, 0);
        chips_->setFocus();
    } else if (faults_.erase(item) == 0) {
        faults_[item] = {};
    }
    show_findings();
}

void ChecklistQuestion::give_answer() {
    if (!chips_->is_blank())
        refuse(Say::tr("A chip's sizes are typed but not taken. Press Enter in them, or empty them."));
    reply(as_asked(true));
}

station::ChecklistAnswer ChecklistQuestion::as_asked(bool is_whole) const {
    station::ChecklistAnswer answer{.is_whole = is_whole};
    for (const auto& [row, chips] : faults_)
        answer.faults[(row + items_.size() - of_lot_) % items_.size()] = chips;
    return answer;
}

void ChecklistQuestion::add_chip() {
    if (!chips_->is_blank()) {
        const inspection::GlassChip chip = chips_->take_chip();
        faults_[row_].push_back(chip);
    }
    list_->setCurrentCell(row_, 0);
    list_->setFocus();
    show_findings();
}

void ChecklistQuestion::show_findings() {
    using inspection::Verdict;
    for (int row = 0; row < list_->rowCount(); ++row) {
        const auto fault = faults_.find(row);
        const bool is_ticked = fault != faults_.end();
        const bool is_chip = is_ticked && !fault->second.empty();
        const bool is_allowed =
            is_chip && judge_chips(items_.at(row), fault->second, glass_).outcome == inspection::StepOutcome::pass;
        QString finding = !is_ticked ? QString() : is_allowed ? Say::tr("Allowed") : Say::tr("Rejected");
        if (is_chip && fault->second.size() > 1)
            finding += QString(" (%1)").arg(fault->second.size());
        list_->item(row, 0)->setCheckState(is_ticked ? Qt::Checked : Qt::Unchecked);
        list_->item(row, 3)->setText(finding);
        list_->item(row, 3)->setForeground(colour_of(is_allowed ? Verdict::pass : Verdict::fail));
    }
    answered(as_asked(false));
    done_->setText(faults_.empty() ? Say::tr("The unit is clean (Enter)") : Say::tr("Record what is ticked (Enter)"));
}

}  // namespace lcmqa::gui

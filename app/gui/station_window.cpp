#include "app/gui/station_window.hpp"

#include "app/gui/bench/bench_page.hpp"
#include "app/gui/bench/teach_page.hpp"
#include "app/gui/editor/recipe_page.hpp"
#include "app/gui/lots/lots_page.hpp"
#include "app/gui/lots/quality_page.hpp"
#include "app/gui/records/data_page.hpp"
#include "app/gui/records/people_page.hpp"
#include "app/gui/records/records_page.hpp"
#include "app/gui/testing/test_page.hpp"
#include "app/gui/widgets/form.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/site/user_folders.hpp"
#include "db/accounts.hpp"

#include <QApplication>
#include <QCloseEvent>
#include <QFile>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>

namespace lcmqa::gui {
namespace {

using translations::Language;

constexpr std::size_t test_page = 0;
constexpr std::size_t bench_page = 5;

}  // namespace

StationWindow::StationWindow(StationSetup setup)
    : setup_(std::move(setup)), settings_(QFile::decodeName(setup_.settings.c_str()), QSettings::IniFormat) {
    use_language(text::from_name<Language>(settings_.value("language").toString().toStdString())
                     .value_or(QLocale().language() == QLocale::Chinese ? Language::chinese : Language::english));
    setLayout(down({}));
    layout()->setContentsMargins({});

    std::string bench = setup_.bench;
    QString why_none = Say::tr("No bench is set up on this computer yet.");
    if (bench.empty() && settings_.contains("bench")) {
        try {
            station::load_bench(settings_.value("bench").toString().toStdString());
            bench = settings_.value("bench").toString().toStdString();
        } catch (const text::InputError& error) {
            why_none =
                Say::tr("The bench that was used last cannot be opened: %1").arg(message(text::message_of(error)));
        }
    }
    workplace_ = workplace_at(bench.empty() ? std::string(station::simulated_bench) : bench);
    build(test_page);
    if (bench.empty())
        QTimer::singleShot(0, this, [this, why_none] { offer_simulated_bench(why_none); });
    else
        dynamic_cast<TestPage&>(front()).offer_demonstration();
}

StationWindow::~StationWindow() = default;

std::filesystem::path StationWindow::database_for(const std::string& bench) const {
    if (!setup_.database.empty())
        return setup_.database;
    std::filesystem::path file = station::default_database(bench == station::simulated_bench);
    std::filesystem::create_directories(file.parent_path());
    return file;
}

std::unique_ptr<Workplace> StationWindow::workplace_at(const std::string& bench) {
    auto made = std::make_unique<Workplace>(bench, database_for(bench), settings_);
    made->person_changed = [this] { name_person(); };
    made->go_and_test = [this](const std::string& lot) {
        workplace_->lot = lot;
        show_page(test_page);
    };
    made->sync.ended = [this] {
        plant_->setText(describe(workplace_->sync.latest()));
        if (!front().is_busy() && !QApplication::activeModalWidget())
            front().attempt([this] { front().synced(); });
    };
    made->change_bench = [this](const std::string& other) { change_bench(other); };
    return made;
}

void StationWindow::build(std::size_t front) {
    content_.reset();
    setWindowTitle(workplace_->is_simulated() ? Say::tr("lcmqa station: simulated bench") : Say::tr("lcmqa station"));
    pages_ = {new TestPage(*workplace_),    new RecordsPage(*workplace_), new LotsPage(*workplace_),
              new QualityPage(*workplace_), new RecipePage(*workplace_),  new BenchPage(*workplace_),
              new PeoplePage(*workplace_),  new DataPage(*workplace_),    new TeachPage(*workplace_)};
    stack_ = new QStackedWidget;
    for (Page* page : pages_) {
        page->busy_changed = [this] { busy_changed(); };
        stack_->addWidget(page);
    }
    top_bar_ =
        make_top_bar({Say::tr("Test"), Say::tr("Records"), Say::tr("Lots"), Say::tr("Quality"), Say::tr("Recipes"),
                      Say::tr("Bench"), Say::tr("People"), Say::tr("Data"), Say::tr("Teach")});
    content_.reset(holder_of(down({top_bar_, {stack_, 1}})));
    content_->layout()->setSpacing(0);
    layout()->addWidget(content_.get());
    content_->show();
    name_person();
    show_page(front);
}

QWidget* StationWindow::make_top_bar(const QStringList& titles) {
    QBoxLayout* row = across({});
    row->setContentsMargins({});
    row->setSpacing(0);
    tabs_.clear();
    for (const QString& title : titles) {
        const std::size_t position = tabs_.size();
        QPushButton* tab = button(QString("page_%1").arg(position + 1), QString("F%1 %2").arg(position + 1).arg(title));
        tab->setCheckable(true);
        tab->setShortcut(Qt::Key_F1 + static_cast<int>(position));
        connect(tab, &QPushButton::clicked, this, [this, position] { show_page(position); });
        row->addWidget(tabs_.emplace_back(tab));
    }
    auto* bench = new LineLabel("bench_name");
    bench->setText(workplace_->is_simulated() ? Say::tr("SIMULATED BENCH")
                                              : to_qt(std::filesystem::path(workplace_->bench).filename().string()));
    plant_ = named<QLabel>("plant_state");
    plant_->setText(describe(workplace_->sync.latest()));
    row->addSpacing(16);
    row->addWidget(bench, 1);
    row->addWidget(plant_);

    person_ = button("person", {});
    connect(person_, &QPushButton::clicked, this,
            [this] { front().attempt([this] { front().present(sign_in_form(*workplace_, &front())); }); });
    // Each language names itself, for someone who cannot read the other.
    QPushButton* language = button("language", language_in_use() == Language::english ? "中文" : "English");
    language->setShortcut(Qt::Key_F10);
    connect(language, &QPushButton::clicked, this, &StationWindow::change_language);
    row->addWidget(person_);
    row->addWidget(language);

    auto* bar = named<QFrame>("top_bar");
    bar->setProperty("simulated", workplace_->is_simulated());
    bar->setLayout(row);
    return bar;
}

Page& StationWindow::front() const {
    return *pages_.at(stack_->currentIndex());
}

void StationWindow::show_page(std::size_t position) {
    for (std::size_t i = 0; i < tabs_.size(); ++i)
        tabs_[i]->setChecked(i == position);
    stack_->setCurrentWidget(pages_.at(position));
    front().enter();
}

void StationWindow::name_person() {
    constexpr int widest = 90;
    const QString name =
        fontMetrics().elidedText(to_qt(station::Actor(workplace_->person()).name()), Qt::ElideRight, widest);
    person_->setText(workplace_->needs_sign_in() ? Say::tr("Sign in")
                                                 : Say::tr("Operator: %1").arg(QString(name).replace("&", "&&")));
    person_->setShortcut(Qt::ALT | Qt::Key_O);
}

void StationWindow::offer_simulated_bench(const QString& why) {
    auto* form = new Form(Say::tr("Welcome to lcmqa"), Say::tr("&Try the simulated bench"), &front());
    form->add_words("question", why);
    form->add_words("about", Say::tr("The simulated bench needs no hardware. It comes with a demonstration lot of good "
                                     "and bad units. Its results are marked as simulated, and are kept apart from real "
                                     "ones."));
    form->cancel->setText(Say::tr("&Set up a bench"));
    form->confirm->setFocus();
    connect(form, &QDialog::accepted, this, [this] { dynamic_cast<TestPage&>(front()).offer_demonstration(); });
    connect(form, &QDialog::rejected, this, [this] { show_page(bench_page); });
    front().present(form);
}

/// A bench file can waive checks, so records that have accounts take another one only from a QA engineer.
void StationWindow::change_bench(const std::string& bench) {
    station::load_bench(bench);
    const auto go_on = [this, bench] { unless_unsaved([this, bench] { move_to(bench); }); };
    const auto records = std::make_shared<station::Station>(database_for(bench), db::Database::IfMissing::create);
    if (bench == station::simulated_bench || to_qt(bench) == settings_.value("real_bench") ||
        db::accounts(records->records()).empty())
        return go_on();
    auto* form = new Form(Say::tr("Change the bench"), Say::tr("Change"), &front());
    form->action = [records, bench,
                    who =
                        form->ask_who(records->records(), workplace_->person(), Say::tr("This takes a QA engineer."))] {
        records->approve_bench(records->sign_in(who()), bench);
    };
    connect(form, &QDialog::accepted, this, go_on, Qt::QueuedConnection);
    front().present(form);
}

void StationWindow::move_to(const std::string& bench) {
    std::unique_ptr<Workplace> next = workplace_at(bench);
    settings_.setValue("bench", to_qt(bench));
    if (!next->is_simulated())
        settings_.setValue("real_bench", to_qt(bench));
    content_.reset();
    workplace_ = std::move(next);
    build(bench_page);
    dynamic_cast<TestPage&>(*pages_.at(test_page)).offer_demonstration();
}

void StationWindow::change_language() {
    unless_unsaved([this] {
        use_language(language_in_use() == Language::english ? Language::chinese : Language::english);
        settings_.setValue("language", to_qt(text::name_of(language_in_use())));
        build(stack_->currentIndex());
    });
}

void StationWindow::unless_unsaved(const std::function<void()>& go_on) {
    // Later, because it may delete the very button or dialog that asked for it.
    const auto soon = [this, go_on] {
        QTimer::singleShot(0, this, [this, go_on] {
            try {
                go_on();
            } catch (const std::exception&) {
                front().attempt([] { throw; });
            }
        });
    };
    if (std::ranges::none_of(pages_, &Page::has_unsaved_work))
        return soon();
    front().present(discard_form(soon, &front()));
}

void StationWindow::busy_changed() {
    for (QPushButton* each : top_bar_->findChildren<QPushButton*>())
        each->setEnabled(!front().is_busy());
    if (closing_ && !front().is_busy())
        close();
}

void StationWindow::shut_down() {
    while (QWidget* dialog = QApplication::activeModalWidget())
        dialog->hide();
    may_lose_changes_ = true;
    close();
}

void StationWindow::finish_test_blindly() {
    for (Page* page : pages_)
        page->finish_blindly();
}

void StationWindow::closeEvent(QCloseEvent* event) {
    closing_ = front().is_busy();
    front().stop();
    const bool would_lose = !may_lose_changes_ && std::ranges::any_of(pages_, &Page::has_unsaved_work);
    event->setAccepted(!closing_ && !would_lose);
    if (!closing_ && would_lose)
        unless_unsaved([this] { shut_down(); });
}

}  // namespace lcmqa::gui

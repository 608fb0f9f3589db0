#pragma once

#include "app/gui/job.hpp"
#include "app/gui/testing/questions.hpp"
#include "app/gui/widgets/look.hpp"
#include "app/gui/workplace.hpp"

#include <QFrame>

class QFileDialog;

namespace lcmqa::gui {

/// One screen of the window. It decides nothing: it passes requests on, and shows the records. Whatever goes wrong in
/// one of its actions is shown in its notice, and the work goes on.
class Page : public QWidget {
public:
    explicit Page(Workplace& place);

    /// Called whenever it comes to the front.
    void enter();
    bool is_busy() const { return job_.is_running(); }
    /// The work ends as soon as it safely can.
    void stop();
    /// For a program that can no longer show anything. It returns when the module is off.
    void finish_blindly() { job_.stop_and_wait(); }
    /// A sync has been tried, while this page was in front and at rest.
    virtual void synced() {}
    virtual bool has_unsaved_work() const { return false; }
    void present(QDialog* dialog);
    void attempt(const std::function<void()>& action);

    std::function<void()> busy_changed;

protected:
    enum class Notice { news, problem };
    using Work = std::function<Job::Sequel(OperatorAtWindow&, const std::stop_token&)>;

    virtual void refresh() {}
    virtual void enable_controls() {}
    virtual void take_focus() { setFocus(); }
    /// The work threw, or its sequel did. The notice follows.
    virtual void work_failed() {}

    /// The notice comes on top, unless the layout has placed it.
    void lay_out(QBoxLayout* content);
    QPushButton* action_button(const QString& name, const QString& words, const std::function<void()>& action);
    /// It runs on another thread, so it must touch neither the page nor its database.
    void start(const Work& work);
    void tell(Notice kind, const QString& words);
    /// Adds them to the notice.
    void warn_of(const text::Warnings& warnings);
    /// As the person at the bench. If that takes a QA engineer, it asks for one, and acts as them.
    void act_or_ask(const std::function<void(const station::Actor&)>& action);
    /// Asks for a file and a note. With no serial, it is attached to the lot as a whole.
    void ask_to_attach(const std::string& lot, const std::string& serial, const std::function<void()>& done);
    QFileDialog* choose_file(const QString& title, const QStringList& filters, const QString& suggested,
                             const std::function<void(const std::string& file)>& use);
    /// Says where a file was written, and offers to open it.
    void tell_of_file(const std::string& file);
    /// Asks for a file and a language, and has `write` make it on another thread.
    using ReportWriter = std::function<void(const std::string& out, translations::Language, const std::stop_token&)>;
    void export_document(const QString& title, const QStringList& filters, const QString& suggested,
                         const ReportWriter& write);
    void export_report(const std::string& lot);
    void keyPressEvent(QKeyEvent* event) override;

    Workplace& workplace() const { return workplace_; }
    const db::Database& database() const { return workplace_.database; }
    station::Station& station() const { return workplace_.station; }
    QFrame* notice() const { return notice_; }
    TestDesk& desk() { return desk_; }

private:
    Workplace& workplace_;
    QFrame* notice_ = named<QFrame>("notice");
    QLabel* notice_words_ = paragraph("notice_words");
    QPushButton* open_file_;
    QString written_file_;
    TestDesk desk_{this};
    // Last, so that the work has ended before anything that it uses goes.
    Job job_;
};

}  // namespace lcmqa::gui

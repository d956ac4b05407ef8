import io.github.logdye.pen.Pen;
import io.github.logdye.pen.Table;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A report composed with a pen, and logged once: to the console, and as a web page in target/report.html. */
public final class Report {
    private static final Logger log = LoggerFactory.getLogger("shop.Nightly");

    private record Job(String name, int seconds, List<String> problems) {}

    private Report() {}

    public static void main(String[] args) {
        List<Job> jobs = List.of(
                new Job("backup", 42, List.of()),
                new Job("invoices", 7, List.of("order 1042 has no address", "order 1043 has <no> items")),
                new Job("search index", 118, List.of()));

        Pen report = Pen.create().text("Nightly jobs", "bold").nl().indentLines();
        report.indent().table(table -> {
            table.header("Job", "Time", "Result").align(Table.Align.LEFT, Table.Align.RIGHT);
            for (Job job : jobs) {
                table.row(job.name(), Pen.create().text(job.seconds() + " s", "duration"), result(job));
            }
        });
        report.nl().indent().link("Runbook", "https://example.com/runbook", "url");

        log.warn("{}", report.toStyledText());
        log.info("This log is also a web page: target/report.html");
    }

    private static Pen result(Job job) {
        if (job.problems().isEmpty()) {
            return Pen.create().green("done");
        }
        return Pen.create().text("failed", "bold red").sp().block(String.join("\n", job.problems()));
    }
}

//! The JUnit and HTML reports.

use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::finding::{CheckStatus, Finding, tally};
use crate::cli::report::{self, escaped};
use crate::cli::terminal::plain;
use crate::workspace::{Error, Result};

pub fn junit(title: &str, findings: &[Finding], remarks: &[String], time: Duration) -> Result<String> {
    let mut suite = TestSuite::new(plain(title));
    for finding in findings {
        let mut status = match finding.status {
            CheckStatus::Within => TestCaseStatus::success(),
            CheckStatus::Undecided | CheckStatus::Beyond => TestCaseStatus::non_success(NonSuccessKind::Failure),
            CheckStatus::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        };
        let text = [vec![finding.headline()], finding.details()].concat().join("\n");
        status.set_type(finding.status.word()).set_message(finding.headline()).set_description(&text);
        let mut case = TestCase::new(plain(&finding.name), status);
        case.set_classname(plain(title)).set_time(Duration::from_secs_f64(finding.seconds));
        if finding.status == CheckStatus::Within {
            case.set_system_out(text);
        }
        suite.add_test_case(case);
    }
    if !remarks.is_empty() {
        suite.set_system_out(remarks.join("\n"));
    }
    let mut report = Report::new("frechetd");
    report.set_time(time).add_test_suite(suite);
    report.to_string().map_err(Error::internal)
}

/// A table of all checks, the worst first, above the view of whichever is chosen.
pub fn html(title: &str, mut findings: Vec<Finding>, remarks: &[String]) -> String {
    let (mut rows, mut comparisons, tally) = (String::new(), Vec::new(), tally(&findings));
    let mut revisions = Vec::new();
    findings.sort_by_key(|finding| std::cmp::Reverse(finding.status));
    for mut finding in findings {
        let details: String =
            finding.details().iter().map(|line| format!("<small>{}</small>", escaped(line))).collect();
        let button = match (&finding.comparison, &finding.revisions) {
            (Some(_), _) => format!("<button data-comparison=\"{}\">Show</button>", comparisons.len()),
            (_, Some(_)) => format!("<button data-revisions=\"{}\">Show</button>", revisions.len()),
            _ => String::new(),
        };
        comparisons.extend(finding.comparison.take());
        revisions.extend(finding.revisions.take());
        rows += &format!(
            "<tr><td><span class=\"verdict {0}\">{0}</span></td><th scope=\"row\">{1}</th><td>{2}{details}</td><td>{button}</td></tr>\n",
            finding.status.word(),
            escaped(&finding.name),
            escaped(&finding.headline()),
        );
    }
    let remarks: String = remarks.iter().map(|line| format!("<p><small>{}</small></p>\n", escaped(line))).collect();
    let preface = format!(
        "<section id=\"checks\">\n<header><h1>{}</h1><p>{tally}</p></header>\n<table>\n{rows}</table>\n{remarks}</section>\n",
        escaped(title)
    );
    report::page(title, &preface, &comparisons, &revisions)
}

//! What kind of file a text is, for the message when it holds no puzzle.

use super::text::Line;

/// The kind that one line gives away, if any.
pub fn of(line: &Line) -> Option<&'static str> {
    let text = line.text.trim();
    let starts = |words: &[&str]| words.iter().any(|word| text.starts_with(word));
    let is = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    Some(match () {
        () if is_dimacs(line) => "DIMACS file",
        () if is(&["subject to", "minimize", "maximize"]) => "LP model",
        () if starts(&["\\documentclass", "\\begin{", "\\usepackage"]) => "LaTeX file",
        () if starts(&["param ", "var ", "constraint ", "subject to ", "s.t. "]) => "model",
        () if starts(&["import ", "def ", "#include", "use ", "package ", "fn ", "function "])
            || text.ends_with(");")
            || text.ends_with(") {") =>
        {
            "source code"
        }
        () => return None,
    })
}

/// Whether the line is the heading of a SAT problem, whose numbers name variables and not digits.
pub fn is_dimacs(line: &Line) -> bool {
    let mut words = line.text[..line.text.len().min(40)].split_ascii_whitespace();
    words.next().is_some_and(|word| word.eq_ignore_ascii_case("p"))
        && words.next().is_some_and(|word| word.to_ascii_lowercase().ends_with("cnf"))
}

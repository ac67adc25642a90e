//! Reading an expression such as `2*r1c1 - r5c5 + 10*7r1c2`.

use super::{Objective, Sense, Term};
use crate::puzzle::Shape;

/// Why a text is not an objective.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {column}: {cause}")]
#[non_exhaustive]
pub struct ObjectiveError {
    /// Where the fault begins, in characters from 1.
    pub column: usize,
    /// What is wrong there.
    pub cause: String,
    /// Whether it is only that the grid has no such row, column or digit.
    pub(crate) is_out_of_range: bool,
}

const A_TERM: &str = "a cell such as r1c2 or a variable such as 7r1c2";

impl Objective {
    pub fn parse(sense: Sense, text: &str, shape: Shape) -> Result<Self, ObjectiveError> {
        let mut reader = Reader { text: text.chars().collect(), at: 0, shape };
        let mut terms = vec![reader.term(true)?];
        while reader.peek().is_some() {
            terms.push(reader.term(false)?);
        }
        Ok(Self::new(sense, shape, terms))
    }
}

struct Reader {
    text: Vec<char>,
    at: usize,
    shape: Shape,
}

impl Reader {
    /// The next character that is not a space.
    fn peek(&mut self) -> Option<char> {
        self.at += self.text[self.at..].iter().take_while(|c| c.is_whitespace()).count();
        self.text.get(self.at).copied()
    }

    fn take(&mut self, any: &[char]) -> bool {
        let is_next = self.peek().is_some_and(|next| any.contains(&next));
        self.at += usize::from(is_next);
        is_next
    }

    /// A run of letters, figures and points, and where it begins.
    fn word(&mut self, wanted: &str) -> Result<(usize, String), ObjectiveError> {
        self.peek();
        let (start, rest) = (self.at, self.text[self.at..].iter());
        let word: String = rest.take_while(|&&c| c.is_ascii_alphanumeric() || c == '.').collect();
        self.at += word.len();
        if word.is_empty() { Err(self.expected(wanted)) } else { Ok((start, word)) }
    }

    fn expected(&mut self, wanted: &str) -> ObjectiveError {
        let found = self.peek().map_or("the end".into(), |found| format!("{found:?}"));
        fault(self.at, format!("expected {wanted}, but found {found}"))
    }

    fn term(&mut self, is_first: bool) -> Result<(Term, f64), ObjectiveError> {
        const MINUS: &[char] = &['-', '−'];
        const TIMES: &[char] = &['*', '×', '·'];
        let mut sign = if self.take(MINUS) { -1.0 } else { 1.0 };
        if sign > 0.0 && !self.take(&['+']) && !is_first {
            let is_product = self.peek().is_some_and(|next| TIMES.contains(&next));
            return Err(match is_product {
                true => fault(self.at, "only a number may multiply, and it comes first: 2*r1c1"),
                false => self.expected("+ or -"),
            });
        }
        // A program that joins terms with "+" writes "+ -2*r1c1".
        if !is_first && self.take(MINUS) {
            sign = -sign;
        }
        let (start, word) = self.word(A_TERM)?;
        if word.contains(char::is_alphabetic) {
            return Ok((self.named(start, &word)?, sign));
        }
        let coefficient = number(&word).map_err(|cause| fault(start, cause))?;
        if !self.take(TIMES) {
            return Err(self.expected(&format!("* after the number {word}")));
        }
        let (start, word) = self.word(A_TERM)?;
        Ok((self.named(start, &word)?, sign * coefficient))
    }

    fn named(&self, start: usize, word: &str) -> Result<Term, ObjectiveError> {
        let (n, lower) = (self.shape.size(), word.to_lowercase());
        let parts = lower.split_once('r').and_then(|(d, cell)| Some((d, cell.split_once('c')?)));
        let is_whole = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        let Some((digit, (row, column))) = parts.filter(|&(_, (r, c))| is_whole(r) && is_whole(c))
        else {
            return Err(fault(start, format!("expected {A_TERM}, but found {word:?}")));
        };
        let index = |what: &str, part: &str| {
            let number = part.parse().ok().filter(|number| (1..=n).contains(number));
            let hint = if what == "digit" { "; a coefficient needs a *" } else { "" };
            let cause = || format!("{word} has {what} {part}, but they run from 1 to {n}{hint}");
            number
                .map(|number: usize| number - 1)
                .ok_or_else(|| ObjectiveError { is_out_of_range: true, ..fault(start, cause()) })
        };
        let cell = index("row", row)? * n + index("column", column)?;
        if digit.is_empty() {
            return Ok(Term::Cell(cell));
        }
        Ok(Term::Variable(cell * n + index("digit", digit)?))
    }
}

fn number(word: &str) -> Result<f64, String> {
    let number: f64 = word.parse().map_err(|_| format!("{word} is not a number"))?;
    if number > Objective::LARGEST {
        Err(format!("a coefficient may be at most {}", Objective::LARGEST))
    } else if number > 0.0 && Objective::tidy(number) == 0.0 {
        Err("a coefficient counts to six decimal places, and this one would be 0".into())
    } else {
        Ok(number)
    }
}

fn fault(at: usize, cause: impl Into<String>) -> ObjectiveError {
    ObjectiveError { column: at + 1, cause: cause.into(), is_out_of_range: false }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Objective, ObjectiveError> {
        Objective::parse(Sense::Maximise, text, Shape::CLASSIC)
    }

    #[test]
    fn an_expression_gives_its_weights_and_reads_back() {
        let objective = parse(" 2*r1c1 − R5C5+10 * 7r1c2 + -.5*r1c1 + r9c9 - r9c9").unwrap();
        assert_eq!(objective.to_string(), "1.5*r1c1 - r5c5 + 10*7r1c2");
        assert_eq!(parse(&objective.to_string()).as_ref(), Ok(&objective));
        let weights = objective.weights();
        assert_eq!(
            [weights[3], weights[15], weights[16], weights[40 * 9 + 8]],
            [6.0, 10.0, 0.0, -9.0]
        );
        assert_eq!(objective.step(), 0.5);
        assert_eq!(parse(&parse("r1c1-r1c1").unwrap().to_string()).unwrap().terms(), []);
    }

    #[test]
    fn a_wrong_expression_has_its_cause_and_column() {
        for (text, column, cause) in [
            ("", 1, "but found the end"),
            ("r1c1 +", 7, "but found the end"),
            ("r1c1 r2c2", 6, "expected + or -"),
            ("é + r1c1", 1, "found 'é'"),
            ("r1c1 + r10c1", 8, "row 10"),
            ("r1c0", 1, "column 0"),
            ("12r1c1", 1, "a coefficient needs a *"),
            ("2.5r1c1", 1, "a coefficient needs a *"),
            ("r1c1*r2c2", 5, "only a number may multiply"),
            ("2 r1c1", 3, "expected * after"),
            ("1.2.3*r1c1", 1, "not a number"),
            ("2*x", 3, "found \"x\""),
            ("1e999*r1c1", 1, "found \"1e999\""),
            ("9999999*r1c1", 1, "at most 1000000"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.column == column && error.cause.contains(cause), "{text}: {error}");
        }
    }
}

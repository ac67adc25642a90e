//! What each rule means, read straight off the digits.
//!
//! Every solution is checked here. So this shares nothing with the rows of the model, not even
//! the lists of a knight's moves or of the windows: a fault in one cannot hide in the other.

use super::{Kind, Rule, Rules};
use crate::puzzle::Shape;

impl Rules {
    /// The cells whose digits break the rule at `index`, in order. `digits` has 0 for a blank. A
    /// full grid obeys the rule just if there are none; with blanks, only plain breaches are found.
    pub fn breach(&self, index: usize, digits: &[u8]) -> Vec<usize> {
        let Some(shape) = self.shape() else { return Vec::new() };
        let mut cells = Reading { rules: self, shape, digits }.breach(&self[index]);
        cells.sort_unstable();
        cells.dedup();
        cells
    }
}

struct Reading<'a> {
    rules: &'a Rules,
    shape: Shape,
    digits: &'a [u8],
}

impl Reading<'_> {
    fn breach(&self, rule: &Rule) -> Vec<usize> {
        use Kind::*;
        let (cells, value) = (&rule.cells[..], rule.number());
        let steps = || cells.iter().copied().zip(cells.iter().copied().skip(1));
        let adds_up = || self.whole(cells, |digits| digits.iter().sum::<u32>() == value);
        match rule.kind {
            NoBoxes => Vec::new(),
            Region | Diagonal | ExtraRegion | KillerNoSum => self.repeats(cells),
            AntiKnight => self.twins(|a, b| matches!(self.apart(a, b), (1, 2) | (2, 1))),
            AntiKing => self.twins(|a, b| matches!(self.apart(a, b), (0..=1, 0..=1))),
            Disjoint => self.twins(|a, b| self.rank(a).is_some() && self.rank(a) == self.rank(b)),
            Windoku => {
                self.twins(|a, b| self.window(a).is_some() && self.window(a) == self.window(b))
            }
            Killer => [self.repeats(cells), adds_up()].concat(),
            Sum | LittleKiller | Xv => adds_up(),
            Thermo => self.pairs(steps(), |a, b| a < b),
            Greater => self.pairs(steps(), |a, b| a > b),
            Difference => self.pairs(steps(), |a, b| a.abs_diff(b) == value),
            Ratio => self.pairs(steps(), |a, b| a.max(b) == value * a.min(b)),
            Whisper => self.pairs(steps(), |a, b| a.abs_diff(b) >= value),
            Palindrome => {
                self.pairs(cells.iter().copied().zip(cells.iter().copied().rev()), |a, b| a == b)
            }
            Arrow => self.whole(cells, |digits| digits[0] == digits[1..].iter().sum::<u32>()),
            Pill => self.whole(cells, |digits| {
                let (pill, shaft) = digits.split_at(value as usize);
                let number = pill.iter().fold(0, |number, digit| 10 * number + digit);
                pill[1..].iter().all(|&digit| digit <= 9) && number == shaft.iter().sum::<u32>()
            }),
            NonConsecutive => {
                let dots: &[_] = if rule.value.is_some() { &[] } else { &[Difference, Ratio] };
                self.pairs(self.neighbours_without(dots), |a, b| a.abs_diff(b) != 1)
            }
            NegativeRatio => self.pairs(self.neighbours_without(&[Difference, Ratio]), |a, b| {
                let is_ratio = |ratio: u32| a.max(b) == ratio * a.min(b);
                let dotted = self.rules.of_kind(Ratio).any(|dot| is_ratio(dot.number()));
                !if self.rules.has(Ratio) { dotted } else { is_ratio(2) }
            }),
            NegativeXv => {
                self.pairs(self.neighbours_without(&[Xv]), |a, b| ![5, 10].contains(&(a + b)))
            }
            OddEven => self.whole(cells, |digits| digits[0] % 2 == value),
            Candidates => self.whole(cells, |digits| value >> (digits[0] - 1) & 1 == 1),
            Sandwich => self.sandwich(cells, value),
            Renban => self.renban(cells),
            Between => {
                let trio = |&inner: &usize| [cells[0], inner, cells[cells.len() - 1]];
                let is_between = |d: &[u32]| d[0].min(d[2]) < d[1] && d[1] < d[0].max(d[2]);
                let inner = cells[1..cells.len() - 1].iter();
                inner.flat_map(|cell| self.whole(&trio(cell), is_between)).collect()
            }
        }
    }

    /// All of `cells`, if they are filled and their digits fail the test.
    fn whole(&self, cells: &[usize], holds: impl Fn(&[u32]) -> bool) -> Vec<usize> {
        let digits: Vec<u32> = cells.iter().map(|&cell| self.digits[cell].into()).collect();
        if digits.contains(&0) || holds(&digits) { Vec::new() } else { cells.to_vec() }
    }

    fn pairs(
        &self,
        pairs: impl IntoIterator<Item = (usize, usize)>,
        holds: impl Fn(u32, u32) -> bool,
    ) -> Vec<usize> {
        pairs.into_iter().flat_map(|(a, b)| self.whole(&[a, b], |d| holds(d[0], d[1]))).collect()
    }

    fn repeats(&self, cells: &[usize]) -> Vec<usize> {
        let is_twin = |a: usize, b: usize| a != b && self.digits[a] == self.digits[b];
        let repeated = |&a: &usize| self.digits[a] != 0 && cells.iter().any(|&b| is_twin(a, b));
        cells.iter().copied().filter(repeated).collect()
    }

    /// The cells that hold the same digit as another that they must differ from.
    fn twins(&self, must_differ: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        let filled = (0..self.digits.len()).filter(|&cell| self.digits[cell] != 0);
        let pairs = filled.flat_map(|a| (0..a).map(move |b| [a, b]));
        pairs
            .filter(|&[a, b]| self.digits[a] == self.digits[b] && must_differ(a, b))
            .flatten()
            .collect()
    }

    /// How many rows and columns lie from one cell to another.
    fn apart(&self, a: usize, b: usize) -> (usize, usize) {
        let n = self.shape.size();
        ((a / n).abs_diff(b / n), (a % n).abs_diff(b % n))
    }

    fn neighbours_without(&self, marks: &[Kind]) -> Vec<(usize, usize)> {
        let n = self.shape.size();
        let is_marked = |a, b| {
            let joins = |rule: &Rule| rule.cells == [a, b] || rule.cells == [b, a];
            self.rules.iter().any(|rule| marks.contains(&rule.kind) && joins(rule))
        };
        let pairs = (0..n * n).flat_map(|a| [(a, a + 1), (a, a + n)]);
        let touch = |a, b| b < n * n && matches!(self.apart(a, b), (0, 1) | (1, 0));
        pairs.filter(|&(a, b)| touch(a, b) && !is_marked(a, b)).collect()
    }

    /// A cell's place in its region or box.
    fn rank(&self, cell: usize) -> Option<usize> {
        if self.rules.has(Kind::Region) {
            let place = |region: &Rule| region.cells.iter().position(|&other| other == cell);
            return self.rules.of_kind(Kind::Region).find_map(place);
        }
        let (n, width) = (self.shape.size(), self.shape.box_width());
        Some(cell / n % self.shape.box_height() * width + cell % width)
    }

    /// Which window down and across a cell is in. One line of cells surrounds each window.
    fn window(&self, cell: usize) -> Option<(usize, usize)> {
        let n = self.shape.size();
        let along = |at: usize, length: usize| {
            let (window, offset) = (at / (length + 1), at % (length + 1));
            (offset > 0 && (window + 1) * (length + 1) < n).then_some(window)
        };
        along(cell / n, self.shape.box_height()).zip(along(cell % n, self.shape.box_width()))
    }

    fn sandwich(&self, cells: &[usize], sum: u32) -> Vec<usize> {
        let place = |digit| cells.iter().position(|&cell| usize::from(self.digits[cell]) == digit);
        let Some((a, b)) = place(1).zip(place(cells.len())) else { return Vec::new() };
        let holds = |digits: &[u32]| digits[1..digits.len() - 1].iter().sum::<u32>() == sum;
        self.whole(&cells[a.min(b)..=a.max(b)], holds)
    }

    fn renban(&self, line: &[usize]) -> Vec<usize> {
        let mut cells = line.to_vec();
        cells.sort_unstable();
        cells.dedup();
        let pairs = cells.iter().flat_map(|&a| cells.iter().map(move |&b| (a, b)));
        let is_near = |a: u32, b: u32| (1..cells.len() as u32).contains(&a.abs_diff(b));
        self.pairs(pairs.filter(|(a, b)| a < b), is_near)
    }
}

//! A player's digits and pencil marks. A cell with no marks is one that they have not marked up.

use super::Document;
use crate::{
    model::{Peers, constraints, houses},
    puzzle::{Candidates, Grid, Rules},
};

/// One change that a player makes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Play {
    /// Writes a digit in a cell. 0 rubs out its digit or, if it has none, its marks.
    Digit(usize, u8),
    /// Adds or removes a pencil mark.
    Mark(usize, u8),
    /// Gives each of these cells these marks.
    Marks(Vec<(usize, u32)>),
    /// Rubs out the digits in these cells.
    RubOut(Vec<usize>),
    Restart,
}

impl Document {
    /// The clues together with the player's digits, under the puzzle's rules.
    pub fn digits(&self) -> Grid {
        let mut digits = self.progress.clone().unwrap_or_else(|| self.grid.clone());
        self.grid.filled().for_each(|(cell, clue)| digits.set(cell, clue));
        digits.with_rules(self.grid.rules().clone())
    }

    pub fn has_position(&self) -> bool {
        self.progress.is_some() || self.marks.is_some()
    }

    /// For each cell, the mask of the pencil marks that it shows. Automatic marks are all the
    /// digits that neither the player nor a digit on the grid has ruled out.
    pub fn pencil_marks(&self, are_automatic: bool) -> Vec<u32> {
        let (digits, mut masks) = (self.digits(), self.own_marks());
        if are_automatic {
            let all = digits.shape().all_digits();
            masks.iter_mut().filter(|mask| **mask == 0).for_each(|mask| *mask = all);
            self.strike_around(&mut masks, digits.filled());
        }
        digits.filled().for_each(|(cell, _)| masks[cell] = 0);
        masks
    }

    fn own_marks(&self) -> Vec<u32> {
        let none = || vec![0; self.grid.shape().cells()];
        self.marks.as_ref().map_or_else(none, |marks| marks.masks().to_vec())
    }

    /// Takes each digit from the marks of the cells that must differ from its cell.
    fn strike_around(&self, masks: &mut [u32], digits: impl Iterator<Item = (usize, u8)>) {
        let (shape, rules) = (self.grid.shape(), self.grid.rules());
        let peers = Peers::new(shape, &houses(shape, rules), &constraints(shape, rules));
        for (cell, digit) in digits {
            peers.each_seeing(&[cell], |other| masks[other] &= !(1 << (digit - 1)));
        }
    }

    /// After a player's change. Clues never change.
    pub(super) fn after(&self, play: Play, are_marks_automatic: bool) -> Self {
        let (mut digits, mut masks) = (self.digits(), self.own_marks());
        let is_free = |cell: usize| self.grid.cells().get(cell) == Some(&0);
        match play {
            Play::Digit(cell, _) | Play::Mark(cell, _) if !is_free(cell) => return self.clone(),
            Play::Digit(cell, 0) if digits.cells()[cell] == 0 => masks[cell] = 0,
            Play::Digit(cell, digit) => {
                digits.set(cell, digit);
                // A slip of the finger that clashes must not cost the marks around it.
                if digit != 0 && !digits.clashes().contains(&cell) {
                    self.strike_around(&mut masks, [(cell, digit)].into_iter());
                }
            }
            Play::Mark(cell, _) if digits.cells()[cell] != 0 => return self.clone(),
            Play::Mark(cell, digit) => {
                masks[cell] = self.pencil_marks(are_marks_automatic)[cell] ^ 1 << (digit - 1);
            }
            Play::Marks(marked) => {
                let marked = marked.into_iter().filter(|&(cell, _)| is_free(cell));
                marked.for_each(|(cell, mask)| masks[cell] = mask);
            }
            Play::RubOut(cells) => {
                cells
                    .into_iter()
                    .filter(|&cell| is_free(cell))
                    .for_each(|cell| digits.set(cell, 0));
            }
            Play::Restart => return Self { progress: None, marks: None, ..self.clone() },
        }
        let is_marked = masks.iter().any(|&mask| mask != 0);
        Self {
            marks: Candidates::from_masks(digits.shape(), masks).filter(|_| is_marked),
            progress: (digits != self.grid).then(|| digits.with_rules(Rules::default())),
            ..self.clone()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Play::*, *};
    use crate::testing::grid;

    fn played(plays: &[Play], are_automatic: bool) -> Document {
        let start = Document::of(grid("..4.1......3.1.."));
        plays.iter().fold(start, |document, play| document.after(play.clone(), are_automatic))
    }

    #[test]
    fn clues_stay_and_rubbing_out_leaves_no_trace() {
        let plays = [Digit(2, 1), Mark(2, 1), Mark(0, 2), Digit(0, 3), Digit(0, 0), Digit(0, 0)];
        assert_eq!(played(&plays[..4], false).digits(), grid("3.4.1......3.1.."));
        assert_eq!(played(&plays[..5], false).pencil_marks(false)[..3], [0b10, 0, 0]);
        assert_eq!(played(&plays, false), played(&[], false));
    }

    #[test]
    fn a_digit_strikes_the_marks_that_see_it_unless_it_clashes() {
        let marks = [Marks(vec![(1, 0b1110), (15, 0b0100)])];
        let after = |digit| {
            let masks =
                played(&[&marks[..], &[Digit(0, digit)]].concat(), false).pencil_marks(false);
            [masks[1], masks[15]]
        };
        assert_eq!([after(3), after(4)], [[0b1010, 0b0100], [0b1110, 0b0100]]);
    }

    #[test]
    fn automatic_marks_follow_the_digits_and_can_be_struck() {
        assert_eq!(played(&[], true).pencil_marks(false), [0; 16]);
        assert_eq!(played(&[], true).pencil_marks(true)[..4], [0b110, 0b110, 0, 0b11]);
        assert_eq!(played(&[Mark(3, 2)], true).pencil_marks(true)[3], 0b1);
    }
}

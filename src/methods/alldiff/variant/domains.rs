//! The masks while they are being narrowed, and the work that each change leaves to do.

use crate::model::{Contradiction, Peers};

pub type Narrowed = Result<(), Contradiction>;

/// What is still to do.
#[derive(Default)]
pub struct Agenda {
    /// A bit for each propagator that has a changed cell.
    pub due: Vec<u64>,
    /// Cells with one digit left, which their peers may still have.
    pub singles: Vec<usize>,
}

pub struct Domains<'a> {
    pub masks: &'a mut [u32],
    pub all_digits: u32,
    pub peers: &'a Peers,
    /// For each cell in turn, the bits of the propagators that read it.
    pub readers: &'a [u64],
    pub agenda: &'a mut Agenda,
}

impl Domains<'_> {
    /// Takes from a cell the digits that are not in `kept`.
    #[inline(always)]
    pub fn keep(&mut self, cell: usize, kept: u32) -> Narrowed {
        if self.masks[cell] & !kept == 0 {
            return Ok(());
        }
        self.masks[cell] &= kept;
        self.note(cell)
    }

    /// Puts what follows from a change to a cell on the agenda.
    #[inline]
    pub fn note(&mut self, cell: usize) -> Narrowed {
        let (mask, words) = (self.masks[cell], self.agenda.due.len());
        if mask == 0 {
            return Err(Contradiction);
        } else if is_single(mask) {
            self.agenda.singles.push(cell);
        }
        let readers = &self.readers[cell * words..][..words];
        self.agenda.due.iter_mut().zip(readers).for_each(|(due, readers)| *due |= readers);
        Ok(())
    }

    /// The digit stands in one of `places`, so it leaves each cell that sees them all.
    #[inline]
    pub fn claim(&mut self, places: &[usize], digit: u32) -> Narrowed {
        let (peers, mut result) = (self.peers, Ok(()));
        peers.each_seeing(places, |cell| result = result.and(self.keep(cell, !digit)));
        result
    }

    /// The digits that any of these cells may hold.
    #[inline]
    pub fn union(&self, cells: &[usize]) -> u32 {
        cells.iter().fold(0, |union, &cell| union | self.masks[cell])
    }
}

#[inline(always)]
pub fn is_single(mask: u32) -> bool {
    mask & mask.wrapping_sub(1) == 0
}

/// Each bit of a mask by itself, lowest first.
#[inline(always)]
pub fn bits(mut mask: u32) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let bit = mask & mask.wrapping_neg();
        mask ^= bit;
        (bit != 0).then_some(bit)
    })
}

pub fn holds(condition: bool) -> Narrowed {
    if condition { Ok(()) } else { Err(Contradiction) }
}

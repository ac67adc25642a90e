//! A board for any rules: a mask of digits for each cell, and a propagator for each constraint.

mod builder;
mod cage;
mod domains;
mod implied;
mod network;
mod propagator;
mod sum;

pub use network::Network;

use super::Board;
use crate::puzzle::Candidates;

#[derive(Clone)]
pub struct Variant<'a> {
    network: &'a Network,
    masks: Vec<u32>,
    /// The cells that have lost digits since the last propagation.
    changed: Vec<usize>,
    is_new: bool,
}

impl<'a> Variant<'a> {
    pub fn new(start: &Candidates, network: &'a Network) -> Self {
        Self { network, masks: start.masks().to_vec(), changed: Vec::new(), is_new: true }
    }

    pub fn masks(&self) -> &[u32] {
        &self.masks
    }
}

impl Board for Variant<'_> {
    fn patience(&self) -> u32 {
        self.network.patience()
    }

    fn propagate(&mut self) -> bool {
        let changed = (!std::mem::take(&mut self.is_new)).then_some(&self.changed[..]);
        let is_sound = self.network.propagate(&mut self.masks, changed).is_ok();
        self.changed.clear();
        is_sound
    }

    fn open_cell(&self) -> Option<usize> {
        self.network.hardest_cell(&self.masks)
    }

    fn mask(&self, cell: usize) -> u32 {
        self.masks[cell]
    }

    fn remove(&mut self, cell: usize, digits: u32) {
        self.masks[cell] &= !digits;
        self.changed.push(cell);
    }
}

//! Joins tiles that lie side by side into lattices, and lays a mesh over each.

use super::tiles::Tile;
use crate::vision::{
    bend::{self, Wish},
    geometry::{Perspective, Point, UNIT_SQUARE},
    mesh::Mesh,
    quantile,
};

/// A lattice is followed this many cells from its first tile.
const REACH: i32 = 20;

/// Tiles, each with its column and row.
pub struct Lattice {
    members: Vec<(Tile, [i32; 2])>,
    /// The distance between neighbours, as a multiple of a tile's side.
    spacing: f32,
}

/// Those of three tiles or more, with the most pixels first.
pub fn find(tiles: &[Tile]) -> Vec<Lattice> {
    let mut is_taken = vec![false; tiles.len()];
    let mut lattices = Vec::new();
    for seed in 0..tiles.len() {
        if !is_taken[seed] {
            lattices.extend(Lattice::grow(tiles, seed, &mut is_taken));
        }
    }
    let pixels = |lattice: &Lattice| lattice.members.iter().map(|m| m.0.side).sum::<f32>();
    lattices.sort_by(|a, b| pixels(b).total_cmp(&pixels(a)));
    lattices
}

/// A step in units of two axes.
fn in_axes(step: Point, [across, down]: [Point; 2]) -> Point {
    Point(step.cross(down), across.cross(step)) * across.cross(down).recip()
}

impl Lattice {
    fn grow(tiles: &[Tile], seed: usize, is_taken: &mut [bool]) -> Option<Self> {
        let (mut members, mut spacings) = (vec![(tiles[seed], [0, 0])], Vec::new());
        is_taken[seed] = true;
        let mut next = 0;
        while let Some(&(tile, [column, row])) = members.get(next) {
            next += 1;
            let axes = tile.axes();
            for (other, is_taken) in tiles.iter().zip(&mut *is_taken).filter(|pair| !*pair.1) {
                let Point(x, y) = in_axes(other.centre - tile.centre, axes);
                let (far, aside) = (x.abs().max(y.abs()), x.abs().min(y.abs()));
                if !(0.9..1.6).contains(&far) || aside > 0.2 {
                    continue;
                }
                let place = [column + (x / far).round() as i32, row + (y / far).round() as i32];
                let is_free = place.iter().all(|at| at.abs() <= REACH)
                    && members.iter().all(|member| member.1 != place);
                if let Some(other) = aligned(*other, axes).filter(|_| is_free) {
                    *is_taken = true;
                    members.push((other, place));
                    spacings.push(far);
                }
            }
        }
        spacings.sort_by(f32::total_cmp);
        let mut lattice = Self { members, spacing: *spacings.get(spacings.len() / 2)? };
        if lattice.members.len() < 3 {
            return None;
        }
        for _ in 0..3 {
            lattice.bridge_gaps(tiles, is_taken)?;
        }
        Some(lattice)
    }

    /// Takes in the tiles that lie where the lattice expects one, though they touch no member.
    fn bridge_gaps(&mut self, tiles: &[Tile], is_taken: &mut [bool]) -> Option<()> {
        let (view, [columns, rows]) = (self.view()?, self.extent());
        let widen = |[first, last]: [i32; 2]| (first - 3).max(-REACH)..=(last + 3).min(REACH);
        for place in widen(columns).flat_map(|x| widen(rows).map(move |y| [x, y])) {
            if self.members.iter().any(|member| member.1 == place) {
                continue;
            }
            let at = |x, y| view.apply(Point(place[0] as f32 + x, place[1] as f32 + y));
            let (middle, half) = (at(0.5, 0.5), 2.0 / self.spacing);
            let axes = [(at(1.0, 0.5) - middle) * half, (at(0.5, 1.0) - middle) * half];
            let fits = |(index, tile): (usize, &Tile)| {
                let is_near = (tile.centre - middle).length() < 0.25 * tile.side;
                Some((index, is_near.then(|| aligned(*tile, axes))??))
            };
            if let Some((index, tile)) = tiles.iter().enumerate().find_map(fits) {
                is_taken[index] = true;
                self.members.push((tile, place));
            }
        }
        Some(())
    }

    /// The first and last column, and the first and last row.
    fn extent(&self) -> [[i32; 2]; 2] {
        let along = |axis: usize| self.members.iter().map(move |member| member.1[axis]);
        [0, 1].map(|axis| [along(axis).fold(0, i32::min), along(axis).fold(0, i32::max)])
    }

    /// Where each member says that the four nodes around it are.
    fn nodes(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.members.iter().flat_map(move |&(tile, [column, row])| {
            let node = move |i: usize| tile.centre.towards(tile.corners[i], self.spacing);
            (0..4).map(move |i| (Point(column as f32, row as f32) + UNIT_SQUARE[i], node(i)))
        })
    }

    /// The perspective of most members. Some tiles are only part of a cell, or no cell at all.
    fn view(&self) -> Option<Perspective> {
        let mut view = Perspective::fit(self.nodes())?;
        for _ in 0..3 {
            let miss = |&(at, node): &(Point, Point)| (node - view.apply(at)).length();
            let most = 2.0 * quantile(self.nodes().map(|pair| miss(&pair)), 0.5) + 1.0;
            view = Perspective::fit(self.nodes().filter(|pair| miss(pair) < most))?;
        }
        Some(view)
    }

    /// A mesh with room for any grid that these tiles may be part of, and their cells in it.
    pub fn mesh(&self) -> Option<(Mesh, Vec<[usize; 2]>)> {
        let (view, extent) = (self.view()?, self.extent());
        let spans = extent.map(|[first, last]| last - first + 1);
        let size = if spans[0].max(spans[1]) > 9 { 16 } else { 9 };
        let margins = spans.map(|span| (size - span).clamp(1, 7) + 1);
        let origin = Point((extent[0][0] - margins[0]) as f32, (extent[1][0] - margins[1]) as f32);
        let [columns, rows] = [0, 1].map(|axis| (spans[axis] + 2 * margins[axis]) as usize);
        // The page may be curved, so the mesh bends towards the tiles.
        let [across, down] = [|miss: Point| miss.0, |miss: Point| miss.1].map(|part| {
            let wish = |(at, node)| Wish { at, value: part(node - view.apply(at)), weight: 0.6 };
            bend::fit(&self.nodes().map(wish).collect::<Vec<_>>(), self.members[0].0.side)
        });
        let place = |at: Point| view.apply(at) + Point(across(at), down(at));
        let mesh = Mesh::new(columns, rows, |at| place(at + origin));
        let cell = |at: [i32; 2]| [0, 1].map(|a| (at[a] - extent[a][0] + margins[a]) as usize);
        Some((mesh, self.members.iter().map(|member| cell(member.1)).collect()))
    }
}

/// The tile, starting from the corner that makes its axes like these, if there is one.
fn aligned(mut tile: Tile, axes: [Point; 2]) -> Option<Tile> {
    (0..4).find_map(|_| {
        tile.corners.rotate_left(1);
        let misses = tile.axes().into_iter().zip([Point(1.0, 0.0), Point(0.0, 1.0)]);
        let mut misses = misses.map(|(axis, unit)| (in_axes(axis, axes) - unit).length());
        misses.all(|miss| miss < 0.33).then_some(tile)
    })
}

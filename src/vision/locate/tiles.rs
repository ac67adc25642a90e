//! Finds every roughly square patch that lines or changes of shade enclose.
//!
//! No one threshold suits all pictures, or all parts of one, so the finds of several are pooled.

use crate::vision::{
    geometry::{Corners, Point, area, centre, clockwise, is_convex},
    pixels::{Plane, Pyramid},
};

/// A cell, a box, a whole grid, or just a button.
#[derive(Clone, Copy)]
pub struct Tile {
    pub corners: Corners,
    pub centre: Point,
    pub side: f32,
}

impl Tile {
    /// The mean of its horizontal edges, and of its vertical ones.
    pub fn axes(&self) -> [Point; 2] {
        let [a, b, c, d] = self.corners;
        [(b - a + c - d) * 0.5, (d - a + c - b) * 0.5]
    }
}

/// More than the cells of several of the largest grids. It bounds the work on a tiled wall.
const MOST: usize = 1500;

/// The tiles of a picture, largest first.
pub fn find(pyramid: &Pyramid) -> Vec<Tile> {
    let mut found = Vec::new();
    let is_small = |(_, plane): &(usize, &Plane)| plane.values.len() <= 1_400_000;
    for (level, plane) in pyramid.0.iter().enumerate().filter(is_small).take(2) {
        let (ground, soft) = (plane.blurred(4), plane.blurred(1));
        let tests = [(plane, 2.0), (plane, 9.0), (plane, -3.0), (&soft, 0.8), (&soft, -0.8)];
        for (detail, depth) in tests {
            // A wall is darker than its surroundings by `depth`, or lighter if that is negative.
            let pairs = ground.values.iter().zip(&detail.values);
            let open: Vec<bool> = pairs.map(|(ground, own)| (ground - own) / depth < 1.0).collect();
            let regions = regions(&open, plane.width);
            found.extend(regions.iter().filter_map(|rows| square(rows, (1 << level) as f32)));
        }
    }
    found.sort_by(|a, b| b.side.total_cmp(&a.side));
    let mut tiles: Vec<Tile> = Vec::new();
    for tile in found {
        let is_same = |other: &Tile| {
            other.side < 1.6 * tile.side && (other.centre - tile.centre).length() < 0.3 * other.side
        };
        if tiles.len() < MOST && !tiles.iter().any(is_same) {
            tiles.push(tile);
        }
    }
    tiles
}

/// The open pixels of row `y` from `left` up to `right`.
#[derive(Clone, Copy)]
struct Stretch {
    y: usize,
    left: usize,
    right: usize,
}

/// Each connected region as one stretch for each of its rows, which fills its holes.
fn regions(open: &[bool], width: usize) -> Vec<Vec<Stretch>> {
    fn root(parents: &mut [usize], mut index: usize) -> usize {
        while parents[index] != index {
            parents[index] = parents[parents[index]];
            index = parents[index];
        }
        index
    }
    let (mut stretches, mut parents, mut above) = (Vec::<Stretch>::new(), Vec::new(), 0);
    for (y, row) in open.chunks(width).enumerate() {
        let (first, mut right) = (stretches.len(), 0);
        while let Some(gap) = row[right..].iter().position(|&is_open| is_open) {
            let left = right + gap;
            right = left + row[left..].iter().take_while(|&&is_open| is_open).count();
            parents.push(stretches.len());
            while above < first && stretches[above].right <= left {
                above += 1;
            }
            for other in (above..first).take_while(|&other| stretches[other].left < right) {
                let (a, b) = (root(&mut parents, other), root(&mut parents, stretches.len()));
                parents[a.max(b)] = a.min(b);
            }
            stretches.push(Stretch { y, left, right });
        }
        above = first;
    }
    // A region's root is its first stretch, so it is met before the others.
    let (mut regions, mut slots) = (Vec::<Vec<Stretch>>::new(), vec![usize::MAX; stretches.len()]);
    let mut bottoms = vec![0; stretches.len()];
    for (index, stretch) in stretches.iter().enumerate() {
        bottoms[root(&mut parents, index)] = stretch.y;
    }
    for (index, &stretch) in stretches.iter().enumerate() {
        let first = root(&mut parents, index);
        if first == index && bottoms[index] >= stretch.y + 7 {
            slots[index] = regions.len();
            regions.push(Vec::new());
        }
        let Some(rows) = regions.get_mut(slots[first]) else { continue };
        match rows.last_mut() {
            Some(last) if last.y == stretch.y => last.right = stretch.right,
            _ => rows.push(stretch),
        }
    }
    regions
}

/// The region as a tile, if its four farthest points span nearly all of it and no more.
fn square(rows: &[Stretch], scale: f32) -> Option<Tile> {
    let filled = rows.iter().map(|row| row.right - row.left).sum::<usize>() as f32;
    let ends = |row: &Stretch| [row.left, row.right].map(|x| Point(x as f32, row.y as f32 + 0.5));
    let points: Vec<Point> = rows.iter().flat_map(ends).collect();
    let farthest = |measure: &dyn Fn(Point) -> f32| {
        points.iter().map(|&p| (measure(p), p)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|far| far.1)
    };
    let middle =
        points.iter().fold(Point::default(), |sum, &p| sum + p) * (1.0 / points.len() as f32);
    let a = farthest(&|p| (p - middle).length())?;
    let c = farthest(&|p| (p - a).length())?;
    let (b, d) = (farthest(&|p| (p - a).cross(c - a))?, farthest(&|p| (c - a).cross(p - a))?);
    let corners = clockwise([a, b, c, d]);
    let sides = [0, 1, 2, 3].map(|i| (corners[(i + 1) % 4] - corners[i]).length());
    let is_alike = |a: f32, b: f32, ratio: f32| a < ratio * b && b < ratio * a;
    let is_square = is_convex(corners)
        && (0.88..1.3).contains(&(filled / area(corners)))
        && is_alike(sides[0], sides[2], 1.3)
        && is_alike(sides[1], sides[3], 1.3)
        && is_alike(sides[0] + sides[2], sides[1] + sides[3], 1.9)
        && area(corners) > 0.75 * sides[0] * sides[1];
    let corners = corners.map(|corner| corner * scale);
    is_square.then(|| Tile { corners, centre: centre(corners), side: filled.sqrt() * scale })
}

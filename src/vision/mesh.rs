//! Where the lines of a grid cross in a picture. A mesh can bend with the page.

use super::geometry::{Corners, Perspective, Point, UNIT_SQUARE, area, is_convex};

#[derive(Clone, Debug)]
pub struct Mesh {
    pub columns: usize,
    pub rows: usize,
    /// Row by row, one more each way than there are cells.
    pub nodes: Vec<Point>,
}

impl Mesh {
    /// With the node of each column and row where `place` puts it.
    pub fn new(columns: usize, rows: usize, place: impl Fn(Point) -> Point) -> Self {
        let node = |i| place(Point((i % (columns + 1)) as f32, (i / (columns + 1)) as f32));
        Self { columns, rows, nodes: (0..(columns + 1) * (rows + 1)).map(node).collect() }
    }

    /// A flat grid of `size` by `size` cells, if these can be its corners.
    pub fn flat(corners: Corners, size: usize) -> Option<Self> {
        let view = Perspective::fit(UNIT_SQUARE.into_iter().zip(corners))?;
        is_convex(corners).then(|| Self::new(size, size, |at| view.apply(at * (1.0 / size as f32))))
    }

    pub fn index(&self, column: usize, row: usize) -> usize {
        row * (self.columns + 1) + column
    }

    /// The point that lies so many cells across and down.
    pub fn at(&self, Point(x, y): Point) -> Point {
        let (column, row) = ((x as usize).min(self.columns - 1), (y as usize).min(self.rows - 1));
        let along = |row| {
            let left = self.index(column, row);
            self.nodes[left].towards(self.nodes[left + 1], x - column as f32)
        };
        along(row).towards(along(row + 1), y - row as f32)
    }

    /// The middle of a cell, in cells.
    pub fn middle(&self, cell: usize) -> Point {
        Point((cell % self.columns) as f32 + 0.5, (cell / self.columns) as f32 + 0.5)
    }

    pub fn corners(&self) -> Corners {
        UNIT_SQUARE.map(|Point(x, y)| self.at(Point(x * self.columns as f32, y * self.rows as f32)))
    }

    /// The mean side of a cell, in pixels.
    pub fn pitch(&self) -> f32 {
        (area(self.corners()).abs() / (self.columns * self.rows) as f32).sqrt()
    }

    /// The square of `size` cells that starts at this column and row.
    pub fn window(&self, column: usize, row: usize, size: usize) -> Self {
        Self::new(size, size, |at| self.at(at + Point(column as f32, row as f32)))
    }

    /// The same mesh, starting from its next corner.
    pub fn turned(&self) -> Self {
        Self::new(self.rows, self.columns, |Point(x, y)| self.at(Point(self.columns as f32 - y, x)))
    }
}

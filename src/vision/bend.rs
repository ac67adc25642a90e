//! A smooth surface through measurements of which some are wrong: how a curved page shifts a grid.

use super::{
    geometry::{Point, solve},
    quantile,
};

/// The powers of x and y in a polynomial of the fourth degree.
const TERMS: usize = 15;

/// That the surface has this value at this place, counted in cells.
#[derive(Clone, Copy)]
pub struct Wish {
    pub at: Point,
    pub value: f32,
    pub weight: f32,
}

/// The surface that grants most wishes. `unit` is the value that stands for one cell.
pub fn fit(wishes: &[Wish], unit: f32) -> impl Fn(Point) -> f32 + use<> {
    let range = |axis: fn(Point) -> f32| {
        let strong = || wishes.iter().filter(|wish| wish.weight > 0.5).map(|wish| axis(wish.at));
        (quantile(strong(), 0.02), quantile(strong(), 0.98))
    };
    let ranges = [range(|at| at.0), range(|at| at.1)];
    let terms = move |Point(x, y): Point| -> [f64; TERMS] {
        // A polynomial runs wild beyond its data, so there it is held level.
        let [x, y] = [(x, ranges[0]), (y, ranges[1])].map(|(at, (low, high))| {
            f64::from(((2.0 * at - low - high) / (high - low).max(6.0)).clamp(-1.2, 1.2))
        });
        let (xx, xy, yy) = (x * x, x * y, y * y);
        [
            1.,
            x,
            y,
            xx,
            xy,
            yy,
            xx * x,
            xx * y,
            x * yy,
            yy * y,
            xx * xx,
            xx * xy,
            xx * yy,
            xy * yy,
            yy * yy,
        ]
    };
    let height = |terms: &[f64; TERMS], factors: &[f64; TERMS]| {
        terms.iter().zip(factors).map(|(term, factor)| term * factor).sum::<f64>() as f32
    };
    let rows: Vec<_> =
        wishes.iter().filter(|w| w.weight > 0.02).map(|w| (terms(w.at), w)).collect();
    let mut factors = [0.0; TERMS];
    // Each round is less stiff, and forgives smaller misses.
    for (stiffness, tolerance) in [(30.0, 0.3), (10.0, 0.12), (1.0, 0.07), (0.3, 0.05)] {
        let (mut matrix, mut side) = ([[0.0; TERMS]; TERMS], [0.0; TERMS]);
        (0..TERMS).for_each(|i| matrix[i][i] = if i < 3 { 0.05 } else { stiffness });
        for (terms, wish) in &rows {
            let miss = (wish.value - height(terms, &factors)) / (tolerance * unit);
            let weight = f64::from(wish.weight / (1.0 + miss * miss).powi(2));
            for i in 0..TERMS {
                side[i] += weight * terms[i] * f64::from(wish.value);
                (0..TERMS).for_each(|j| matrix[i][j] += weight * terms[i] * terms[j]);
            }
        }
        factors = solve(matrix, side).unwrap_or(factors);
    }
    move |at| height(&terms(at), &factors)
}

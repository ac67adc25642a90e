//! A picture in colour, and its brightness at every scale.

use super::geometry::Point;

/// Red, green and blue, row by row.
pub struct Pixels {
    pub width: usize,
    pub height: usize,
    colours: Vec<[u8; 3]>,
}

impl Pixels {
    /// From rows of red, green, blue and alpha. It is `None` if they do not fill the size.
    ///
    /// What is transparent becomes white, or black if all that is drawn on it is light.
    pub fn from_rgba(width: usize, height: usize, bytes: &[u8]) -> Option<Self> {
        let pixels = bytes.as_chunks::<4>().0;
        if pixels.is_empty() || width.checked_mul(height) != Some(pixels.len()) {
            return None;
        }
        let is_dark = |pixel: &[u8; 4]| pixel[3] > 127 && pixel[1] < 128;
        let ground = if pixels.iter().any(is_dark) { 255 } else { 0 };
        let flatten = |&[red, green, blue, alpha]: &[u8; 4]| match u32::from(alpha) {
            255 => [red, green, blue],
            alpha => [red, green, blue]
                .map(|value| ((u32::from(value) * alpha + ground * (255 - alpha)) / 255) as u8),
        };
        Some(Self { width, height, colours: pixels.iter().map(flatten).collect() })
    }

    /// The mean colour of a square of side `reach`. Beyond the edge it repeats the edge.
    pub fn around(&self, Point(x, y): Point, reach: f32) -> [f32; 3] {
        let mut sum = [0.0; 3];
        let mut add = |x: f32, y: f32, share: f32| {
            let (x, y) = ((x as usize).min(self.width - 1), (y as usize).min(self.height - 1));
            let colour = self.colours[y * self.width + x];
            (0..3).for_each(|channel| sum[channel] += share * f32::from(colour[channel]));
        };
        if reach < 1.8 {
            let (x, y) = ((x - 0.5).max(0.0), (y - 0.5).max(0.0));
            let (across, down) = (x - x as u32 as f32, y - y as u32 as f32);
            add(x, y, (1.0 - across) * (1.0 - down));
            add(x + 1.0, y, across * (1.0 - down));
            add(x, y + 1.0, (1.0 - across) * down);
            add(x + 1.0, y + 1.0, across * down);
        } else {
            let count = ((reach + 0.5) as usize).min(4);
            let (step, share) = (reach / count as f32, ((count * count) as f32).recip());
            let offset = |index: usize| (index as f32 + 0.5) * step - reach / 2.0;
            for row in 0..count {
                (0..count).for_each(|column| add(x + offset(column), y + offset(row), share));
            }
        }
        sum
    }
}

pub fn brightness([red, green, blue]: [f32; 3]) -> f32 {
    0.3 * red + 0.59 * green + 0.11 * blue
}

/// Brightness from 0 to 255, row by row.
#[derive(Clone)]
pub struct Plane {
    pub width: usize,
    pub height: usize,
    pub values: Vec<f32>,
}

impl Plane {
    fn halved(&self) -> Self {
        let (width, height) = (self.width / 2, self.height / 2);
        let mut values = Vec::with_capacity(width * height);
        for rows in self.values.chunks_exact(2 * self.width) {
            let (upper, lower) = rows.split_at(self.width);
            let pairs = upper.as_chunks::<2>().0.iter().zip(lower.as_chunks::<2>().0);
            values.extend(pairs.map(|([a, b], [c, d])| (a + b + c + d) / 4.0));
        }
        Self { width, height, values }
    }

    /// Each value as the mean of the square that reaches `radius` around it.
    pub fn blurred(&self, radius: usize) -> Self {
        let (width, height) = (self.width, self.height);
        let row = |y: usize| &self.values[y.min(height - 1) * width..][..width];
        let mut columns = vec![0.0; width];
        for y in 0..=2 * radius {
            columns.iter_mut().zip(row(y.saturating_sub(radius))).for_each(|(sum, v)| *sum += v);
        }
        let share = ((2 * radius + 1).pow(2) as f32).recip();
        let mut values = Vec::with_capacity(self.values.len());
        for y in 0..height {
            let column = |x: usize| columns[x.min(width - 1)];
            let mut sum: f32 = (0..=2 * radius).map(|x| column(x.saturating_sub(radius))).sum();
            for x in 0..width {
                values.push(sum * share);
                sum += column(x + radius + 1) - column(x.saturating_sub(radius));
            }
            let changes = row(y + radius + 1).iter().zip(row(y.saturating_sub(radius)));
            columns.iter_mut().zip(changes).for_each(|(sum, (new, old))| *sum += new - old);
        }
        Self { width, height, values }
    }

    /// Between pixels it blends them, and beyond the edge it repeats the edge.
    fn at(&self, Point(x, y): Point) -> f32 {
        let split = |at: f32, length: usize| {
            let at = (at - 0.5).clamp(0.0, (length - 1) as f32);
            (at as usize, (at as usize + 1).min(length - 1), at - at as u32 as f32)
        };
        let ((left, right, across), (top, bottom, down)) =
            (split(x, self.width), split(y, self.height));
        let row = |y: usize| {
            let (a, b) = (self.values[y * self.width + left], self.values[y * self.width + right]);
            a + (b - a) * across
        };
        row(top) * (1.0 - down) + row(bottom) * down
    }
}

/// A picture's brightness, then the same at half the size, and so on.
pub struct Pyramid(pub Vec<Plane>);

impl Pyramid {
    pub fn of(pixels: &Pixels) -> Self {
        let values = pixels.colours.iter().map(|rgb| brightness(rgb.map(f32::from))).collect();
        let first = Plane { width: pixels.width, height: pixels.height, values };
        let next = |last: &Plane| (last.width.min(last.height) >= 32).then(|| last.halved());
        Self(std::iter::successors(Some(first), next).collect())
    }

    /// Gives the brightness at points that lie `step` pixels apart, missing nothing between them.
    pub fn sampler(&self, step: f32) -> impl Fn(Point) -> f32 + '_ {
        let level = (((1.2 * step) as u32).max(1).ilog2() as usize).min(self.0.len() - 1);
        let (plane, scale) = (&self.0[level], ((1 << level) as f32).recip());
        move |point| plane.at(point * scale)
    }

    /// Whether a point is in the picture, or within `margin` of it.
    pub fn holds(&self, Point(x, y): Point, margin: f32) -> bool {
        let within = |at: f32, length: usize| (-margin..=length as f32 + margin).contains(&at);
        within(x, self.0[0].width) && within(y, self.0[0].height)
    }
}

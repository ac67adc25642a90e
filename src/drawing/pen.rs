//! The picture of each kind of rule.

use super::{
    mark::{Depth, Figure, Mark, Tone},
    outline::outline,
    spot::{Spot, chevron, distance, towards},
};
use crate::puzzle::{Kind, Rule, Rules, Shape, digits_in};

/// The width of a fine line.
const FINE: f32 = 0.025;
/// The width of a figure, as a share of its label's size.
const FIGURE: f32 = 0.62;

/// Draws the rule at `index`.
pub struct Pen<'a> {
    pub shape: Shape,
    pub rules: &'a Rules,
    pub index: usize,
    pub marks: &'a mut Vec<Mark>,
}

impl Pen<'_> {
    pub fn draw(&mut self) {
        use Kind::*;
        let rule = &self.rules[self.index];
        let (cells, value) = (&rule.cells[..], rule.number());
        let path: Vec<Spot> = cells.iter().map(|&cell| self.centre(cell)).collect();
        let ends = || [path[0], path[path.len() - 1]];
        match rule.kind {
            Region | NoBoxes | AntiKnight | AntiKing | Disjoint => {}
            NonConsecutive | NegativeRatio | NegativeXv => {}
            Diagonal => {
                let [a, b] = ends();
                let reach = -std::f32::consts::FRAC_1_SQRT_2;
                let corners = [towards(a, b, reach), towards(b, a, reach)];
                self.add(Depth::ThinLine, Tone::Blue, Figure::line(corners, 0.05));
            }
            ExtraRegion => self.shade(cells),
            Windoku => self.shape.windows().into_iter().for_each(|window| self.shade(&window)),
            Killer | KillerNoSum | Sum => self.cage(rule),
            Thermo => {
                self.add(
                    Depth::WideLine,
                    Tone::Grey,
                    Figure::Disc { centre: path[0], radius: 0.39 },
                );
                self.add(Depth::WideLine, Tone::Grey, Figure::line(path, 0.28));
            }
            Arrow => self.arrow(&path[..1], &path[1..]),
            Pill => self.arrow(&path[..value as usize], &path[value as usize..]),
            Between => {
                ends().into_iter().for_each(|end| self.ring(&[end]));
                self.add(Depth::ThinLine, Tone::Slate, Figure::line(path, 0.07));
            }
            // The letters tell these apart without their colours.
            Whisper => self.ribbon(path, Tone::Green, 0.2, format!("≥{value}")),
            Renban => self.ribbon(path, Tone::Purple, 0.3, "R".into()),
            Palindrome => self.ribbon(path, Tone::Grey, 0.2, "P".into()),
            Greater | Difference | Ratio | Xv => self.sign(rule, ends()),
            OddEven if value == 1 => {
                self.add(Depth::Ground, Tone::Grey, Figure::Disc { centre: path[0], radius: 0.39 });
            }
            OddEven => self.add(Depth::Ground, Tone::Grey, Figure::block(path[0], [0.74; 2])),
            Candidates => {
                let digits: Vec<_> = digits_in(value).map(|digit| digit.to_string()).collect();
                let text = digits.join(if self.shape.size() > 9 { " " } else { "" });
                let size = (0.9 / FIGURE / text.len() as f32).min(0.2);
                self.label([path[0][0], path[0][1] + 0.36], size, Tone::Ink, text);
            }
            Sandwich => {
                self.label(towards(path[0], path[1], -0.88), 0.42, Tone::Ink, value.to_string())
            }
            LittleKiller => self.little_killer(&path, value),
        }
    }

    fn centre(&self, cell: usize) -> Spot {
        [cell % self.shape.size(), cell / self.shape.size()].map(|index| index as f32 + 0.5)
    }

    fn add(&mut self, depth: Depth, tone: Tone, figure: Figure) {
        self.marks.push(Mark { rule: Some(self.index), depth, tone, figure });
    }

    fn label(&mut self, centre: Spot, size: f32, tone: Tone, text: String) {
        self.add(Depth::Sign, tone, Figure::Label { centre, size, text });
    }

    /// A label that blanks out the lines behind it.
    fn tag(&mut self, centre: Spot, size: f32, text: String) {
        let width = FIGURE * size * text.chars().count() as f32;
        self.add(Depth::Sign, Tone::Paper, Figure::block(centre, [width + 0.04, 0.92 * size]));
        self.label(centre, size, Tone::Ink, text);
    }

    /// The outline tells two regions apart where they touch.
    fn shade(&mut self, cells: &[usize]) {
        for &cell in cells {
            self.add(Depth::Ground, Tone::Wash, Figure::block(self.centre(cell), [1.0; 2]));
        }
        for points in outline(self.shape, cells, 0.05) {
            self.add(Depth::ThinLine, Tone::Blue, Figure::line(points, FINE));
        }
    }

    /// A cage that overlaps earlier ones lies further in, and its sum stands beside theirs.
    fn cage(&mut self, cage: &Rule) {
        const SIZE: f32 = 0.27;
        let width = |sum: u32| FIGURE * SIZE * sum.to_string().len() as f32;
        let overlapped = self.rules[..self.index].iter().filter(|other| {
            other.kind.is_cage() && other.cells.iter().any(|cell| cage.cells.contains(cell))
        });
        let inset = 0.09 + 0.06 * overlapped.clone().count().min(2) as f32;
        let beside = overlapped.filter(|other| other.cells[0] == cage.cells[0]);
        let taken: f32 = beside.filter_map(|other| Some(width(other.value?) + 0.1)).sum();
        for points in outline(self.shape, &cage.cells, inset) {
            let line = Figure::Line { points, width: FINE, is_dashed: cage.kind != Kind::Sum };
            self.add(Depth::Outline, Tone::Ink, line);
        }
        if let Some(sum) = cage.value {
            let [x, y] = self.centre(cage.cells[0]);
            self.tag(
                [x - 0.44 + taken.min(0.5) + width(sum) / 2.0, y - 0.33],
                SIZE,
                sum.to_string(),
            );
        }
    }

    /// A circle around one cell, or a pill around several.
    fn ring(&mut self, cells: &[Spot]) {
        for (tone, radius) in [(Tone::Slate, 0.42), (Tone::Paper, 0.37)] {
            let figure = match *cells {
                [centre] => Figure::Disc { centre, radius },
                _ => Figure::line(cells, 2.0 * radius),
            };
            self.add(Depth::Ring, tone, figure);
        }
    }

    fn arrow(&mut self, ring: &[Spot], shaft: &[Spot]) {
        let nearer =
            |a: &&Spot, b: &&Spot| distance(**a, shaft[0]).total_cmp(&distance(**b, shaft[0]));
        let mut points: Vec<_> =
            ring.iter().min_by(nearer).into_iter().chain(shaft).copied().collect();
        // The head stands beyond the last digit.
        let (last, before) = (points[points.len() - 1], points[points.len() - 2]);
        let tip = towards(last, before, -0.36);
        points.push(tip);
        self.add(Depth::ThinLine, Tone::Slate, Figure::line(points, 0.05));
        self.add(Depth::ThinLine, Tone::Slate, Figure::line(chevron(tip, last, 0.15), 0.05));
        self.ring(ring);
    }

    fn ribbon(&mut self, path: Vec<Spot>, tone: Tone, width: f32, text: String) {
        let beside = path
            .get(1)
            .map_or([path[0][0], path[0][1] + 0.36], |&next| towards(path[0], next, 0.38));
        let points = if path.len() > 1 { path } else { vec![path[0], beside] };
        self.add(Depth::WideLine, tone, Figure::line(points, width));
        self.label(beside, 0.18, Tone::Ink, text);
    }

    /// What stands between two cells. A line joins them if they are not neighbours.
    fn sign(&mut self, rule: &Rule, [first, second]: [Spot; 2]) {
        let (apart, value) = (distance(first, second), rule.number());
        let centre = towards(first, second, apart / 2.0);
        if apart > 1.1 {
            self.add(Depth::ThinLine, Tone::Slate, Figure::line([first, second], FINE));
        }
        let (fill, text, usual) = match rule.kind {
            Kind::Xv => return self.tag(centre, 0.34, if value == 5 { "V" } else { "X" }.into()),
            Kind::Greater => {
                let points = chevron(towards(centre, second, 0.07), first, 0.14);
                self.add(Depth::Sign, Tone::Paper, Figure::Disc { centre, radius: 0.17 });
                return self.add(Depth::Sign, Tone::Ink, Figure::line(points, 0.045));
            }
            Kind::Difference => (Tone::White, Tone::Black, 1),
            _ => (Tone::Black, Tone::White, 2),
        };
        let radius = if value == usual { 0.13 } else { 0.17 };
        self.add(Depth::Sign, Tone::Ink, Figure::Disc { centre, radius });
        self.add(Depth::Sign, fill, Figure::Disc { centre, radius: radius - FINE });
        if value != usual {
            self.label(centre, 0.22, text, value.to_string());
        }
    }

    fn little_killer(&mut self, path: &[Spot], sum: u32) {
        let first @ [x, y] = path[0];
        // A corner alone is crossed from above or below.
        let out = |at: f32| if at < 1.0 { -1.0 } else { 1.0 };
        let next = path.get(1).copied().unwrap_or([x + out(x), y - out(y)]);
        let [tip, tail, label] = [-0.76, -1.02, -1.38].map(|reach| towards(first, next, reach));
        self.add(Depth::Sign, Tone::Ink, Figure::line([tail, tip], 0.035));
        self.add(Depth::Sign, Tone::Ink, Figure::line(chevron(tip, tail, 0.09), 0.035));
        self.label(label, 0.38, Tone::Ink, sum.to_string());
    }
}

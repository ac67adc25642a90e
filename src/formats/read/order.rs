//! In which order a list gives the row, the column and the digit of a clue.

/// One of the three numbers of a clue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis {
    Row,
    Column,
    Digit,
}

impl Axis {
    /// The axis that a word names.
    pub fn named(word: &str) -> Option<Self> {
        const NAMES: [(Axis, &str); 3] = [
            (Axis::Row, "r y row rows zeile ligne fila riga rij"),
            (Axis::Column, "c x col cols column columns spalte colonne columna colonna kolom"),
            (
                Axis::Digit,
                "d v n val vals value values digit digits num number numbers wert valeur valor",
            ),
        ];
        let is_named = |names: &str| names.split(' ').any(|name| name.eq_ignore_ascii_case(word));
        NAMES.iter().find(|(_, names)| is_named(names)).map(|(axis, _)| *axis)
    }

    pub fn noun(self) -> &'static str {
        ["row", "column", "digit"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Order(pub [Axis; 3]);

impl Order {
    pub const USUAL: Self = Self([Axis::Row, Axis::Column, Axis::Digit]);
    /// The orders to try when the usual one clashes. The rest only turn these grids over.
    pub const OTHERS: [Self; 2] = [
        Self([Axis::Digit, Axis::Row, Axis::Column]),
        Self([Axis::Row, Axis::Digit, Axis::Column]),
    ];

    /// The order of three different axes, of which one may go unnamed.
    pub fn of(axes: [Option<Axis>; 3]) -> Option<Self> {
        let mut unnamed = Self::USUAL.0.into_iter().filter(|axis| !axes.contains(&Some(*axis)));
        let missing = unnamed.next();
        let [a, b, c] = axes.map(|axis| axis.or(missing));
        let (a, b, c) = (a?, b?, c?);
        (a != b && b != c && a != c).then_some(Self([a, b, c]))
    }

    /// The order that a heading or a comment gives, as `col,row,value` or `x[d,r,c]` do.
    pub fn stated(text: &str) -> Option<Self> {
        let is_filler = |word: &&str| {
            ["", "and", "index", "idx", "id"].iter().any(|idle| idle.eq_ignore_ascii_case(word))
        };
        let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !is_filler(w));
        let words: Vec<&str> = words.take(40).collect();
        let says = |three: &[&str], word: &str| three.iter().any(|w| w.eq_ignore_ascii_case(word));
        words.windows(3).rev().find_map(|three| {
            // Without `y`, `x` is the name of a variable.
            let axes = [Axis::named(three[0])?, Axis::named(three[1])?, Axis::named(three[2])?];
            Self::of(axes.map(Some)).filter(|_| says(three, "x") == says(three, "y"))
        })
    }

    /// Three items in this order, put as row, column and digit.
    pub fn sort<T: Copy>(self, items: [T; 3]) -> [T; 3] {
        let mut sorted = items;
        self.0.into_iter().zip(items).for_each(|(axis, item)| sorted[axis as usize] = item);
        sorted
    }

    pub fn words(self) -> String {
        self.0.map(Axis::noun).join(", ")
    }
}

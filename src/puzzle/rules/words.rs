//! Rules in words.

use super::{Kind, Rule};
use crate::puzzle::{Shape, digits_in};

impl Rule {
    /// What to call it in a sentence, such as "the 15 cage at r1c2".
    pub fn title(&self, shape: Shape) -> String {
        use Kind::*;
        let (noun, value, n) = (self.kind.noun(), self.number(), shape.size());
        let at = |place: usize| shape.cell_name(self.cells[place]);
        match self.kind {
            kind if kind.is_global() => format!("the {noun}"),
            Killer | Sum => format!("the {value} cage at {}", at(0)),
            Diagonal => format!("the diagonal from {} to {}", at(0), at(n - 1)),
            Xv => format!(
                "the {} between {} and {}",
                if value == 5 { 'V' } else { 'X' },
                at(0),
                at(1)
            ),
            Greater | Difference | Ratio => format!("the {noun} between {} and {}", at(0), at(1)),
            OddEven => format!("the {} mark at {}", parity(value), at(0)),
            LittleKiller => format!("the {value} {noun} from {}", at(0)),
            Sandwich if self.cells[1] == self.cells[0] + 1 => {
                format!("the {value} {noun} in row {}", self.cells[0] / n + 1)
            }
            Sandwich => format!("the {value} {noun} in column {}", self.cells[0] + 1),
            Thermo | Arrow | Pill | Whisper | Renban | Palindrome | Between => {
                format!("the {noun} from {} to {}", at(0), at(self.cells.len() - 1))
            }
            _ => format!("the {noun} at {}", at(0)),
        }
    }

    /// What it asks, as a sentence with no full stop.
    pub fn meaning(&self, shape: Shape) -> String {
        use Kind::*;
        let (value, n) = (self.number(), shape.size());
        let at = |place: usize| shape.cell_name(self.cells[place]);
        match self.kind {
            Region | Diagonal | ExtraRegion | KillerNoSum => "No digit repeats in it".into(),
            NoBoxes => "Digits may repeat in a box".into(),
            AntiKnight => "Cells a knight’s move apart hold different digits".into(),
            AntiKing => "Cells a king’s move apart hold different digits".into(),
            Disjoint => "Cells at the same place in their boxes hold different digits".into(),
            Windoku => "No digit repeats in a window".into(),
            Killer => format!("Its digits add to {value}, and none repeats"),
            Sum | LittleKiller => format!("Its digits add to {value}; it does not forbid repeats"),
            Thermo => "Its digits rise from the bulb".into(),
            Greater => format!("{} is greater than {}", at(0), at(1)),
            Arrow => "The digits on the shaft add to the digit in the circle".into(),
            Pill => format!("The digits on the shaft add to the {value}-digit number in the pill"),
            Difference => format!("The two digits differ by {value}"),
            Ratio => format!("One digit is {value} times the other"),
            NonConsecutive if self.value.is_some() => "Neighbours never differ by 1".into(),
            NonConsecutive => "Neighbours with no dot between them do not differ by 1".into(),
            NegativeRatio => {
                "Neighbours with no dot between them are not in a black dot’s ratio".into()
            }
            Xv => format!("The two digits add to {value}"),
            NegativeXv => "Neighbours with no X or V between them add to neither 5 nor 10".into(),
            OddEven => format!("The digit is {}", parity(value)),
            Candidates => {
                let digits: Vec<_> = digits_in(value).map(|digit| digit.to_string()).collect();
                format!("The digit is one of {}", digits.join(", "))
            }
            Sandwich => format!("The digits between the 1 and the {n} add to {value}"),
            Whisper => format!("Digits next to each other on it differ by at least {value}"),
            Renban => "Its digits form one run, in any order and with no repeat".into(),
            Palindrome => "It reads the same from both ends".into(),
            Between => "The digits on it lie strictly between those at its ends".into(),
        }
    }
}

fn parity(value: u32) -> &'static str {
    if value == 1 { "odd" } else { "even" }
}

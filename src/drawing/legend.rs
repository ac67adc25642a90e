//! What the pictures mean, and the rules that have none.

use crate::puzzle::{Kind, Rule, Rules, Shape};

/// One sentence for each kind of rule in a puzzle.
pub fn legend(shape: Shape, rules: &Rules) -> Vec<String> {
    let sentence = |rule: &Rule| match rule.kind {
        Kind::NonConsecutive => format!("{}.", rule.meaning(shape)),
        kind => explanation(kind, shape),
    };
    Kind::all().filter_map(|kind| rules.of_kind(kind).next()).map(sentence).collect()
}

/// What a kind of rule asks of a player who sees its picture.
pub fn explanation(kind: Kind, shape: Shape) -> String {
    use Kind::*;
    let text = match kind {
        NoBoxes | AntiKnight | AntiKing | Disjoint | NonConsecutive | NegativeRatio
        | NegativeXv => {
            return format!("{}.", Rule::global(kind).meaning(shape));
        }
        Sandwich => {
            return format!(
                "A number beside a row or column is the sum of the digits between its 1 and its {}.",
                shape.size()
            );
        }
        Region => "Regions with thick borders replace the boxes.",
        Diagonal => "No digit repeats on a marked diagonal.",
        ExtraRegion => "No digit repeats in a shaded region.",
        Windoku => "No digit repeats in a shaded window.",
        Killer => "The digits in a dashed cage add to its number, and none repeats.",
        KillerNoSum => "No digit repeats in a dashed cage with no number.",
        Sum => "The digits in a solid cage add to its number, and may repeat.",
        Thermo => "The digits on a thermometer rise from its bulb.",
        Greater => "A sign between two cells points at the smaller digit.",
        Arrow => "The digits on an arrow add to the digit in its circle.",
        Pill => "The digits on an arrow add to the number in its pill.",
        Difference => "The digits at a white dot differ by 1, or by its number.",
        Ratio => "At a black dot one digit is twice the other, or its number times the other.",
        Xv => "The digits at an X add to 10, and those at a V to 5.",
        OddEven => "A grey circle holds an odd digit, and a grey square an even one.",
        Candidates => "A cell with a list of digits holds one of them.",
        LittleKiller => "A number with an arrow is the sum of the diagonal that it points along.",
        Whisper => "Neighbours on a green line differ by at least its number.",
        Renban => "The digits on a purple line, marked R, form one run in any order.",
        Palindrome => "A grey line marked P reads the same from both ends.",
        Between => "The digits on a line between two circles lie strictly between theirs.",
    };
    text.into()
}

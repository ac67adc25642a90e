//! How digits are written for a person. Inside, they are always 1 to N.

use serde::{Deserialize, Serialize};

/// An alphabet for the digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbols {
    /// `1`-`9`, then `A` for 10.
    #[default]
    Standard,
    /// `0` for 1, as in hexadecimal.
    FromZero,
    /// `A` for 1.
    Letters,
    /// Decimal numbers.
    Numbers,
}

impl Symbols {
    pub const ALL: [Self; 4] = [Self::Standard, Self::FromZero, Self::Letters, Self::Numbers];

    /// The symbol of a digit, and nothing for 0.
    pub fn show(self, digit: u8) -> String {
        match (self, digit) {
            (_, 0) => String::new(),
            (Self::Numbers, _) => digit.to_string(),
            _ => char::from(self.alphabet()[usize::from(digit) - 1]).into(),
        }
    }

    /// The digit that one character stands for, in either letter case.
    pub fn digit(self, symbol: char) -> Option<u8> {
        let symbol = u8::try_from(symbol.to_ascii_uppercase()).ok()?;
        self.alphabet().iter().position(|&known| known == symbol).map(|index| index as u8 + 1)
    }

    fn alphabet(self) -> &'static [u8] {
        match self {
            Self::Standard | Self::Numbers => b"123456789ABCDEFGHIJKLMNOP",
            Self::FromZero => b"0123456789ABCDEFGHIJKLMNO",
            Self::Letters => b"ABCDEFGHIJKLMNOPQRSTUVWXY",
        }
    }
}

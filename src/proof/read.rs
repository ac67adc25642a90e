//! Reads proofs from JSON, one at a time and each within a limit, which bounds the memory.

use super::Proof;
use std::{
    cell::Cell,
    io::{self, BufReader, Read},
    rc::Rc,
};

/// The longest text of one proof.
const MAX_MEGABYTES: usize = 10;
const MAX_BYTES: usize = MAX_MEGABYTES * 1_000_000;

/// The proofs in UTF-8 text. After one that cannot be read, which gives the cause, no more follow.
pub fn read(bytes: impl Read) -> impl Iterator<Item = Result<Proof, String>> {
    let left = Rc::new(Cell::new(MAX_BYTES));
    let limited = Limited { bytes: BufReader::new(bytes), left: left.clone() };
    serde_json::Deserializer::from_reader(limited).into_iter().map(move |proof| {
        left.set(MAX_BYTES);
        proof.map_err(|error| cause(&error))
    })
}

/// The one proof in a text.
pub fn read_one(text: &str) -> Result<Proof, String> {
    let mut proofs = read(text.trim_start_matches('\u{feff}').as_bytes());
    let first = proofs.next().ok_or("there is no proof in the text")?;
    let proof = first.map_err(|cause| format!("the proof cannot be read: {cause}"))?;
    proofs.next().map_or(Ok(proof), |_| Err("expected one proof, but more follows it".into()))
}

fn cause(error: &serde_json::Error) -> String {
    let is_text = error.is_syntax() && (error.line(), error.column()) == (1, 1);
    let hint = if is_text { "; a proof is what `sudoku-lp explain --json` prints" } else { "" };
    // The message may quote a value of any length. Its end has the cause and the place.
    let message: Vec<char> = format!("{error}{hint}").chars().collect();
    match message.len() {
        ..=300 => String::from_iter(message),
        length => message[..60].iter().chain(&['…']).chain(&message[length - 140..]).collect(),
    }
}

/// Fails once more than `left` bytes are asked for.
struct Limited<R> {
    bytes: R,
    left: Rc<Cell<usize>>,
}

impl<R: Read> Read for Limited<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.bytes.read(buffer)?;
        let too_long = || io::Error::other(format!("it passes the limit of {MAX_MEGABYTES} MB"));
        self.left.set(self.left.get().checked_sub(length).ok_or_else(too_long)?);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: &str = r#"{"puzzle":"................","verdict":"timeout","steps":["#;

    #[test]
    fn the_limit_is_for_each_proof() {
        let longest = format!("{START}{}]}}", " ".repeat(MAX_BYTES - START.len() - 2));
        assert_eq!(read(longest.repeat(2).as_bytes()).flatten().count(), 2);
        assert!(read(format!(" {longest}").as_bytes()).all(|proof| proof.is_err()));
    }

    #[test]
    fn an_endless_proof_is_refused() {
        let endless = START.as_bytes().chain(&br#"{"name":""#[..]).chain(io::repeat(b'a'));
        let causes: Vec<_> = read(endless).map(Result::unwrap_err).collect();
        assert!(causes.len() == 1 && causes[0].contains("limit of 10 MB"), "{causes:?}");
    }

    #[test]
    fn a_long_value_is_not_quoted_whole() {
        let text = format!("{START}\"{}\"]}}", "é".repeat(9999));
        let cause = read(text.as_bytes()).next().unwrap().unwrap_err();
        assert!(cause.len() < 400 && cause.contains("expected a step"), "{cause}");
    }
}

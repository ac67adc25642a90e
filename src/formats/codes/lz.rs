//! lz-string's base 64, in which f-puzzles packs its JSON.
//!
//! What it unpacks to can grow with the square of its length, so unpacking needs a limit.

use std::collections::BTreeMap;

const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/// The codes below this are a new 8-bit unit, a new 16-bit unit and the end.
const RESERVED: usize = 3;

fn width(slots: usize) -> u32 {
    slots.ilog2() + 1
}

pub fn unpack(code: &str, limit: usize) -> Option<String> {
    let sextets = code.bytes().map_while(|byte| ALPHABET.iter().position(|&known| known == byte));
    let mut bits = sextets.flat_map(|sextet| (0..6).rev().map(move |at| sextet >> at & 1));
    let mut number = |width: u32| (0..width).try_fold(0, |sum, at| Some(sum | bits.next()? << at));
    // Each string of the table is a range of the text.
    let (mut text, mut table, mut previous) = (Vec::<u16>::new(), vec![0..0; RESERVED], None);
    while text.len() < limit {
        let start = text.len();
        match number(width(table.len()))? {
            2 => return String::from_utf16(&text).ok(),
            wide @ (0 | 1) => {
                text.push(number(8 << wide)? as u16);
                table.push(start..start + 1);
            }
            code if code == table.len() => {
                text.extend_from_within(previous?..);
                text.push(text[previous?]);
            }
            code => text.extend_from_within(table.get(code)?.clone()),
        }
        table.extend(previous.replace(start).map(|previous| previous..start + 1));
    }
    None
}

pub fn pack(text: &str) -> String {
    let units: Vec<u16> = text.encode_utf16().collect();
    let (mut bits, mut table, mut slots) = (Vec::new(), BTreeMap::new(), RESERVED);
    let mut put = |number: usize, width: u32| bits.extend((0..width).map(|at| number >> at & 1));
    let (mut at, mut previous) = (0, None);
    while at < units.len() {
        let (width, is_new) = (width(slots), !table.contains_key(&units[at..=at]));
        for start in [is_new.then_some(at), previous.replace(at)].into_iter().flatten() {
            table.entry(&units[start..=at]).or_insert(slots);
            slots += 1;
        }
        let known = (at..units.len()).map_while(|end| Some((end, *table.get(&units[at..=end])?)));
        let (end, code) =
            known.last().filter(|_| !is_new).unwrap_or((at, (units[at] > 255).into()));
        put(code, width);
        if is_new {
            put(units[at].into(), 8 << code);
        }
        at = end + 1;
    }
    put(2, width(slots));
    bits.resize(bits.len() / 6 * 6 + 6, 0);
    let symbol =
        |six: &[usize]| char::from(ALPHABET[six.iter().fold(0, |sum, bit| sum << 1 | bit)]);
    let code: String = bits.chunks(6).map(symbol).collect();
    format!("{code:=<0$}", code.len().next_multiple_of(4))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_are_packed_as_lz_string_does_and_come_back() {
        assert_eq!(pack("{\"x\":3}"), "N4IgHiBcDMC+Q===");
        for text in ["", "a", "aaaaaaaaaaaaaaa", "abababababab × 数独 🙂 abab"] {
            assert_eq!(unpack(&pack(text), 100).as_deref(), Some(text));
        }
        assert_eq!(unpack(&pack(&"a".repeat(200)), 100), None);
        assert_eq!(unpack("N4IgHi", 100), None);
    }
}

//! Counts as a person reads them.

/// A count with commas between its thousands.
pub fn grouped(count: u64) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

/// Such as "1 node" or "1,200 nodes".
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(count))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_grouped_in_thousands_and_agree_with_their_noun() {
        let said = [counted(1, "node"), counted(0, "guess"), counted(1_002_030, "rule")];
        assert_eq!(said, ["1 node", "0 guesses", "1,002,030 rules"]);
    }
}

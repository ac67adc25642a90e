//! The ways to fill a cage, a run or a sandwich.

/// The masks of `count` different digits from `least` to `most` that add to `sum`, unless there are
/// more than `cap`.
pub fn sets_adding_to(
    sum: u32,
    count: usize,
    [least, most]: [u32; 2],
    cap: usize,
) -> Option<Vec<u32>> {
    let mut sets = Vec::new();
    let mut stack = vec![(0, least, count as u32, sum)];
    while let Some((set, next, count, sum)) = stack.pop() {
        let steps = count * count.saturating_sub(1) / 2;
        if next + count > most + 1 || !(count * next + steps..=count * most - steps).contains(&sum)
        {
            continue;
        } else if count > 0 {
            stack.push((set, next + 1, count, sum));
            stack.push((set | 1 << (next - 1), next + 1, count - 1, sum - next));
        } else if sets.len() < cap {
            sets.push(set);
        } else {
            return None;
        }
    }
    Some(sets)
}

/// The masks of `count` digits in a run.
pub fn runs(count: usize, size: usize) -> Vec<u32> {
    (count..=size).map(|end| ((1 << count) - 1) << (end - count)).collect()
}

/// The places in a line of `size` cells where its 1 and its greatest digit can stand, if the digits
/// between them add to `sum`.
pub fn crusts(sum: u32, size: usize) -> impl Iterator<Item = [usize; 2]> {
    let pairs = (0..size).flat_map(move |first| (first + 1..size).map(move |last| [first, last]));
    pairs.filter(move |[first, last]| {
        sets_adding_to(sum, last - first - 1, [2, size as u32 - 1], 0).is_none()
    })
}

/// For each way to make a sandwich, the mask of each cell of its line, unless there are more than
/// `cap` ways.
pub fn sandwiches(sum: u32, size: usize, cap: usize) -> Option<Vec<Vec<u32>>> {
    let (all, crust) = ((1 << size) - 1, 1 | 1 << (size - 1));
    let mut ways = Vec::new();
    for [first, last] in crusts(sum, size) {
        let room = cap - ways.len();
        for filling in sets_adding_to(sum, last - first - 1, [2, size as u32 - 1], room)? {
            let mut masks = vec![all & !crust & !filling; size];
            masks[first..last].fill(filling);
            (masks[first], masks[last]) = (crust, crust);
            ways.push(masks);
        }
    }
    Some(ways)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sets_are_listed_up_to_the_cap() {
        assert_eq!(sets_adding_to(7, 2, [1, 9], 3), Some(vec![0b100001, 0b10010, 0b1100]));
        assert_eq!(sets_adding_to(7, 2, [1, 9], 2), None);
        assert_eq!(sets_adding_to(18, 2, [1, 9], 2), Some(vec![]));
        assert_eq!(sets_adding_to(156, 12, [1, 25], 1000), None);
    }
}

//! The spread of many times, kept as a histogram.

use std::collections::BTreeMap;

/// A time's bucket is the top of its floating-point form: the exponent and 7 bits more. So buckets
/// are under 1% wide, and a nanosecond to a day takes only 6,000 of them.
const DROPPED_BITS: u32 = f64::MANTISSA_DIGITS - 1 - 7;

/// Times in milliseconds. The mean and the worst are exact, and quantiles are within 1%.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Times {
    buckets: BTreeMap<u64, u64>,
    count: u64,
    sum: f64,
    worst: f64,
}

impl Times {
    pub fn add(&mut self, ms: f64) {
        *self.buckets.entry(ms.to_bits() >> DROPPED_BITS).or_default() += 1;
        self.count += 1;
        self.sum += ms;
        self.worst = self.worst.max(ms);
    }

    pub fn mean(&self) -> Option<f64> {
        (self.count > 0).then(|| self.sum / self.count as f64)
    }

    pub fn worst(&self) -> Option<f64> {
        (self.count > 0).then_some(self.worst)
    }

    /// For an even count, halfway between the two in the middle.
    pub fn median(&self) -> Option<f64> {
        self.quantile(0.5)
    }

    /// The time that this share of all times lie below.
    pub fn quantile(&self, share: f64) -> Option<f64> {
        let rank = self.count.checked_sub(1)? as f64 * share;
        let (low, high) = (self.ranked(rank.floor() as u64)?, self.ranked(rank.ceil() as u64)?);
        Some(low + (high - low) * rank.fract())
    }

    /// The time at `rank` from 0 in rising order, as the floor of its bucket.
    fn ranked(&self, rank: u64) -> Option<f64> {
        if rank + 1 == self.count {
            return self.worst();
        }
        let mut seen = 0;
        let (bucket, _) = self.buckets.iter().find(|&(_, count)| {
            seen += count;
            seen > rank
        })?;
        Some(f64::from_bits(bucket << DROPPED_BITS))
    }
}

/// Milliseconds to about three figures, with no exponent.
pub fn show_ms(ms: f64) -> String {
    let decimals = [100.0, 10.0, 1.0].into_iter().take_while(|&step| ms < step).count();
    format!("{ms:.decimals$}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(all: &[f64]) -> Times {
        let mut times = Times::default();
        all.iter().for_each(|&ms| times.add(ms));
        times
    }

    #[test]
    fn few_times_give_the_schoolbook_figures() {
        let figures =
            |all: &[f64]| [Times::mean, Times::median, Times::worst].map(|f| f(&times(all)));
        assert_eq!(figures(&[]), [None; 3]);
        assert_eq!(figures(&[0.3]), [Some(0.3); 3]);
        assert_eq!(figures(&[9.0, 0.0, 1.0, 2.0]), [3.0, 1.5, 9.0].map(Some));
    }

    #[test]
    fn many_times_take_few_buckets_and_give_quantiles_within_a_hundredth() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut all = Vec::from_iter((0..200_001).map(|_| 10f64.powf(rng.f64() * 8.0 - 4.0)));
        let times = times(&all);
        all.sort_by(f64::total_cmp);
        for (share, exact) in [(0.05, all[10_000]), (0.5, all[100_000]), (0.95, all[190_000])] {
            assert!((times.quantile(share).unwrap() / exact - 1.0).abs() < 0.01);
        }
        assert!(times.buckets.len() < 3500);
    }

    #[test]
    fn times_show_about_three_figures() {
        assert_eq!([0.0123, 1.234, 12.34, 1234.4].map(show_ms), ["0.012", "1.23", "12.3", "1234"]);
    }
}

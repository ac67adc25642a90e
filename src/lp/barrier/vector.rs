//! Arithmetic on dense vectors.

pub fn build(length: usize, entry: impl Fn(usize) -> f64) -> Vec<f64> {
    (0..length).map(entry).collect()
}

/// The largest absolute value.
pub fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// The share of `change`, at most all, that keeps `values` above `1 − reach` times themselves.
pub fn step_length(values: &[f64], change: &[f64], reach: f64) -> f64 {
    let steepest = values.iter().zip(change).fold(reach, |most, (v, c)| (-c / v).max(most));
    reach / steepest
}

pub fn advance(values: &mut [f64], change: &[f64], length: f64) {
    values.iter_mut().zip(change).for_each(|(value, change)| *value += length * change);
}

/// The inner product, in four sums that do not wait for each other.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

//! The stopwatch.
//!
//! A shared machine's speed drifts from second to second. So contenders take short turns, and
//! two of them are compared by the median of their ratios, turn by turn.

use std::hint::black_box;
use std::time::Duration;

use crate::contenders::Entrant;

/// Libraries build their caches during the first calls. So many are not timed, unless they take too long.
const WARM_CALLS: usize = 40;
const WARM_TIME: Duration = Duration::from_millis(250);

/// How much a contender does in one turn.
#[derive(Clone)]
pub enum Turn {
    /// As many calls as fit this time, and at least one.
    Lasting(Duration),
    /// One call, after this buffer has been written to push all else out of the caches.
    Cold(Vec<u8>),
}

/// Nanoseconds a value, in each turn of one contender.
pub struct Times(pub Vec<f64>);

impl Times {
    /// The median time.
    pub fn median(&self) -> f64 {
        median(self.0.clone())
    }

    /// How many times as fast as `other` this contender is.
    pub fn speed_over(&self, other: &Self) -> f64 {
        median(self.0.iter().zip(&other.0).map(|(ours, theirs)| theirs / ours).collect())
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// Gives each entrant `turns` turns. The order rotates, so that none always goes first.
pub fn race(entrants: &mut [Entrant], turns: usize, turn: &mut Turn) -> Vec<Times> {
    let values: Vec<usize> = match *turn {
        Turn::Lasting(length) => entrants.iter_mut().map(|it| calibrate(it, length)).collect(),
        Turn::Cold(_) => vec![1; entrants.len()],
    };
    let mut times: Vec<Times> = entrants.iter().map(|_| Times(Vec::new())).collect();
    for round in 0..turns {
        for index in (round..round + values.len()).map(|index| index % values.len()) {
            let (elapsed, done) = entrants[index].time(values[index], || {
                if let Turn::Cold(buffer) = turn {
                    buffer.iter_mut().step_by(64).for_each(|byte| *byte = byte.wrapping_add(1));
                    black_box(buffer);
                }
            });
            times[index].0.push(elapsed.as_secs_f64() * 1e9 / done as f64);
        }
    }
    times
}

/// The number of values that take about `length`. This also warms the entrant up.
fn calibrate(entrant: &mut Entrant, length: Duration) -> usize {
    let (mut calls, mut spent) = (0, Duration::ZERO);
    while calls < WARM_CALLS && spent < WARM_TIME {
        let (elapsed, done) = entrant.time(1, || ());
        (calls, spent) = (calls + done, spent + elapsed);
    }
    let mut values = 1;
    loop {
        let (elapsed, done) = entrant.time(values, || ());
        if elapsed >= length / 2 {
            // An interruption must not shorten every turn, so the better of two timings counts.
            let elapsed = elapsed.min(entrant.time(values, || ()).0);
            return (done as f64 * length.div_duration_f64(elapsed)).ceil() as usize;
        }
        values = 2 * done;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drift_cancels_in_the_ratio() {
        let (ours, theirs) = (Times(vec![10., 17., 17., 10.]), Times(vec![30., 51., 51., 90.]));
        assert_eq!(ours.speed_over(&theirs), 3.0);
        assert_eq!(ours.median(), 13.5);
    }
}

//! How often the first try answers. Slower code would give the same results, so no other test sees that.

use super::fast::Attempt;
use super::{StaticTask, Task};
use crate::base::number::Target;
use crate::enclosure::basic::Basic;
use crate::oracle::{MODES, Random, precision, to_big};

enum Exp {}

impl StaticTask for Exp {
    const TASK: Task = Task::Single(Basic::Exp);
}

/// With one bit in the lowest word, every second result that grows carries out of it.
#[test]
fn the_first_try_decides_however_few_bits_the_lowest_word_holds() {
    let mut random = Random::new(46);
    for bits in 12..=260 {
        let is_left = |_: &usize| {
            let x = to_big(&random.number_between(300, 0, 3));
            let mut words = alloc::vec![0; precision(bits).words()];
            let target = Target::new(&mut words, precision(bits), random.pick(&MODES).0);
            Attempt::compact::<Exp>(x.view(), [target]).and_then(Attempt::rounded).is_none()
        };
        let left = (0..200).filter(is_left).count();
        assert!(left <= 2, "at {bits} bits, {left} of 200 arguments are left to slower code");
    }
}

//! Calls that are ready to be timed: inputs converted, outputs allocated.

use std::hint::black_box;

use rayon::{ThreadPool, ThreadPoolBuilder};
use rug::Float;

use crate::case::{Case, MATRIX_SIDE, TERMS};

/// One contender's calls for one case.
pub trait Job {
    /// Evaluates at least `values` more inputs, going round them, and returns how many.
    fn run(&mut self, values: usize) -> usize;

    /// The result for one input, to show that the right thing is timed. `None` if the job has
    /// inputs of its own.
    fn result(&mut self, index: usize) -> Option<Float>;
}

/// One call for each value. All results go to the same place.
struct Calls<I, O, F> {
    inputs: Vec<I>,
    next: usize,
    output: O,
    call: F,
    read: Option<fn(&O) -> Float>,
}

/// A job that makes `call(input, output)` for each value.
pub fn calls<I: 'static, O: 'static>(
    inputs: Vec<I>,
    output: O,
    call: impl FnMut(&I, &mut O) + 'static,
    read: fn(&O) -> Float,
) -> Box<dyn Job> {
    Box::new(Calls { inputs, next: 0, output, call, read: Some(read) })
}

/// As [`calls`], on inputs that are not the case's.
pub fn unchecked_calls<I: 'static, O: 'static>(
    inputs: Vec<I>,
    output: O,
    call: impl FnMut(&I, &mut O) + 'static,
) -> Box<dyn Job> {
    Box::new(Calls { inputs, next: 0, output, call, read: None })
}

/// A job that writes each input as decimal text.
pub fn printing<I: 'static>(
    inputs: Vec<[I; 1]>,
    print: impl Fn(&I) -> String + 'static,
) -> Box<dyn Job> {
    let read = |text: &String| {
        Float::with_val(4 * text.len() as u32, Float::parse(text).expect("a number"))
    };
    calls(inputs, String::new(), move |[x], to| *to = print(x), read)
}

impl<I, O, F: FnMut(&I, &mut O)> Job for Calls<I, O, F> {
    fn run(&mut self, values: usize) -> usize {
        let mut left = values;
        while left > 0 {
            let end = self.inputs.len().min(self.next + left);
            for input in &self.inputs[self.next..end] {
                (self.call)(input, black_box(&mut self.output));
            }
            left -= end - self.next;
            self.next = end % self.inputs.len();
        }
        values
    }

    fn result(&mut self, index: usize) -> Option<Float> {
        (self.call)(&self.inputs[index], &mut self.output);
        self.read.map(|read| read(&self.output))
    }
}

/// A call on slices: one for each argument, and one for the results.
pub type SliceCall<I, O, const ARITY: usize> = fn([&[I]; ARITY], &mut [O]);

struct Slices<I, O, const ARITY: usize> {
    arguments: [Vec<I>; ARITY],
    outputs: Vec<O>,
    next: usize,
    length: usize,
    /// Where the call runs, if it has several threads and not as many as rayon's global pool.
    pool: Option<ThreadPool>,
    call: SliceCall<I, O, ARITY>,
    read: fn(&O) -> Float,
}

/// A job that calls on slices of the case's length, repeating the inputs to fill them.
pub fn slices<I: Copy + Sync + 'static, O: Copy + Send + 'static, const ARITY: usize>(
    case: &Case,
    inputs: &[[I; ARITY]],
    output: O,
    call: SliceCall<I, O, ARITY>,
    read: fn(&O) -> Float,
) -> Box<dyn Job> {
    let (length, threads) = (case.slice_length, ThreadPoolBuilder::new().num_threads(case.threads));
    let needs_pool = ![1, rayon::current_num_threads()].contains(&case.threads);
    let pool = needs_pool.then(|| threads.build().expect("the system starts the threads"));
    let total = inputs.len().next_multiple_of(length);
    let column = |i: usize| (0..total).map(|row| inputs[row % inputs.len()][i]).collect();
    let (arguments, outputs) = (std::array::from_fn(column), vec![output; total]);
    Box::new(Slices { arguments, outputs, next: 0, length, pool, call, read })
}

impl<I: Sync, O: Send, const ARITY: usize> Job for Slices<I, O, ARITY> {
    fn run(&mut self, values: usize) -> usize {
        let (arguments, call) = (&self.arguments, self.call);
        for _ in 0..values.div_ceil(self.length) {
            let outputs = black_box(&mut self.outputs[self.next..][..self.length]);
            let inputs = arguments.each_ref().map(|column| &column[self.next..][..self.length]);
            match &self.pool {
                Some(pool) => pool.install(|| call(inputs, outputs)),
                None => call(inputs, outputs),
            }
            self.next = (self.next + self.length) % self.outputs.len();
        }
        values.next_multiple_of(self.length)
    }

    fn result(&mut self, index: usize) -> Option<Float> {
        self.next = index - index % self.length;
        self.run(1);
        Some((self.read)(&self.outputs[index]))
    }
}

/// A matrix product is timed up to this precision. Beyond it, one call takes seconds.
const MOST_MATRIX_BITS: u32 = 1024;

/// One call takes all the inputs.
struct Whole<S> {
    state: S,
    terms: usize,
    call: fn(&mut S),
    read: fn(&mut S, usize) -> Float,
}

/// A job whose `call` makes a dot product or a matrix product, and whose values are the terms.
pub fn whole<S: 'static>(
    case: &Case,
    state: S,
    call: fn(&mut S),
    read: fn(&mut S, usize) -> Float,
) -> Option<Box<dyn Job>> {
    let terms = match case.function.name {
        "dot" => TERMS,
        _ => (case.bits <= MOST_MATRIX_BITS).then_some(MATRIX_SIDE.pow(3))?,
    };
    Some(Box::new(Whole { state, terms, call, read }))
}

impl<S> Job for Whole<S> {
    fn run(&mut self, values: usize) -> usize {
        (0..values.div_ceil(self.terms)).for_each(|_| (self.call)(black_box(&mut self.state)));
        values.next_multiple_of(self.terms)
    }

    fn result(&mut self, index: usize) -> Option<Float> {
        if index == 0 {
            self.run(1);
        }
        Some((self.read)(&mut self.state, index))
    }
}

//! Times the five functions beside dashu and astro-float. It is for WebAssembly, and runs anywhere.

use elemfn::Float;
use std::hint::black_box;

const NAMES: [&str; 5] = ["exp", "sin", "cos", "log", "atan"];
const INPUTS: usize = 16;
const TURNS: usize = 15;
const TURN_MILLISECONDS: f64 = 5.0;

/// One function of one library.
struct Contender {
    /// Its results, roughly.
    results: Vec<f64>,
    /// Makes a call for each input.
    run: Box<dyn FnMut()>,
}

impl Contender {
    fn new<T: 'static>(
        inputs: Vec<T>,
        mut call: impl FnMut(&T) -> T + 'static,
        read: fn(T) -> f64,
    ) -> Self {
        let results = inputs.iter().map(&mut call).map(read).collect();
        Self {
            results,
            run: Box::new(move || inputs.iter().for_each(|x| _ = black_box(call(black_box(x))))),
        }
    }

    /// Nanoseconds a call.
    fn take_turn(&mut self) -> f64 {
        let (start, mut calls) = (system::now(), 0);
        while system::now() - start < TURN_MILLISECONDS {
            (self.run)();
            calls += INPUTS;
        }
        (system::now() - start) * 1e6 / calls as f64
    }
}

/// Each library divides these, which gives inputs of full width in [1/8, 8).
fn fractions() -> Vec<[u32; 2]> {
    let mut random = fastrand::Rng::with_seed(0);
    (0..INPUTS).map(|_| [(); 2].map(|()| random.u32(1 << 27..1 << 30))).collect()
}

fn ours<const N: usize>(function: usize) -> Contender {
    let call = [Float::<N>::exp, Float::sin, Float::cos, Float::ln, Float::atan][function];
    let inputs = fractions().into_iter().map(|[p, q]| Float::from(p) / Float::from(q));
    Contender::new(inputs.collect(), move |&x| call(x), |y| y.to_f64())
}

fn dashu(function: usize, bits: usize) -> Contender {
    use dashu_float::{CachedFBig, FBig, round::mode::HalfEven};
    type Number = CachedFBig<HalfEven, 2>;
    let call = [Number::exp, Number::sin, Number::cos, Number::ln, Number::atan][function];
    let (cache, whole) = (Default::default(), |n: u32| FBig::from(n).with_precision(bits).value());
    let inputs = fractions()
        .into_iter()
        .map(|[p, q]| Number::new(whole(p) / whole(q), std::rc::Rc::clone(&cache)));
    Contender::new(inputs.collect(), call, |y| y.repr().to_f64().value())
}

fn astro_float(function: usize, bits: usize) -> Contender {
    use astro_float::{BigFloat as Number, Consts, RoundingMode::ToEven};
    let call = [Number::exp, Number::sin, Number::cos, Number::ln, Number::atan][function];
    let (mut cache, whole) =
        (Consts::new().expect("room for the constants"), |n| Number::from_u32(n, bits));
    let inputs = fractions().into_iter().map(|[p, q]| whole(p).div(&whole(q), bits, ToEven));
    let read = |y: Number| y.to_string().parse().expect("a decimal");
    Contender::new(inputs.collect(), move |x| call(x, bits, ToEven, &mut cache), read)
}

fn row<const N: usize>(function: usize) {
    let mut contenders =
        [ours::<N>(function), dashu(function, 64 * N), astro_float(function, 64 * N)];
    assert!(contenders.iter().all(|it| it.results == contenders[0].results), "the results differ");
    let turns = [(); TURNS].map(|()| contenders.each_mut().map(Contender::take_turn));
    let [own, dashu, astro_float] = [0, 1, 2].map(|contender| {
        let mut times = turns.map(|turn| turn[contender]);
        times.sort_by(f64::total_cmp);
        times[TURNS / 2]
    });
    let (name, bits, gain) = (NAMES[function], 64 * N, dashu.min(astro_float) / own);
    system::say(&format!(
        "| {name} | {bits} | {own:.0} ({gain:.0}×) | {dashu:.0} | {astro_float:.0} |"
    ));
}

fn main() {
    system::say("Nanoseconds a call, and the speed-up over the faster peer\n");
    system::say("| Function | Bits | elemfn | dashu | astro-float |\n|---|---:|---:|---:|---:|");
    for function in 0..NAMES.len() {
        [row::<2>, row::<4>, row::<16>].iter().for_each(|row| row(function));
    }
}

#[cfg(not(target_family = "wasm"))]
mod system {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn now() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_secs_f64() * 1e3
    }

    pub fn say(line: &str) {
        println!("{line}");
    }
}

/// `xtask/cross/replay.mjs` supplies these.
#[cfg(target_family = "wasm")]
#[allow(unsafe_code)]
mod system {
    #[link(wasm_import_module = "host")]
    // SAFETY: these take and give only numbers, so no call of them can reach memory.
    unsafe extern "C" {
        /// In milliseconds.
        pub safe fn now() -> f64;
        safe fn write_byte(byte: u32);
    }

    pub fn say(line: &str) {
        line.bytes().chain(*b"\n").for_each(|byte| write_byte(byte.into()));
    }
}

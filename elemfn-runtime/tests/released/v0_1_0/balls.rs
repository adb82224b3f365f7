//! Computed balls, checked by what they hold and by their documented bounds.

use super::rounded::{FUNCTIONS, SLICE, on_big};
use super::table::{argument, float, for_each_row, precision, radius};
use elemfn::{Ball, BigBall, BigFloat, Float, Powi, Precision, Radius, Round, SinCos};

/// Whether the ball may hold the value of a function, as 128 more bits of that value tell.
fn holds(ball: &BigBall, name: &str, xs: &[BigFloat]) -> bool {
    let longer = Precision::bits(ball.midpoint().precision().get() + 128).unwrap();
    let [below, above] = [Round::Down, Round::Up].map(|mode| on_big(name, xs, longer, mode).0);
    ball.lower(longer) <= above && below <= ball.upper(longer)
}

fn two_ulp(ball: &BigBall) -> Radius {
    let (exponent, bits) = (ball.midpoint().exponent().unwrap(), ball.midpoint().precision().get());
    Radius::power_of_two(i64::from(exponent) - i64::from(bits) + 1)
}

#[test]
fn functions_of_exact_numbers() {
    for_each_row(FUNCTIONS, |inputs, output| {
        let [name, bits, arguments @ ..] = inputs else { panic!("the row is too short") };
        let (sides, values) = output.split_once(' ').unwrap();
        // NaN^0 is 1 for numbers, but every operation on the indeterminate ball gives it again.
        if arguments.contains(&"+nan") && values != "+nan" {
            return;
        }
        let xs = Vec::from_iter(arguments.iter().map(|text| argument(text)));
        let mut balls = vec![of_big(name, &xs, precision(bits))];
        let exact = Vec::from_iter(xs.iter().cloned().map(BigBall::from));
        balls.push(of_big_balls(name, &exact, precision(bits)));
        match *bits {
            "64" => balls.extend(of_sized::<1>(name, arguments)),
            "256" => balls.extend(of_sized::<4>(name, arguments)),
            _ => {}
        }
        let is_in_range = values.split(' ').all(|value| argument(value).is_normal());
        for ball in balls {
            assert_eq!(ball.midpoint().precision(), precision(bits));
            assert_eq!(ball.is_indeterminate(), values == "+nan", "{ball:x}");
            if !ball.is_indeterminate() {
                assert!(holds(&ball, name, &xs), "{ball:x}");
                assert!(sides != "====" || ball.is_exact(), "{ball:x}");
                assert!(!is_in_range || ball.radius() <= two_ulp(&ball), "{ball:x}");
            }
        }
    });
}

#[test]
fn constants() {
    macro_rules! check {
        ($($name:ident)*) => {$(
            for bits in ["2", "53", "1000"] {
                let ball = BigBall::$name(precision(bits));
                assert!(holds(&ball, stringify!($name), &[]), "{ball:x}");
                assert!(ball.radius() <= two_ulp(&ball), "{ball:x}");
            }
        )*};
    }
    check!(pi tau frac_1_pi e ln_2 ln_10 log2_e log10_e);
}

/// Each function is monotonic on these balls, so its image lies between its values at the ends.
#[test]
fn images_of_wide_balls() {
    macro_rules! names {
        ($($type:ident $method:ident $round:ident $ball:ident $k:tt;)*) => {
            [$(stringify!($method)),*]
        };
    }
    let p = precision("256");
    let others = ["powi", "sin_cos.0", "sin_cos.1", "add", "sub", "mul", "div", "sqrt"];
    for name in with_functions!(names).into_iter().chain(others) {
        let midpoint = float::<4>(if name == "acosh" { "+.ep1" } else { "+.cp0" });
        let balls = [Ball::new(midpoint, radius("1p-10")), Ball::from(Float::from(3))];
        let ends = [balls[0].lower(), balls[0].upper()].map(|x| [x.into(), BigFloat::from(3)]);
        let [a, b] = ends.each_ref().map(|xs| on_big(name, xs, p, Round::Nearest).0.to_f64());
        for image in [of_balls(name, &balls).into(), of_big_balls(name, &balls.map(Into::into), p)]
        {
            assert!(ends.iter().all(|xs| holds(&image, name, xs)), "{name} gives {image:x}");
            // The loosest documented bound is that of a quotient: twice the width of the image.
            let width = image.upper(p).to_f64() - image.lower(p).to_f64();
            assert!(width <= 2.0 * (a - b).abs(), "{name} gives {image:x}");
        }
    }
}

fn of_big(name: &str, xs: &[BigFloat], p: Precision) -> BigBall {
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => xs[0].$ball($(&xs[$k],)? p),)*
                "powi" => xs[0].powi_ball(i32::try_from(&xs[1]).unwrap(), p),
                "sin_cos.0" => xs[0].sin_cos_ball(p).0,
                "sin_cos.1" => xs[0].sin_cos_ball(p).1,
                _ => panic!("{name} is unknown"),
            }
        };
    }
    with_functions!(call)
}

fn of_big_balls(name: &str, xs: &[BigBall], p: Precision) -> BigBall {
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => xs[0].$method($(&xs[$k],)? p),)*
                "powi" => xs[0].powi(i32::try_from(xs[1].midpoint()).unwrap(), p),
                "sin_cos.0" => xs[0].sin_cos(p).0,
                "sin_cos.1" => xs[0].sin_cos(p).1,
                "add" => xs[0].add(&xs[1], p),
                "sub" => xs[0].sub(&xs[1], p),
                "mul" => xs[0].mul(&xs[1], p),
                "div" => xs[0].div(&xs[1], p),
                "sqrt" => xs[0].sqrt(p),
                _ => panic!("{name} is unknown"),
            }
        };
    }
    with_functions!(call)
}

fn of_balls<const N: usize>(name: &str, xs: &[Ball<N>]) -> Ball<N> {
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => xs[0].$method($(xs[$k])?),)*
                "powi" => xs[0].powi(i32::try_from(xs[1].midpoint()).unwrap()),
                "sin_cos.0" => xs[0].sin_cos().0,
                "sin_cos.1" => xs[0].sin_cos().1,
                "add" => xs[0] + xs[1],
                "sub" => xs[0] - xs[1],
                "mul" => xs[0] * xs[1],
                "div" => xs[0] / xs[1],
                "sqrt" => xs[0].sqrt(),
                _ => panic!("{name} is unknown"),
            }
        };
    }
    with_functions!(call)
}

/// The balls from `eval_slice`, from `eval`, and from the method of `Ball<N>`.
fn of_sized<const N: usize>(name: &str, arguments: &[&str]) -> Vec<BigBall> {
    let xs = Vec::from_iter(arguments.iter().map(|text| float::<N>(text)));
    let many = Vec::from_iter(xs.iter().map(|&x| [x; SLICE]));
    let [mut slice, mut unused] = [[Ball::from(Float::ZERO); SLICE]; 2];
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => {
                    elemfn::$type::eval_slice(&many[0], $(&many[$k],)? &mut slice);
                    elemfn::$type::eval(&xs[0] $(, &xs[$k])?)
                })*
                "powi" => {
                    let n = i32::try_from(xs[1]).unwrap();
                    Powi::eval_slice(&many[0], n, &mut slice);
                    Powi::eval(&xs[0], n)
                }
                "sin_cos.0" => {
                    SinCos::eval_slice(&many[0], &mut slice, &mut unused);
                    SinCos::eval(&xs[0]).0
                }
                "sin_cos.1" => {
                    SinCos::eval_slice(&many[0], &mut unused, &mut slice);
                    SinCos::eval(&xs[0]).1
                }
                _ => panic!("{name} is unknown"),
            }
        };
    }
    let single = with_functions!(call);
    let image = of_balls(name, &Vec::from_iter(xs.into_iter().map(Ball::from)));
    slice.into_iter().chain([single, image]).map(BigBall::from).collect()
}

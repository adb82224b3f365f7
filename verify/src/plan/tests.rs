//! The prover can fail: each kind of fault is rejected, with the kernel and the step named.

use super::dyadic::integer;
use super::*;
use crate::shipped;
use elemfn_generated::{denominators, kernels::ERROR_UNITS, tables};
use elemfn_plan::Natural;
use elemfn_plan::plan::{Op, Window};
use elemfn_plan::recipe::{Backend, Shape};
use elemfn_plan::table::{Entry, Table};

const RECIPES: [&str; 11] = [
    "exp 4 adx direct=2 stored=1 degree=16 margin=3 unroll=0",
    "exp 9 portable32 wide=4 collected=4 degree=28 margin=3 unroll=0 root",
    "log 6 ifma narrow=4 scaled=3 degree=16 margin=3 unroll=0 scout",
    "log 3 adx narrow=3 collected=3 degree=11 margin=3 unroll=0",
    "sincos 3 lanes direct=2 stored=2 degree=13 margin=4 unroll=0",
    "sincos 12 adx wide=5 scaled=4 degree=28 margin=3 unroll=0 root",
    "atan 5 adx narrow=3 stored=1 degree=18 margin=3 unroll=0",
    "product 5 adx margin=3 unroll=0",
    "square 2 avx2 margin=3 unroll=0",
    "quotient 9 ifma margin=5 unroll=0",
    "root 6 lanes margin=5 unroll=0",
];

fn plan_of(recipe: &str) -> Plan {
    expand(&recipe.parse().unwrap(), &shipped::contents()).unwrap()
}

fn first(plan: &Plan, wanted: impl Fn(&Op, Window) -> bool) -> usize {
    plan.steps
        .iter()
        .position(|step| step.window.is_some_and(|window| wanted(&step.op, window)))
        .unwrap()
}

#[track_caller]
fn assert_rejected(plan: &Plan, contents: &Contents, step: usize, reason: &str) {
    let rejection = prove(plan, contents).err().expect("the plan is faulty").to_string();
    let subject = format!("{}, step v{step} (", plan.recipe.kernel());
    assert!(rejection.starts_with(&subject) && rejection.contains(reason), "{rejection}");
}

#[test]
fn a_wrong_coefficient_is_rejected() {
    let (contents, sound) = (shipped::contents(), plan_of(RECIPES[0]));
    let step = first(&sound, |op, window| matches!(op, Op::Constant { .. }) && window.limbs() > 2);
    let mut plan = sound.clone();
    let Op::Constant { ulps, .. } = &mut plan.steps[step].op else { unreachable!() };
    *ulps = Natural::new((integer(ulps) + 2u32).to_u64_digits().1);
    assert_rejected(&plan, &contents, step, "the constant is off");

    // A wrong numerator of the paper's tables expands to a consistent plan of another polynomial.
    let [narrow, [odd, harmonic, factorial]] = denominators::ALL;
    let mut harmonic = harmonic.to_vec();
    harmonic[6].0 += 1;
    let contents = Contents::new(tables::ALL, [narrow, [odd, &harmonic, factorial]]);
    let plan = expand(&RECIPES[3].parse().unwrap(), &contents).unwrap();
    assert_rejected(
        &plan,
        &contents,
        plan.outputs[0].0,
        &format!("v{}^7 is wrong", plan.reduced.0),
    );
}

/// A wrong low bit of an entry is caught where the tables are derived again; see `data`.
#[test]
fn a_table_entry_that_spoils_the_reduction_is_rejected() {
    let plan = plan_of(RECIPES[3]);
    let lookup = first(
        &plan,
        |op, _| matches!(op, Op::Lookup { table, .. } if table.entry == Entry::LogFactor),
    );
    let Op::Lookup { table, .. } = plan.steps[lookup].op else { unreachable!() };
    let mut data = tables::ALL.to_vec();
    let place = data.iter().position(|(name, _)| *name == table.name()).unwrap();
    let mut bytes = data[place].1.to_vec();
    bytes[8 * 100 + 7] += 1;
    data[place].1 = &bytes;
    let contents = Contents::new(&data, denominators::ALL);
    assert_rejected(
        &plan,
        &contents,
        first(&plan, |op, _| matches!(op, Op::Sum { .. })),
        "may be negative",
    );
    let rejection = crate::data::tables::check(table, &bytes).unwrap_err();
    assert_eq!(rejection.subject, format!("{}, row 100", table.name()));
}

#[test]
fn a_wrong_term_count_is_rejected() {
    let contents = shipped::contents();
    let short = plan_of(&RECIPES[0].replace("degree=16", "degree=14"));
    assert_rejected(&short, &contents, short.series[0].0, "the tail of the series");
    // The plan claims a term that it does not compute.
    let mut plan = plan_of(RECIPES[0]);
    plan.recipe.degree += 1;
    assert_rejected(&plan, &contents, plan.series[0].0 - 1, "^16 is wrong");
}

#[test]
fn a_wrong_bound_is_rejected() {
    let (contents, mut recipes, mut bounds) =
        (shipped::contents(), shipped::recipes().unwrap(), ERROR_UNITS);
    let recipe =
        *recipes.iter().find(|recipe| (recipe.shape, recipe.size) == (Shape::Log, 2)).unwrap();
    let plan = expand(&recipe, &contents).unwrap();
    let proof = prove(&plan, &contents).unwrap();
    proof.confirm(proof.units()).unwrap();
    bounds[Shape::Log as usize][1] = proof.units() - 1;
    let rejection = catalogue::confirm(&recipe, &proof, &bounds).unwrap_err();
    assert_eq!(
        rejection.subject,
        format!("{}, step v{} (result)", recipe.kernel(), plan.outputs[0].0)
    );

    recipes.retain(|other| *other != recipe);
    let rejection = prove_all(&recipes, &contents, &ERROR_UNITS).unwrap_err();
    assert_eq!(rejection.to_string(), format!("{}: it has 0 recipes", recipe.kernel()));
}

#[test]
fn a_wrong_step_is_rejected() {
    let (contents, sound) = (shipped::contents(), plan_of(RECIPES[0]));
    let mut plan = sound.clone();
    let sum = first(&plan, |op, window| matches!(op, Op::Sum { .. }) && window.high == 1);
    plan.steps[sum].window.as_mut().unwrap().high = 0;
    assert_rejected(&plan, &contents, sum, "may overflow");

    let mut plan = sound.clone();
    let lookup = first(&plan, |op, _| matches!(op, Op::Lookup { .. }));
    plan.steps[lookup].window.as_mut().unwrap().low -= 1;
    assert_rejected(&plan, &contents, lookup, "outside the table's row");

    let mut plan = sound.clone();
    let input = first(&plan, |op, _| *op == Op::Input(0));
    plan.steps[input].window.as_mut().unwrap().high = 1;
    assert_rejected(&plan, &contents, input, "reads above its input");

    let plan = plan_of("exp 73 ifma wide=12 stored=50 degree=68 margin=3 unroll=0");
    let rejection = prove(&plan, &contents).err().expect("the blocks are too long");
    assert!(rejection.reason.contains("overflow its accumulator"), "{rejection}");

    // A digit of the whole argument, not of its remainder, selects rows that do not exist.
    let mut plan = plan_of(RECIPES[4]);
    let lookup =
        first(&plan, |op, _| matches!(op, Op::Lookup { table: Table { depth: 16, .. }, .. }));
    let (input, Op::Lookup { digit, .. }) =
        (first(&plan, |op, _| *op == Op::Input(0)), plan.steps[lookup].op.clone())
    else {
        unreachable!()
    };
    plan.steps[digit.0].op = Op::Digit { of: Value(input), depth: 16 };
    plan.steps[digit.0].window.as_mut().unwrap().high = 1;
    assert_rejected(&plan, &contents, lookup, "it may read row");
}

/// No computed sum of any function can lose a term, change a sign or lose two limbs unnoticed.
#[test]
fn every_sum_matters() {
    let contents = shipped::contents();
    for recipe in RECIPES {
        let sound = plan_of(recipe);
        prove(&sound, &contents).map(drop).unwrap();
        for value in sound.needed_for(&sound.outputs) {
            let Op::Sum { terms, .. } = &sound[value].op else { continue };
            for fault in 0..=2 * terms.len() {
                let mut plan = sound.clone();
                let step = &mut plan.steps[value.0];
                let Op::Sum { terms, .. } = &mut step.op else { unreachable!() };
                match (terms.get_mut(fault / 2), fault % 2) {
                    (Some(term), 0) => term.negative ^= true,
                    (Some(_), _) => drop(terms.remove(fault / 2)),
                    (None, _) => step.window.as_mut().unwrap().low += 2,
                }
                assert!(
                    prove(&plan, &contents).is_err(),
                    "{recipe}: fault {fault} in v{}",
                    value.0
                );
            }
        }
    }
}

#[test]
fn arithmetic_is_admitted_on_every_back_end() {
    let contents = shipped::contents();
    for &shape in Shape::ALL.iter().filter(|shape| shape.is_arithmetic()) {
        for (&backend, size) in
            Backend::ALL.iter().flat_map(|backend| [1, 2, 7, 24, 72].map(|size| (backend, size)))
        {
            // Longer columns overflow in AVX2.
            if backend != Backend::Avx2 || size <= 24 {
                admit(Recipe::plain(shape, size, backend), &contents).unwrap();
            }
        }
    }
}

#[test]
fn the_listing_shows_bounds_and_counts() {
    let (contents, plan) = (shipped::contents(), plan_of(RECIPES[0]));
    let listing = prove(&plan, &contents).unwrap().to_string();
    assert!(listing.starts_with(RECIPES[0]) && listing.contains("EXP_8_W5[v2]"), "{listing}");
    assert!(
        listing.contains("multiplications") && listing.ends_with("units of 2^-320"),
        "{listing}"
    );
}

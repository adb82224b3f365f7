//! The generated data is accepted, and each kind of damage to it is rejected by name.

use elemfn_generated::{constants, denominators, tables};
use elemfn_plan::denominators::{Denominators, Sequence};
use elemfn_plan::ladder::all_tables;
use elemfn_plan::table::Table;
use elemfn_verify::data;
use elemfn_verify::taylor::{self, Series};

const DENOMINATORS: Denominators = Denominators::for_limbs(denominators::ALL, 64);

/// The first three rows of a shipped table, as a table of their own.
fn head(table: Table) -> (Table, Vec<u8>) {
    let (_, bytes) = tables::ALL.iter().find(|(name, _)| *name == table.name()).unwrap();
    let head = Table { rows: table.rows.min(3), ..table };
    let mut bytes = bytes[..head.bytes() - Table::PADDING].to_vec();
    bytes.resize(head.bytes(), 0);
    (head, bytes)
}

#[test]
fn a_wrong_last_bit_in_any_table_is_rejected() {
    for (table, mut bytes) in all_tables().into_iter().map(head) {
        assert_eq!(data::tables::check(table, &bytes), Ok(()));
        let row = table.rows as usize - 1;
        bytes[8 * table.row_words() * row] ^= 1;
        let rejection = data::tables::check(table, &bytes).unwrap_err();
        assert_eq!(rejection.subject, format!("{}, row {row}", table.name()));
    }
}

#[test]
fn a_table_of_the_wrong_shape_is_rejected() {
    let (table, mut bytes) = head(all_tables()[0]);
    let name = table.name();
    let reason =
        |data: &[(&str, &[u8])]| data::tables::check_all(&[table], data).unwrap_err().reason;
    assert_eq!(reason(&[]), "its data is missing");
    assert_eq!(reason(&[(&name, &bytes), ("OTHER", &[])]), "no table has this name");
    assert!(reason(&[(&name, &bytes[1..])]).contains("bytes instead of"));
    *bytes.last_mut().unwrap() = 1;
    assert_eq!(reason(&[(&name, &bytes)]), "its padding is not zero");
}

#[test]
fn a_wrong_last_bit_or_exponent_in_any_constant_is_rejected() {
    for &(name, significand, exponent) in constants::ALL {
        let mut top = significand[significand.len() - 8..].to_vec();
        assert_eq!(data::constants::check(name, &top, exponent), Ok(()));
        assert!(data::constants::check(name, &top, exponent + 1).is_err());
        top[0] ^= 1;
        let rejection = data::constants::check(name, &top, exponent).unwrap_err();
        assert_eq!(rejection.subject, format!("constant {name}"));
    }
}

#[test]
fn a_wrong_coefficient_is_rejected() {
    assert_eq!(data::denominators::check(DENOMINATORS, 64), Ok(()));
    assert!(data::denominators::check(DENOMINATORS, 32).unwrap_err().reason.contains("fit a limb"));
    let corrupt = |table: &[(u64, u64)]| {
        let mut table = table.to_vec();
        table[41].0 += 1;
        table
    };
    let [odd, harmonic, factorial] = &Sequence::ALL.map(|it| corrupt(DENOMINATORS.of(it)));
    for (name, tables) in [
        ("Odd", Denominators { odd, ..DENOMINATORS }),
        ("Harmonic", Denominators { harmonic, ..DENOMINATORS }),
        ("Factorial", Denominators { factorial, ..DENOMINATORS }),
    ] {
        let rejection = data::denominators::check(tables, 64).unwrap_err();
        assert_eq!(rejection.subject, format!("{name} coefficient 41 for 64-bit limbs"));
    }
    let rejection = taylor::prove(Series::Sin, Denominators { odd, harmonic, factorial }, 64);
    assert_eq!(
        rejection.unwrap_err().to_string(),
        "Algorithm 1 for sin, N = 21, 64-bit limbs: the coefficient of X^41 is wrong"
    );
}

//! The assembly of the rows, as text alone, so that `cargo xtask verify` can read and prove it.

/// `add` or `sub`, and 1, 2, 4 or 8 words: combines those at `{out}` with `rdx` times those at `{a}`, and
/// with `{carry}`, which becomes the word that is left over. It changes `{high}`, `{low}` and `{zero}`.
///
/// The overflow flag joins the halves of the products, and the carry flag merges them into the words.
macro_rules! row_block {
    (add $words:tt) => { row_block!($words, "", "", "adcx {carry}, {zero};") };
    // It adds the complement and 1, so a clear carry flag at the end means a borrow.
    (sub $words:tt) => { row_block!($words, "stc;", "not {low};", "sbb {carry}, -1;") };
    (1, $($texts:tt)*) => { row_block!([0 "high" "carry"] "mov {carry}, {high};", $($texts)*) };
    (2, $($texts:tt)*) => { row_block!(pairs [0 1] $($texts)*) };
    (4, $($texts:tt)*) => { row_block!(pairs [0 1 2 3] $($texts)*) };
    (8, $($texts:tt)*) => { row_block!(pairs [0 1 2 3 4 5 6 7] $($texts)*) };
    (pairs [$($even:literal $odd:literal)+] $($texts:tt)*) => {
        row_block!([$($even "high" "carry" $odd "carry" "high")+] "", $($texts)*)
    };
    ([$($index:literal $high:literal $carried:literal)+] $collect:literal,
        $start:literal, $complement:literal, $end:literal) => {
        concat!(
            "xor {zero:e}, {zero:e};",
            $start,
            $(
                "mulx {", $high, "}, {low}, qword ptr [{a}+8*", $index, "];",
                "adox {low}, {", $carried, "};",
                $complement,
                "adcx {low}, qword ptr [{out}+8*", $index, "];",
                "mov qword ptr [{out}+8*", $index, "], {low};",
            )+
            $collect,
            "adox {carry}, {zero};",
            $end,
        )
    };
}

/// Adds `rdx` times the words at `{a}` to those in the named registers, and leaves the word that does not
/// fit in `{high}`. It changes `{low}`.
macro_rules! short_row {
    ($($index:literal $own:ident $next:ident),+; $end:literal $last:ident) => {
        concat!(
            "xor {low:e}, {low:e};",
            $(
                "mulx {high}, {low}, qword ptr [{a}+8*", $index, "];",
                "adcx {", stringify!($own), "}, {low};",
                "adox {", stringify!($next), "}, {high};",
            )+
            "mulx {high}, {low}, qword ptr [{a}+8*", $end, "];",
            "adcx {", stringify!($last), "}, {low};",
            "mov {low:e}, 0;",
            "adox {high}, {low};",
            "adcx {high}, {low};",
        )
    };
}

/// Gives another macro the arguments of `short_row!` for each length.
macro_rules! with_short_rows {
    ($then:ident) => {
        $then! {
            [0 p q; 1 q]
            [0 p q, 1 q r; 2 r]
            [0 p q, 1 q r, 2 r s; 3 s]
            [0 p q, 1 q r, 2 r s, 3 s t; 4 t]
            [0 p q, 1 q r, 2 r s, 3 s t, 4 t u; 5 u]
            [0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v; 6 v]
            [0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v, 6 v w; 7 w]
            [0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v, 6 v w, 7 w x; 8 x]
        }
    };
}

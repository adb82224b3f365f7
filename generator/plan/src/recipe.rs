//! The choices that make one kernel, and their one-line text form.

use std::fmt;
use std::str::FromStr;

/// Kernels exist for sizes 1 to this: the 72 public sizes, and one more as their guard.
pub const MAX_SIZE: u32 = 73;

/// A kernel of size `N` errs by at most `2^-(64 N + GUARD_BITS)`.
pub const GUARD_BITS: u32 = 16;

/// Declares an enum whose variants have names in the text form.
macro_rules! named_enum {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name { $($(#[$variant_doc])* $variant,)* }

        impl $name {
            /// Every variant, in order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $(Self::$variant => $text,)* })
            }
        }

        impl FromStr for $name {
            type Err = String;
            fn from_str(text: &str) -> Result<Self, String> {
                match text {
                    $($text => Ok(Self::$variant),)*
                    _ => Err(format!("{text:?} is not one of: {}", [$($text),*].join(", "))),
                }
            }
        }
    };
}

named_enum! {
    /// What a kernel computes.
    Shape {
        /// `exp(x)` for `0 <= x < 1`.
        Exp = "exp",
        /// `log(1 + x)` for `0 <= x < 1`.
        Log = "log",
        /// `sin(x)`, and `cos(x)` on request, for `0 <= x < 403/256`, a little past `π/2`.
        SinCos = "sincos",
        /// `atan(b / a)` for `0 <= b < 1 <= a < 2`. The inputs are `b`, then `a`.
        Atan = "atan",
        /// `a b` for `a` and `b` in `[1/2, 1)`.
        Product = "product",
        /// `a²` for `a` in `[1/2, 1)`.
        Square = "square",
        /// `a / 2b` for `a` and `b` in `[1/2, 1)`.
        Quotient = "quotient",
        /// `sqrt(x)` for `1/4 <= x < 1`.
        Root = "root",
    }
}

named_enum! {
    /// The machine that a kernel is printed for.
    Backend {
        /// Plain Rust on 32-bit limbs.
        Portable32 = "portable32",
        /// Plain Rust on 64-bit limbs.
        Portable64 = "portable64",
        /// 64-bit ARM, in general registers.
        Aarch64 = "aarch64",
        /// x86-64 with BMI2 and ADX.
        Adx = "adx",
        /// AVX2, with one value in each of four lanes.
        Avx2 = "avx2",
        /// AVX-512 IFMA, with the 52-bit limbs of one value across the lanes.
        Ifma = "ifma",
        /// AVX-512 IFMA, with one value in each of eight lanes.
        Lanes = "lanes",
    }
}

named_enum! {
    /// The tables that the reduction descends.
    Ladder {
        /// Values of the function itself: the paper's table, or at two levels its bipartite one.
        Direct = "direct",
        /// Short factors, in many short rows.
        Narrow = "narrow",
        /// Short factors, in few rows that are long enough for every size.
        Wide = "wide",
    }
}

named_enum! {
    /// How the Taylor series gets its coefficients.
    Scheme {
        /// Stored at full length. With blocks of one term this is Horner's rule.
        Stored = "stored",
        /// The paper's `u_k / v_k`: one-limb numerators and a division where `v_k` changes.
        Collected = "collected",
        /// Integers over one common denominator, whose stored inverse is applied last.
        Scaled = "scaled",
    }
}

impl Shape {
    /// The shapes that reduce their argument and sum a series. The others are arithmetic.
    pub const FUNCTIONS: [Self; 4] = [Self::Exp, Self::Log, Self::SinCos, Self::Atan];

    /// Whether it is a product, a square, a quotient or a root.
    pub fn is_arithmetic(self) -> bool {
        !Self::FUNCTIONS.contains(&self)
    }

    /// How many numbers go in.
    pub fn inputs(self) -> usize {
        if matches!(self, Self::Atan | Self::Product | Self::Quotient) { 2 } else { 1 }
    }

    /// Whether the domain gives this input the integer part 1, so that a kernel need not read it.
    pub fn has_unit_integer_part(self, input: usize) -> bool {
        (self, input) == (Self::Atan, 1)
    }
}

impl Backend {
    /// Whether it computes in vectors. Those cannot divide, and serve only the sizes where they win.
    pub fn is_vector(self) -> bool {
        matches!(self, Self::Avx2 | Self::Ifma | Self::Lanes)
    }

    /// The bits in a limb.
    pub fn radix(self) -> u32 {
        match self {
            Self::Avx2 => 28,
            Self::Portable32 => 32,
            Self::Portable64 | Self::Aarch64 | Self::Adx => 64,
            Self::Ifma | Self::Lanes => 52,
        }
    }
}

/// The choices that make one kernel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Recipe {
    /// What the kernel computes.
    pub shape: Shape,
    /// The `N` that it serves. Outputs have `N + 1` words of fraction.
    pub size: u32,
    /// The machine, which fixes the radix.
    pub backend: Backend,
    /// The tables of the reduction.
    pub ladder: Ladder,
    /// How many levels of the ladder it descends.
    pub levels: u32,
    /// How the series gets its coefficients.
    pub scheme: Scheme,
    /// Terms in a block of the rectangular splitting.
    pub block: u32,
    /// The series keeps the terms below this degree.
    pub degree: u32,
    /// Tapering: each step may add an error this many bits below the kernel's allowance.
    pub margin: u32,
    /// Steps of up to this many limbs are unrolled in place. Longer ones call routines.
    pub unroll: u32,
    /// Takes the even half of the series from the odd half by a square root.
    pub root: bool,
    /// For log: picks the factors on a short copy, then applies their product once.
    pub scout: bool,
    /// For atan and quotients: divides in three pieces instead of two.
    pub thirds: bool,
}

impl Recipe {
    /// A recipe with no ladder and no series, as arithmetic needs.
    pub fn plain(shape: Shape, size: u32, backend: Backend) -> Self {
        Self {
            shape,
            size,
            backend,
            ladder: Ladder::Direct,
            levels: 0,
            scheme: Scheme::Stored,
            block: 0,
            degree: 0,
            margin: 1,
            unroll: 0,
            root: false,
            scout: false,
            thirds: false,
        }
    }

    /// The words of fraction in an input. Operands of arithmetic are read as a number stores them.
    pub fn input_fraction(&self) -> usize {
        let is_stored = self.shape.is_arithmetic() && self.shape != Shape::Root;
        self.size as usize + usize::from(!is_stored)
    }

    /// All the words of an input: the fraction, and for a function an integer word.
    pub fn input_words(&self) -> usize {
        self.input_fraction() + usize::from(!self.shape.is_arithmetic())
    }

    /// The absolute accuracy that the kernel must reach, in bits.
    pub fn accuracy(&self) -> u32 {
        64 * self.size + GUARD_BITS
    }

    /// Which kernel the recipe is for.
    pub fn key(&self) -> (Shape, u32, Backend) {
        (self.shape, self.size, self.backend)
    }

    /// A name for messages, such as `exp 4 adx`.
    pub fn kernel(&self) -> String {
        format!("{} {} {}", self.shape, self.size, self.backend)
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { ladder, levels, scheme, block, degree, margin, unroll, .. } = self;
        f.write_str(&self.kernel())?;
        if !self.shape.is_arithmetic() {
            write!(f, " {ladder}={levels} {scheme}={block} degree={degree}")?;
        }
        write!(f, " margin={margin} unroll={unroll}")?;
        f.write_str(if self.root { " root" } else { "" })?;
        f.write_str(if self.scout { " scout" } else { "" })?;
        f.write_str(if self.thirds { " thirds" } else { "" })
    }
}

impl FromStr for Recipe {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        let fields: Vec<&str> = line.split_whitespace().collect();
        parse_fields(&fields).map_err(|cause| format!("bad recipe {line:?}: {cause}"))
    }
}

/// Reads one recipe a line, skipping blank lines and those that start with `#`.
pub fn catalogue(text: &str) -> Result<Vec<Recipe>, String> {
    let lines =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(str::parse).collect()
}

fn parse_fields(fields: &[&str]) -> Result<Recipe, String> {
    let mut fields = fields.iter().copied();
    let mut next = || fields.next().ok_or("too few fields");
    let number = |text: &str| {
        text.parse::<u16>().map(u32::from).map_err(|_| format!("{text:?} is not a small number"))
    };
    let pair = |field: &str| match field.split_once('=') {
        Some((name, count)) => Ok((name.to_owned(), number(count)?)),
        None => Err(format!("{field:?} lacks its number")),
    };
    let setting = |field: &str, name: &str| match pair(field)? {
        (found, count) if found == name => Ok(count),
        _ => Err(format!("expected {name}=, found {field:?}")),
    };
    let mut recipe = Recipe::plain(next()?.parse()?, number(next()?)?, next()?.parse()?);
    if !recipe.shape.is_arithmetic() {
        let ((ladder, levels), (scheme, block)) = (pair(next()?)?, pair(next()?)?);
        (recipe.ladder, recipe.levels) = (ladder.parse()?, levels);
        (recipe.scheme, recipe.block) = (scheme.parse()?, block);
        recipe.degree = setting(next()?, "degree")?;
    }
    (recipe.margin, recipe.unroll) = (setting(next()?, "margin")?, setting(next()?, "unroll")?);
    for flag in fields {
        match flag {
            "root" => recipe.root = true,
            "scout" => recipe.scout = true,
            "thirds" => recipe.thirds = true,
            _ => return Err(format!("unknown flag {flag:?}")),
        }
    }
    Ok(recipe)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_reads_back_and_faults_are_named() {
        let line = "log 20 ifma wide=9 scaled=4 degree=25 margin=2 unroll=0 scout";
        for line in [line, "quotient 20 ifma margin=2 unroll=0 thirds"] {
            assert_eq!(line.parse::<Recipe>().unwrap().to_string(), line);
        }
        for (from, to, cause) in [
            ("ifma", "avx", "\"avx\" is not one of"),
            ("degree", "terms", "expected degree="),
            ("=9", "=x", "\"x\" is not a small number"),
            ("scout", "fast", "unknown flag"),
        ] {
            let message = line.replace(from, to).parse::<Recipe>().unwrap_err();
            assert!(message.contains(cause), "{message}");
        }
    }
}

//! Reads the source that the macro gives to the compiler.

mod assembly;
pub mod pattern;

use crate::machine::aarch64::Aarch64;
use crate::machine::rust::Statements;
use crate::machine::x86_64::X86;
use crate::machine::{Code, Outcome};
use assembly::Routines;
use elemfn_plan::Recipe;
use elemfn_plan::recipe::Backend;
use pattern::{entries, expect, gaps, integer, parse, string};
use proc_macro2::TokenStream;

/// The printed kernels of one back end.
pub struct Source {
    pub kernels: Vec<Kernel>,
    routines: Box<dyn Reader>,
}

/// A kernel, with what the library is told about calling it.
pub struct Kernel {
    pub recipe: Recipe,
    pub lanes: usize,
    pub groups: usize,
    /// The constant that names the instructions it needs.
    back_end: &'static str,
    name: String,
    module: String,
}

impl Kernel {
    pub fn is_assembly(&self) -> bool {
        self.module.contains("asm!")
    }

    /// A portable kernel with a frame is safe Rust with loops, which the checker does not read.
    pub fn is_readable(&self) -> bool {
        let is_portable = matches!(self.recipe.backend, Backend::Portable32 | Backend::Portable64);
        !(is_portable && self.module.contains("Frame::new"))
    }
}

/// The routines of a processor, which can read a kernel that calls them.
trait Reader: Sync {
    fn read(&self, kernel: &Kernel, body: TokenStream) -> Outcome<Box<dyn Code + '_>>;
}

fn lex(source: &str) -> Outcome<TokenStream> {
    source.parse().map_err(|_| "the source is not Rust".into())
}

impl Source {
    /// Prints the recipes of one back end, as the macro does.
    pub fn print(backend: Backend, recipes: &[Recipe]) -> Outcome<Self> {
        let recipes = Vec::from_iter(recipes.iter().copied().filter(|it| it.backend == backend));
        let mut modules = Vec::new();
        crate::catalogue::print(&recipes, |item| modules.push(item.to_string()))?;
        let [routines, _, _, list] = expect(
            lex(&modules.pop().unwrap_or_default())?,
            "mod routines { ~ }
            #? pub const KERNELS: ? = { use ::elemfn_kernels::{Shape, raw}; [~] };",
        )?;
        let (back_end, lanes) = match backend {
            Backend::Portable32 | Backend::Portable64 => ("PORTABLE", 1),
            Backend::Aarch64 => ("AARCH64", 1),
            Backend::Adx => ("ADX", 1),
            Backend::Avx2 => ("ADX", 4),
            Backend::Ifma => ("IFMA", 1),
            Backend::Lanes => ("IFMA", 8),
        };
        let mut kernels = Vec::new();
        for ((entry, module), recipe) in entries(list)?.into_iter().zip(modules).zip(&recipes) {
            let (Recipe { shape, size, .. }, number) = (recipe, kernels.len());
            let [groups, name] = expect(
                entry,
                &format!(
                    "raw::Printed {{
                        recipe: \"{recipe}\", shape: Shape::{shape:?}, size: {size},
                        back_end: raw::{back_end}, lanes: {lanes}, groups: ?, entry: kernel_{number}::?,
                    }}"
                ),
            )?;
            let (groups, name) = (integer(groups)?, name.to_string());
            if !(1..=if lanes == 1 { 1 } else { 16 }).contains(&groups) {
                return Err(format!("{name} takes {groups} groups"));
            }
            kernels.push(Kernel { recipe: *recipe, lanes, groups, back_end, name, module });
        }
        if kernels.len() != recipes.len() {
            return Err("a recipe has no kernel".into());
        }
        let routines: Box<dyn Reader> = match backend {
            Backend::Aarch64 => Box::new(Routines::<Aarch64>::parse(routines)?),
            _ => Box::new(Routines::<X86>::parse(routines)?),
        };
        Ok(Self { kernels, routines })
    }

    pub fn code(&self, kernel: &Kernel) -> Outcome<Box<dyn Code + '_>> {
        let [_, _, function] = expect(
            lex(&kernel.module)?,
            "mod ? { use ::elemfn_kernels::raw; #? #[inline(never)] ~ }",
        )?;
        let head = format!("fn {}(first: &[u64], second: &[u64], output: &mut [u64])", kernel.name);
        if let Some([body]) = gaps(&function, &format!("pub unsafe {head} {{ ~ }}")) {
            return self.routines.read(kernel, body);
        }
        let block = match gaps(&function, &format!("#[target_feature(enable = ?)] pub {head} ?")) {
            Some([features, block]) if kernel.back_end == "ADX" => {
                (string(features)? == "bmi1,bmi2,adx").then_some(block).ok_or("unknown features")?
            }
            _ => expect(function, &format!("pub {head} ?")).map(|[block]| block)?,
        };
        Ok(Box::new(Statements(parse::<syn::Block>(block)?.stmts)))
    }
}

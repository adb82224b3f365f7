//! Prints the plans of `elemfn` as code. It neither searches nor proves.
//!
//! Both macros define `KERNELS`, an array of `elemfn_kernels::raw::Printed`.

mod rust;
mod schedule;
mod x86;

use elemfn_plan::recipe::{Backend, Function, catalogue};
use elemfn_plan::{Plan, Recipe};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Ident, LitInt, LitStr, Token};

/// An ADX kernel with no more products than this is left to the compiler, which keeps its limbs in
/// registers. Longer ones are as fast in assembly, which builds far sooner.
const COMPILED_PRODUCTS: usize = 450;

/// The shipped kernels of one back end, such as `shipped!(adx)`. With `shipped!(portable64 5)`,
/// those above size 5 unroll nothing, which changes no result and shortens the build.
#[proc_macro]
pub fn shipped(arguments: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let parser = |input: ParseStream| {
        let (name, limit): (Ident, Option<LitInt>) = (input.parse()?, input.parse()?);
        Ok((name, limit.map_or(Ok(u32::MAX), |limit| limit.base10_parse())?))
    };
    finish(parser.parse(arguments).map_err(|error| error.to_string()).and_then(|(name, limit)| {
        let backend: Backend = name.to_string().parse()?;
        let mut recipes = catalogue(elemfn_generated::kernels::RECIPES)?;
        recipes.retain(|recipe| recipe.backend == backend);
        recipes
            .iter_mut()
            .filter(|recipe| recipe.size > limit)
            .for_each(|recipe| recipe.unroll = 0);
        print_all(&recipes)
    }))
}

/// Kernels for recipes in their text form, for tests and the tuner. The caller proves them.
#[proc_macro]
pub fn from_recipes(recipes: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let literals = Punctuated::<LitStr, Token![,]>::parse_terminated.parse(recipes);
    finish(literals.map_err(|error| error.to_string()).and_then(|literals| {
        let lines: Vec<String> = literals.iter().map(LitStr::value).collect();
        print_all(&catalogue(&lines.join("\n"))?)
    }))
}

fn finish(printed: Result<TokenStream, String>) -> proc_macro::TokenStream {
    printed.unwrap_or_else(|cause| quote!(compile_error!(#cause);)).into()
}

fn expand(recipe: &Recipe) -> Result<Plan, String> {
    elemfn_plan::expand(recipe, elemfn_generated::denominators::ALL)
        .map_err(|cause| format!("{}: {cause}", recipe.kernel()))
}

fn print_all(recipes: &[Recipe]) -> Result<TokenStream, String> {
    let mut routines = x86::Routines::default();
    let (mut modules, mut entries) = (Vec::new(), Vec::new());
    for (number, recipe) in recipes.iter().enumerate() {
        let plan = expand(recipe)?;
        let name = Ident::new(&recipe.kernel().replace(' ', "_"), Span::call_site());
        let kernel = match recipe.backend {
            Backend::Portable32 | Backend::Portable64 => rust::print(&plan, &name),
            Backend::Adx if rust::is_short(&plan, COMPILED_PRODUCTS) => {
                let kernel = rust::print(&plan, &name);
                quote!(#[target_feature(enable = "bmi1,bmi2,adx")] #kernel)
            }
            Backend::Adx => x86::adx::print(&plan, &name, &mut routines),
            Backend::Ifma => x86::ifma::print(&plan, &name, &mut routines)?,
            Backend::Avx2 | Backend::Lanes => x86::lanes::print(&plan, &name, &mut routines),
        };
        // A module each lets the compiler spread the kernels over its threads.
        let (module, contract) = (format_ident!("kernel_{number}"), contract(recipe));
        modules.push(quote! {
            mod #module {
                use ::elemfn_kernels::raw;
                #[doc = #contract]
                #[inline(never)]
                #kernel
            }
        });
        let (text, size) = (recipe.to_string(), recipe.size as usize);
        let shape = format_ident!("{}", format!("{:?}", recipe.function));
        let (lanes, groups) = match recipe.backend {
            Backend::Avx2 => (4, x86::lanes::most_groups(recipe.size)),
            Backend::Lanes => (8usize, x86::lanes::most_groups(recipe.size)),
            _ => (1, 1),
        };
        let level = match recipe.backend {
            Backend::Portable32 | Backend::Portable64 => quote!(Portable),
            Backend::Adx | Backend::Avx2 => quote!(Adx),
            Backend::Ifma | Backend::Lanes => quote!(Ifma),
        };
        entries.push(quote! {
            ::elemfn_kernels::raw::Printed {
                recipe: #text,
                shape: ::elemfn_kernels::Shape::#shape,
                size: #size,
                level: ::elemfn_kernels::cpu::Level::#level,
                lanes: #lanes,
                groups: #groups,
                entry: #module::#name,
            }
        });
    }
    let (routines, count) = (routines.print(), entries.len());
    Ok(quote! {
        #routines
        #(#modules)*
        /// The printed kernels, in the order of their recipes.
        pub const KERNELS: [::elemfn_kernels::raw::Printed; #count] = [#(#entries),*];
    })
}

/// The equation, the input range and the error of a kernel.
fn contract(recipe: &Recipe) -> String {
    let equation = match recipe.function {
        Function::Exp => "`exp(x)` for `0 <= x < 1`",
        Function::Log => "`log(1 + x)` for `0 <= x < 1`",
        Function::SinCos => "`sin(x)`, then `cos(x)` if there is room, for `0 <= x < 403/256`",
        Function::Atan => "`atan(b / a)` for `0 <= b < 1 <= a < 2`",
    };
    format!("{equation}, within `2^-{}`. The recipe is `{recipe}`.", recipe.accuracy())
}

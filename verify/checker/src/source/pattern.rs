//! Matches the fixed parts of printed Rust, token by token.

use crate::machine::Outcome;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

/// What stands in the gaps of a pattern: `?` is one token or group, and `~` the rest of a group.
pub fn gaps<const COUNT: usize>(
    code: impl ToTokens,
    pattern: &str,
) -> Option<[TokenStream; COUNT]> {
    let (pattern, mut found) = (pattern.parse().expect("a pattern is made of tokens"), Vec::new());
    fill(code.into_token_stream(), pattern, &mut found).then(|| found.try_into().ok())?
}

/// The same, where other code is an error.
pub fn expect<const COUNT: usize>(
    code: impl ToTokens,
    pattern: &str,
) -> Outcome<[TokenStream; COUNT]> {
    gaps(code, pattern).ok_or_else(|| format!("the source does not have the form `{pattern}`"))
}

fn fill(code: TokenStream, pattern: TokenStream, found: &mut Vec<TokenStream>) -> bool {
    use TokenTree::{Group, Punct};
    let mut code = code.into_iter();
    let is_alike = pattern.into_iter().all(|wanted| {
        if matches!(&wanted, Punct(mark) if mark.as_char() == '~') {
            found.push(code.by_ref().collect());
            return true;
        }
        match (code.next(), wanted) {
            (Some(own), Punct(mark)) if mark.as_char() == '?' => {
                found.push(own.into());
                true
            }
            (Some(Group(own)), Group(wanted)) => {
                own.delimiter() == wanted.delimiter() && fill(own.stream(), wanted.stream(), found)
            }
            (own, wanted) => own.is_some_and(|own| own.to_string() == wanted.to_string()),
        }
    });
    is_alike && code.next().is_none()
}

pub fn parse<T: syn::parse::Parse>(code: TokenStream) -> Outcome<T> {
    syn::parse2(code).map_err(|cause| cause.to_string())
}

pub fn integer(code: TokenStream) -> Outcome<usize> {
    let literal = parse::<syn::LitInt>(code)?;
    let value =
        literal.base10_parse().ok().filter(|_| matches!(literal.suffix(), "" | "u32" | "usize"));
    value.ok_or_else(|| format!("the checker cannot read `{literal}`"))
}

pub fn string(code: TokenStream) -> Outcome<String> {
    Ok(parse::<syn::LitStr>(code)?.value())
}

/// The entries of a list in which a comma follows each.
pub fn entries(list: TokenStream) -> Outcome<Vec<TokenStream>> {
    let tokens = Vec::from_iter(list);
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.as_char() == ',');
    let mut entries = Vec::from_iter(tokens.split(is_comma).map(|it| it.iter().cloned().collect()));
    entries.pop().filter(TokenStream::is_empty).ok_or("a list does not end with a comma")?;
    Ok(entries)
}

//! The README and each page of the manual, as the documentation of an empty module. So rustdoc
//! compiles and runs their Rust snippets.

macro_rules! pages {
    ($($page:ident)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!(stringify!($page), ".md"))]
            mod $page {}
        )*

        #[test]
        fn every_page_is_listed() {
            let entries = std::fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap();
            let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
            let mut pages: Vec<_> = names.filter(|name| name.ends_with(".md")).collect();
            pages.sort();
            assert_eq!(pages, [$(concat!(stringify!($page), ".md")),*]);
        }
    };
}

pages! {
    architecture balls binary128 c command complex ecosystem functions glossary guide kernels numbers
    performance platforms proofs python text vectors
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

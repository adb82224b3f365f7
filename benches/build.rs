//! Compiles the bridge to QD, if that peer is wanted.

fn main() {
    println!("cargo::rerun-if-changed=src/contenders/qd.cpp");
    #[cfg(feature = "c-peers")]
    {
        cc::Build::new().cpp(true).file("src/contenders/qd.cpp").compile("qd_bridge");
        println!("cargo::rustc-link-lib=qd");
    }
}

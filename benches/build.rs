//! Compiles the bridge to libquadmath and QD, if those peers are wanted.

fn main() {
    println!("cargo::rerun-if-changed=src/contenders/c_peers.cpp");
    #[cfg(feature = "c-peers")]
    {
        cc::Build::new().cpp(true).file("src/contenders/c_peers.cpp").compile("c_peers");
        println!("cargo::rustc-link-lib=quadmath");
        println!("cargo::rustc-link-lib=qd");
    }
}

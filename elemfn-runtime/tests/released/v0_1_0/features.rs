//! The features, as a user's manifest sees them.

use serde_json::Value;
use std::collections::BTreeSet;
use std::process::Command;

/// Each feature, and the others of this release that it turns on.
const FEATURES: [(&str, &[&str]); 10] = [
    ("default", &["alloc", "lanes", "std"]),
    ("alloc", &[]),
    ("cli", &["alloc", "std"]),
    ("lanes", &[]),
    ("num-traits", &["alloc"]),
    ("rand", &[]),
    ("rayon", &["alloc", "std"]),
    ("serde", &[]),
    ("simba", &["alloc", "num-traits"]),
    ("std", &["alloc"]),
];

/// The crates that a user shares with the library, and the part of the version that must match.
const SHARED_CRATES: [(&str, &str); 6] = [
    ("approx", "0.5"),
    ("num-traits", "0.2"),
    ("rand", "0.10"),
    ("rayon", "1"),
    ("serde", "1"),
    ("simba", "0.10"),
];

fn package() -> Value {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--offline", "--format-version=1", "--manifest-path"])
        .arg(env!("CARGO_MANIFEST_PATH"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap();
    packages.iter().find(|package| package["name"] == "elemfn").unwrap().clone()
}

/// Adds the features that `name` turns on, directly or through others.
fn follow<'a>(features: &'a Value, name: &str, found: &mut BTreeSet<&'a str>) {
    for next in features[name].as_array().into_iter().flatten() {
        let next = next.as_str().unwrap();
        if found.insert(next) {
            follow(features, next, found);
        }
    }
}

#[test]
fn features_keep_their_names_and_what_they_turn_on() {
    let features = &package()["features"];
    for (name, expected) in FEATURES {
        assert!(features[name].is_array(), "the feature {name} is gone");
        let mut found = BTreeSet::new();
        follow(features, name, &mut found);
        found.retain(|other| FEATURES.iter().any(|(released, _)| released == other));
        assert_eq!(Vec::from_iter(found), expected, "{name}");
    }
}

#[test]
fn shared_crates_keep_their_versions() {
    let package = package();
    for (name, version) in SHARED_CRATES {
        let is_kept = package["dependencies"].as_array().unwrap().iter().any(|dependency| {
            let required = format!("{}.", dependency["req"].as_str().unwrap());
            dependency["name"] == name
                && dependency["kind"].is_null()
                && required.starts_with(&format!("^{version}."))
        });
        assert!(is_kept, "{name} {version}");
    }
}

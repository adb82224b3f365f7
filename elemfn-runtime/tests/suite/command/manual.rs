//! The console snippets of the manual.

use super::answers;

#[test]
fn each_snippet_prints_what_the_manual_shows() {
    let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/command.md");
    let page = std::fs::read_to_string(page).unwrap();
    let blocks = page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let runs: Vec<_> = blocks.flat_map(|block| block.split("$ elemfn ").skip(1)).collect();
    assert!(runs.len() >= 4);
    for run in runs {
        let (line, output) = run.split_once('\n').unwrap();
        assert_eq!(answers(line, ""), output, "{line}");
    }
}

//! Compares rendered files with a folder, and replaces the folder as a whole.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::source::File;

/// One line for each file that is missing from `folder`, differs there, or is left over in it.
pub fn differences(folder: &Path, files: &[File]) -> Result<Vec<String>> {
    let mut found = BTreeMap::new();
    if folder.exists() {
        read_tree(folder, Path::new(""), &mut found)
            .with_context(|| format!("cannot read {}", folder.display()))?;
    }
    let mut lines = Vec::new();
    for (path, bytes) in files {
        match found.remove(Path::new(path)) {
            None => lines.push(format!("missing: {path}")),
            Some(old) if old != *bytes => lines.push(format!("differs: {path}")),
            Some(_) => {}
        }
    }
    lines.extend(found.keys().map(|path| format!("left over: {path:?}")));
    Ok(lines)
}

fn read_tree(root: &Path, below: &Path, found: &mut BTreeMap<PathBuf, Vec<u8>>) -> Result<()> {
    for entry in fs::read_dir(root.join(below))? {
        let entry = entry?;
        let path = below.join(entry.file_name());
        if entry.file_type()?.is_dir() {
            read_tree(root, &path, found)?;
        } else {
            let bytes = fs::read(entry.path()).with_context(|| format!("{path:?}"))?;
            found.insert(path, bytes);
        }
    }
    Ok(())
}

/// Makes `folder` hold exactly `files`. On failure it keeps its old contents.
///
/// Everything is written to a sibling folder first, which then takes the place of `folder`.
pub fn replace(folder: &Path, files: &[File]) -> Result<()> {
    let (new, old) = (folder.with_extension("new"), folder.with_extension("old"));
    remove(&new)?;
    let outcome = write_tree(&new, files).and_then(|()| swap(folder, &new, &old));
    // The cause of a failure matters more than a failure to tidy up after it.
    outcome.and(remove(&new))
}

fn write_tree(root: &Path, files: &[File]) -> Result<()> {
    for (path, bytes) in files {
        let path = root.join(path);
        fs::create_dir_all(path.parent().unwrap_or(root))
            .and_then(|()| fs::write(&path, bytes))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

fn swap(folder: &Path, new: &Path, old: &Path) -> Result<()> {
    let rename = |from: &Path, to: &Path| {
        fs::rename(from, to)
            .with_context(|| format!("cannot move {} to {}", from.display(), to.display()))
    };
    if folder.exists() {
        remove(old)?;
        rename(folder, old)?;
    }
    if let Err(error) = rename(new, folder) {
        if old.exists() {
            rename(old, folder)?;
        }
        return Err(error);
    }
    remove(old)
}

fn remove(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)
            .with_context(|| format!("cannot remove {}", folder.display()))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(list: &[(&str, &str)]) -> Vec<File> {
        list.iter().map(|&(path, text)| (path.into(), text.into())).collect()
    }

    #[test]
    fn every_kind_of_difference_is_reported_and_then_mended() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path().join("src");
        replace(&folder, &files(&[("same", "1"), ("a/edited", "2"), ("stale", "3")]))?;
        let wanted = files(&[("same", "1"), ("a/edited", "4"), ("fresh", "5")]);
        assert_eq!(
            differences(&folder, &wanted)?,
            ["differs: a/edited", "missing: fresh", "left over: \"stale\""]
        );
        replace(&folder, &wanted)?;
        assert!(differences(&folder, &wanted)?.is_empty());
        assert_eq!(fs::read_dir(scratch.path())?.count(), 1);
        Ok(())
    }

    #[test]
    fn a_failed_write_leaves_the_old_output_whole() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path().join("src");
        let old = files(&[("a", "1"), ("b", "2")]);
        replace(&folder, &old)?;
        // `a` cannot be both a file and a folder.
        assert!(replace(&folder, &files(&[("a", "3"), ("a/b", "4")])).is_err());
        assert!(differences(&folder, &old)?.is_empty());
        assert_eq!(fs::read_dir(scratch.path())?.count(), 1);
        Ok(())
    }
}

//! Tables in Markdown, aligned so that they also read well in a terminal.

/// Stands in a cell that has no figure.
pub const ABSENT: &str = "-";

/// A table whose first row is the heading, followed by an empty line.
pub fn table(rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("| {cell:>width$} "));
        cells.collect::<String>() + "|\n"
    };
    let rule = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
    [&rows[0], &rule].into_iter().chain(&rows[1..]).map(line).collect::<String>() + "\n"
}

/// A row with `first` before `cells`.
pub fn row(first: impl ToString, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    [first.to_string()].into_iter().chain(cells).collect()
}

/// A positive figure with at least three significant digits, or two below 1.
pub fn figure(value: f64) -> String {
    let decimals = [99.95, 9.995, 0.0995].iter().filter(|&&limit| value < limit).count();
    format!("{value:.decimals$}")
}

//! Races the contenders over a grid of functions and precisions.

use anyhow::Result;
use elemfn_benches::case::Case;
use elemfn_benches::contenders::Contender;
use elemfn_benches::timing::{Times, Turn, race};
use elemfn_benches::workload::Workload;
use indicatif::{ProgressBar, ProgressFinish, ProgressIterator};

/// The usual number of turns.
pub const TURNS: u16 = 15;

/// What is to be timed.
pub struct Grid {
    pub functions: Vec<&'static Workload>,
    pub precisions: Vec<u32>,
    pub contenders: Vec<Contender>,
}

/// The times of a [`Grid`]. A contender has none where it lacks the function or the precision.
pub struct Figures(Vec<(&'static str, u32, Contender, Times)>);

impl Grid {
    pub fn measure(
        &self,
        case: impl Fn(&'static Workload, u32) -> Case,
        turns: usize,
        mut turn: Turn,
    ) -> Result<Figures> {
        let mut figures = Vec::new();
        let cells = self
            .functions
            .iter()
            .flat_map(|&it| self.precisions.iter().map(move |&bits| (it, bits)));
        let progress = progress(self.functions.len() * self.precisions.len());
        for (function, bits) in cells.progress_with(progress) {
            let case = case(function, bits);
            let (mut present, mut entrants) = (Vec::new(), Vec::new());
            for &contender in &self.contenders {
                if let Some(entrant) = contender.enter(&case)? {
                    present.push(contender);
                    entrants.push(entrant);
                }
            }
            let times = present.into_iter().zip(race(&mut entrants, turns, &mut turn));
            figures.extend(times.map(|(contender, times)| (function.name, bits, contender, times)));
        }
        Ok(Figures(figures))
    }
}

/// A bar that shows on a terminal only, and is drawn between races.
pub fn progress(races: usize) -> ProgressBar {
    ProgressBar::new(races as u64).with_finish(ProgressFinish::AndClear)
}

impl Figures {
    pub fn times(&self, function: &Workload, bits: u32, contender: Contender) -> Option<&Times> {
        let found = self.0.iter().find(|it| (it.0, it.1, it.2) == (function.name, bits, contender));
        found.map(|it| &it.3)
    }

    pub fn to_csv(&self) -> String {
        let lines = self.0.iter().map(|(function, bits, contender, times)| {
            csv_lines(&format!("{function},{bits},{contender}"), times)
        });
        format!("function,bits,contender,turn,ns\n{}", lines.collect::<String>())
    }
}

/// A line for each turn: `key`, the turn's number, and its time.
pub fn csv_lines(key: &str, times: &Times) -> String {
    times.0.iter().enumerate().map(|(turn, ns)| format!("{key},{turn},{ns:.2}\n")).collect()
}

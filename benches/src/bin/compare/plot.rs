//! Time against precision or against the exponent of the argument, with a panel for each function.

use anyhow::{Result, ensure};
use elemfn_benches::arguments::Arguments;
use elemfn_benches::contenders::Contender;
use elemfn_benches::workload::Workload;
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::measure::{Figures, Grid};

const PANEL: (u32, u32) = (380, 320);
const PANELS_IN_A_ROW: usize = 3;
const FONT: &str = "sans-serif";

/// One for each contender.
const COLOURS: [u32; 12] = [
    0x4477aa, 0xee6677, 0x228833, 0x66ccee, 0xaa3377, 0x000000, 0xccbb44, 0x999999, 0x332288,
    0x44aa99, 0x882255, 0x999933,
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

fn stroke(contender: usize) -> ShapeStyle {
    let [_, red, green, blue] = COLOURS[contender % COLOURS.len()].to_be_bytes();
    RGBColor(red, green, blue).stroke_width(2)
}

/// The figures for each kind of argument.
type Runs = [(Arguments, Figures)];

/// Fails unless only the precision or only the exponent varies.
pub fn check(grid: &Grid, kinds: &[Arguments]) -> Result<()> {
    let are_powers = kinds.iter().all(|kind| matches!(kind, Arguments::Near(_)));
    ensure!(
        kinds.len() == 1 || are_powers && grid.precisions.len() == 1,
        "a plot takes one kind of argument, or one precision and several kinds 2^E"
    );
    Ok(())
}

/// The times of one contender, each after its place on the horizontal axis, which is logarithmic.
fn curve(function: &Workload, contender: Contender, grid: &Grid, runs: &Runs) -> Vec<(f64, f64)> {
    let cells = runs.iter().flat_map(|run| grid.precisions.iter().map(move |&bits| (run, bits)));
    let point = |((kind, figures), bits): (&(Arguments, Figures), u32)| {
        let place = match *kind {
            Arguments::Near(exponent) if runs.len() > 1 => exponent_place(exponent),
            _ => f64::from(bits),
        };
        Some((place, figures.times(function, bits, contender)?.median()))
    };
    let mut points: Vec<_> = cells.filter_map(point).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    points
}

/// Exponents of both signs get a logarithmic scale, which is linear beside zero.
fn exponent_place(exponent: i32) -> f64 {
    (f64::from(exponent) / 4.0).asinh().exp()
}

pub fn svg(grid: &Grid, runs: &Runs) -> Result<String> {
    // The last panel is the legend.
    let panels = grid.functions.len() + 1;
    let (rows, columns) = (panels.div_ceil(PANELS_IN_A_ROW), panels.min(PANELS_IN_A_ROW));
    let size = (PANEL.0 * columns as u32, PANEL.1 * rows as u32);
    let mut svg = String::new();
    {
        let root = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        root.fill(&WHITE)?;
        let areas = root.split_evenly((rows, columns));
        for (function, area) in grid.functions.iter().zip(&areas) {
            panel(area, function, grid, runs)?;
        }
        legend(&areas[panels - 1], grid, runs)?;
        root.present()?;
    }
    Ok(svg)
}

fn panel(area: &Area, function: &Workload, grid: &Grid, runs: &Runs) -> Result<()> {
    let curves: Vec<_> =
        grid.contenders.iter().map(|&it| curve(function, it, grid, runs)).collect();
    let range = |coordinate: fn(&(f64, f64)) -> f64| {
        let values = curves.iter().flatten().map(coordinate);
        Some((values.clone().reduce(f64::min)?, values.reduce(f64::max)?))
    };
    let (Some((left, right)), Some((least, most))) = (range(|it| it.0), range(|it| it.1)) else {
        return Ok(());
    };
    let (places, times) = (left / 1.3..right * 1.3, least / 1.3..most * 1.3);
    let (axis, ticks): (_, Vec<(f64, i32)>) = match runs.len() {
        1 => {
            ("bits", (2..=20).step_by(2).map(|power| (f64::from(1 << power), 1 << power)).collect())
        }
        _ => {
            let exponents = [-10_000, -1000, -100, -10, 0, 10, 100, 1000, 10_000];
            ("exponent", exponents.map(|it| (exponent_place(it), it)).into())
        }
    };
    let shown = ticks.iter().map(|tick| tick.0).filter(|place| places.contains(place)).collect();
    let label = |place: &f64| {
        ticks.iter().find(|it| it.0 == *place).map_or(String::new(), |it| it.1.to_string())
    };
    let mut chart = ChartBuilder::on(area)
        .caption(function.name, (FONT, 22))
        .margin(10)
        .x_label_area_size(40)
        .y_label_area_size(55)
        .build_cartesian_2d(places.log_scale().with_key_points(shown), times.log_scale())?;
    let duration = |&ns: &f64| match ns {
        ..1e3 => format!("{ns:.0} ns"),
        ..1e6 => format!("{:.0} µs", ns / 1e3),
        _ => format!("{:.0} ms", ns / 1e6),
    };
    chart
        .configure_mesh()
        .label_style((FONT, 15))
        .light_line_style(TRANSPARENT)
        .x_desc(axis)
        .x_label_formatter(&label)
        .y_label_formatter(&duration)
        .draw()?;
    for (index, curve) in curves.into_iter().enumerate() {
        chart.draw_series(LineSeries::new(curve, stroke(index).filled()).point_size(2))?;
    }
    Ok(())
}

fn legend(area: &Area, grid: &Grid, runs: &Runs) -> Result<()> {
    let drawn = grid.contenders.iter().enumerate().filter(|&(_, &contender)| {
        grid.functions.iter().any(|it| !curve(it, contender, grid, runs).is_empty())
    });
    for ((index, contender), y) in drawn.zip((40..).step_by(22)) {
        area.draw(&PathElement::new([(70, y), (110, y)], stroke(index)))?;
        area.draw(&Text::new(contender.to_string(), (120, y - 7), (FONT, 18)))?;
    }
    Ok(())
}

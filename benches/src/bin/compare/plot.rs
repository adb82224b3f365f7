//! Time against precision, with a panel for each function and both axes logarithmic.

use anyhow::Result;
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

pub fn svg(grid: &Grid, figures: &Figures) -> Result<String> {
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
            panel(area, function, grid, figures)?;
        }
        legend(&areas[panels - 1], grid, figures)?;
        root.present()?;
    }
    Ok(svg)
}

fn panel(area: &Area, function: &Workload, grid: &Grid, figures: &Figures) -> Result<()> {
    let curve = |&contender| {
        let point =
            |&bits| Some((f64::from(bits), figures.times(function, bits, contender)?.median()));
        grid.precisions.iter().filter_map(point).collect::<Vec<_>>()
    };
    let curves: Vec<_> = grid.contenders.iter().map(curve).collect();
    let range = |coordinate: fn(&(f64, f64)) -> f64| {
        let values = curves.iter().flatten().map(coordinate);
        Some(values.clone().reduce(f64::min)? / 1.3..values.reduce(f64::max)? * 1.3)
    };
    let (Some(bits), Some(times)) = (range(|point| point.0), range(|point| point.1)) else {
        return Ok(());
    };
    let powers_of_two = (1..=20).map(|power| f64::from(1 << power)).filter(|it| bits.contains(it));
    let ticks = powers_of_two.collect();
    let mut chart = ChartBuilder::on(area)
        .caption(function.name, (FONT, 22))
        .margin(10)
        .x_label_area_size(40)
        .y_label_area_size(55)
        .build_cartesian_2d(bits.log_scale().with_key_points(ticks), times.log_scale())?;
    let duration = |&ns: &f64| match ns {
        ..1e3 => format!("{ns:.0} ns"),
        ..1e6 => format!("{:.0} µs", ns / 1e3),
        _ => format!("{:.0} ms", ns / 1e6),
    };
    chart
        .configure_mesh()
        .label_style((FONT, 15))
        .light_line_style(TRANSPARENT)
        .x_desc("bits")
        .x_label_formatter(&|bits| format!("{bits:.0}"))
        .y_label_formatter(&duration)
        .draw()?;
    for (index, curve) in curves.into_iter().enumerate() {
        chart.draw_series(LineSeries::new(curve, stroke(index).filled()).point_size(2))?;
    }
    Ok(())
}

fn legend(area: &Area, grid: &Grid, figures: &Figures) -> Result<()> {
    let drawn = grid.contenders.iter().enumerate().filter(|&(_, &contender)| {
        let has =
            |it| grid.precisions.iter().any(|&bits| figures.times(it, bits, contender).is_some());
        grid.functions.iter().copied().any(has)
    });
    for ((index, contender), y) in drawn.zip((40..).step_by(22)) {
        area.draw(&PathElement::new([(70, y), (110, y)], stroke(index)))?;
        area.draw(&Text::new(contender.to_string(), (120, y - 7), (FONT, 18)))?;
    }
    Ok(())
}

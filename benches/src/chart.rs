//! The chart of time against space.

use std::path::Path;

use anyhow::Result;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::index::Figures;
use crate::timing::geometric_mean;

const OURS: RGBColor = RGBColor(0xc2, 0x41, 0x0c);
const THEIRS: RGBColor = RGBColor(0x33, 0x41, 0x55);
const LINE_HEIGHT: i32 = 15;

pub fn draw(overall: &[Figures], path: &Path) -> Result<()> {
    let canvas = SVGBackend::new(path, (760, 400)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let bits_axis = (1.7..110.0).log_scale().with_key_points(vec![2.0, 4.0, 8.0, 16.0, 32.0, 64.0]);
    let time_axis =
        (30.0..2000.0).log_scale().with_key_points(vec![50.0, 100.0, 200.0, 500.0, 1000.0]);
    let mut chart = ChartBuilder::on(&canvas)
        .caption("Range-minimum queries: lower left is better", ("sans-serif", 22))
        .margin(14)
        .x_label_area_size(48)
        .y_label_area_size(68)
        .build_cartesian_2d(bits_axis, time_axis)?;
    chart
        .configure_mesh()
        .x_desc("bits per element (logarithmic)")
        .y_desc("mean ns per query (logarithmic)")
        .x_label_formatter(&|bits| format!("{bits:.0}"))
        .y_label_formatter(&|time| format!("{time:.0}"))
        .label_style(("sans-serif", 16))
        .bold_line_style(BLACK.mix(0.08))
        .light_line_style(TRANSPARENT)
        .draw()?;

    let mut marks: Vec<_> = overall
        .iter()
        .map(|figures| (figures, geometric_mean(figures.queries.iter().copied())))
        .collect();
    marks.sort_by(|a, b| b.1.total_cmp(&a.1));
    // From the top down, each label keeps clear of the one above it.
    let mut free_from = 0;
    for (figures, time) in marks {
        let (_, y) = chart.backend_coord(&(figures.bits, time));
        let lowered = (free_from - y).max(0);
        free_from = y + lowered + LINE_HEIGHT;
        let color = if figures.is_ours() { OURS } else { THEIRS };
        let keeps_array = figures.bits > 32.0;
        let note = if keeps_array { ", keeps the array" } else { "" };
        let label = format!("{}{note}: {time:.0} ns, {:.2} bits", figures.name, figures.bits);
        let (gap, side) = if keeps_array { (-12, HPos::Right) } else { (12, HPos::Left) };
        let style = ("sans-serif", 16).into_font().color(&color).pos(Pos::new(side, VPos::Center));
        let mark = EmptyElement::at((figures.bits, time))
            + Circle::new((0, 0), 6, color.filled())
            + Text::new(label, (gap, lowered), style);
        chart.plotting_area().draw(&mark)?;
    }
    Ok(canvas.present()?)
}

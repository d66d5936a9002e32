//! `gohu draw`: the scene before and after, as one self-contained SVG.

mod frame;
mod marks;
mod page;
mod panel;
mod route;

use crate::analysis::Analysis;
use crate::args::DrawArgs;
use crate::failure::Failure;
use crate::output;

pub fn run(args: &DrawArgs) -> Result<(), Failure> {
    if let (Some(input), Some(output)) = (&args.plan.file, &args.output) {
        if input.canonicalize().is_ok_and(|input| Some(input) == output.canonicalize().ok()) {
            return Err(Failure::about(
                output,
                "this is the input; name another file for the picture",
            ));
        }
    }
    let analysis = Analysis::load(&args.plan)?;
    let (first, last) = analysis.extent().unwrap_or((1, 10));
    let from = args.from.unwrap_or(first.min(args.to.unwrap_or(first)));
    let to = args.to.unwrap_or(last.max(from));
    if from > to {
        return Err(Failure::new(format!("--from {from} is right of --to {to}")));
    }
    let picture = format!("{}\n", page::page(&analysis, from..=to));
    match args.output.as_deref().filter(|path| path.as_os_str() != "-") {
        Some(path) => output::save(path, &picture),
        None => output::print(picture),
    }
}

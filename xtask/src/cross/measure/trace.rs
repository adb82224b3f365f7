//! The instructions that a program for aarch64 executes, from QEMU's log.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;
use std::rc::Rc;

use anyhow::{Context, Result, ensure};

use crate::cross::Platform;

/// The instructions between a call of `start_span` and the next of `end_span`, in blocks.
#[derive(Default)]
pub struct Span(Vec<Rc<[String]>>);

impl Span {
    pub fn instructions(&self) -> impl Iterator<Item = &str> {
        self.0.iter().flat_map(|block| block.iter().map(String::as_str))
    }
}

/// Runs a program. Returns what it printed, which must fit a pipe, and its spans.
///
/// The log lists a block when it is first met, in lines such as `0x5500001234:  d65f03c0  ret`. Each time
/// that the block runs, it has a line such as `Trace 0: 0x7f00 [0/5500001234/1/200] function`.
pub fn trace(program: &Path) -> Result<(String, Vec<Span>)> {
    let mut emulator = Platform::Aarch64.run(&["-d", "in_asm,exec,nochain"], program);
    let mut emulator = emulator.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let log = BufReader::new(emulator.stderr.take().context("QEMU has no log")?);
    let (mut blocks, mut listed) = (HashMap::<String, Rc<[String]>>::new(), Vec::new());
    let (mut spans, mut span) = (Vec::new(), None::<Span>);
    for line in log.lines() {
        let line = line?;
        if line.starts_with("0x") {
            listed.extend(line.splitn(3, "  ").nth(2).map(|text| text.trim().to_owned()));
        } else if line.starts_with("Trace") {
            let address = || line.split('/').nth(1).context("QEMU's log has an unknown format");
            if !listed.is_empty() {
                blocks.insert(address()?.into(), std::mem::take(&mut listed).into());
            }
            if line.ends_with("start_span") {
                span = Some(Span::default());
            } else if line.ends_with("end_span") {
                spans.extend(span.take());
            } else if let Some(Span(span)) = &mut span {
                span.push(blocks.get(address()?).context("this QEMU cannot disassemble")?.clone());
            }
        }
    }
    let run = emulator.wait_with_output()?;
    ensure!(run.status.success(), "the program failed ({})", run.status);
    Ok((String::from_utf8(run.stdout)?, spans))
}

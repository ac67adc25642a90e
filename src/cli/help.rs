//! `sudoku-lp completions` and `sudoku-lp manual`, both made from the flags' own help.

use super::output::{self, Failure};
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use std::io;

#[derive(clap::Args)]
pub struct Completions {
    /// The shell to write them for
    shell: Shell,
}

impl Completions {
    pub fn run(self, program: &Command) -> Result<(), Failure> {
        // Hidden subcommands would be offered too.
        let mut shown = Command::new("sudoku-lp")
            .version(env!("CARGO_PKG_VERSION"))
            .subcommands(program.get_subcommands().filter(|one| !one.is_hide_set()).cloned());
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut shown, program.get_name(), &mut script);
        // For bash, clap_complete 4.6 spells the dash of our name in two ways, which never match.
        let script = String::from_utf8_lossy(&script).replace("sudoku__subcmd__lp", "sudoku__lp");
        output::print(&script);
        Ok(())
    }
}

/// Prints one page, with a section for each subcommand.
pub fn manual(program: Command) -> Result<(), Failure> {
    let page = roff(program).map_err(|cause| Failure::Fault(cause.to_string()))?;
    output::print(&page);
    Ok(())
}

fn roff(program: Command) -> io::Result<String> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let (whole, mut page) = (Man::new(program.clone()), Vec::new());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_options_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned();
    for command in program.get_subcommands().filter(|command| !command.is_hide_set()) {
        let (part, mut section) = (Man::new(command.clone()), Vec::new());
        part.render_description_section(&mut section)?;
        part.render_synopsis_section(&mut section)?;
        if command.get_arguments().next().is_some() {
            part.render_options_section(&mut section)?;
        }
        let section = String::from_utf8_lossy(&section).replace(".SH DESCRIPTION\n", "");
        let name = command.get_name().to_uppercase();
        page += &format!(".SH \"SUDOKU-LP {name}\"\n{}", section.replace(".SH ", ".SS "));
    }
    let examples = program.get_after_help().map(ToString::to_string).unwrap_or_default();
    let examples = examples.replace("Examples:\n", "").replace('-', "\\-");
    Ok(page + &format!(".SH EXAMPLES\n.nf\n{examples}\n.fi\n"))
}

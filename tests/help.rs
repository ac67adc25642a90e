//! Shell completions and the manual page.

#[allow(dead_code)]
#[path = "support/cli.rs"]
mod cli;

use cli::run;

#[test]
fn the_manual_and_every_shell_know_every_flag() {
    let mut texts = vec![run(&["manual"], "").stdout.replace("\\-", "-")];
    let shells = ["bash", "zsh", "fish", "powershell", "elvish"];
    texts.extend(shells.map(|shell| run(&["completions", shell], "").stdout));
    let flag = regex_lite::Regex::new(r"(?m)^ +(?:-\w, )?--([a-z-]+)").unwrap();
    for command in ["solve", "check", "explain", "verify", "convert", "generate", "score"] {
        let help = run(&[command, "--help"], "").stdout;
        assert!(flag.captures_iter(&help).count() > 1);
        for found in flag.captures_iter(&help) {
            assert!(texts.iter().all(|text| text.contains(&found[1])), "{command} --{}", &found[1]);
        }
    }
    assert!(texts.iter().all(|text| !text.contains("internal-child")));
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_a_method() {
    let script = run(&["completions", "bash"], "").stdout
        + r#"COMP_WORDS=(sudoku-lp solve --method int) COMP_CWORD=3
        $(complete -p sudoku-lp | grep -o '_sudoku[^ ]*') sudoku-lp int --method
        echo "${COMPREPLY[@]}""#;
    let ran = std::process::Command::new("bash").args(["-c", &script]).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&ran.stdout), "interior\n");
}

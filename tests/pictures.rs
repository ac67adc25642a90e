//! Pictures as `INPUT`. Those in `tests/pictures/` were drawn for these tests.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;

use cli::{Ran, run};
use serde_json::Value;
use shared::shared;
use std::fs;

const EASY: &str =
    "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";

fn check(name: &str) -> Ran {
    run(&["check", "--json", &format!("tests/pictures/{name}")], "")
}

fn check_bytes(bytes: &[u8]) -> Ran {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    run(&["check", "--json", file.path().to_str().unwrap()], "")
}

#[test]
fn a_clear_picture_is_read_without_a_word() {
    for name in ["plain.png", "dark-turned.webp", "slanted.jpg", "pencil-marks.gif"] {
        let ran = check(name);
        assert_eq!((&ran.json()[0]["puzzle"], &*ran.stderr), (&EASY.into(), ""), "{name}");
    }
}

#[test]
fn a_tag_that_turns_and_mirrors_is_obeyed() {
    assert_eq!(check("tagged.jpg").json()[0]["puzzle"], EASY);
}

#[test]
fn boxes_are_taken_from_the_heavy_lines() {
    let ran = run(&["solve", "--json", "tests/pictures/tall-boxes.png"], "");
    assert_eq!(ran.json()[0]["solution"], "142536253614361425415263526341634152");
    let ran = run(&["solve", "--box", "3x3", "tests/pictures/tall-boxes.png"], "");
    assert!(ran.status == 1 && ran.stderr.contains("has 6 rows"), "{}", ran.stderr);
}

#[test]
fn a_players_mistake_is_kept_and_told_from_the_clues() {
    let ran = check("mistake.png");
    assert_eq!(ran.json()[0]["puzzle"], format!("53{}", &EASY[2..]));
    assert!(ran.stderr.contains("warning: ") && ran.stderr.contains("no solution"));
    assert!(ran.stderr.contains("count as clues: r1c1 r1c2\n"), "{}", ran.stderr);
}

#[test]
fn cages_get_a_warning() {
    assert!(check("cages.png").stderr.contains("seems to have cages"));
}

#[test]
fn what_cannot_be_read_gets_its_cause() {
    let plain = fs::read("tests/pictures/plain.png").unwrap();
    let mut heavy = plain.clone();
    heavy.resize(50_000_001, 0);
    let mut vast = Vec::new();
    drop(png::Encoder::new(&mut vast, 20_000, 20_000).write_header().unwrap());
    for (ran, cause) in [
        (check("no-grid.png"), "no Sudoku grid"),
        (check_bytes(&plain[..plain.len() / 2]), "cannot be decoded"),
        (check_bytes(b"\0\0\0\x18ftypheic\0\0\0\0"), "save it as PNG"),
        (check_bytes(&heavy), "limit of 50 MB"),
        (check_bytes(&vast), "20000 × 20000 pixels"),
    ] {
        assert_eq!((ran.status, &*ran.stdout), (1, ""));
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
    }
}

#[test]
fn pictures_of_a_few_pixels_have_no_grid() {
    let mut random = fastrand::Rng::with_seed(1);
    for (width, height) in [(1, 1), (1, 300), (300, 2), (33, 33), (120, 120)] {
        let mut file = Vec::new();
        let greys: Vec<u8> = (0..width * height).map(|_| random.u8(..)).collect();
        let encoder = png::Encoder::new(&mut file, width, height);
        encoder.write_header().unwrap().write_image_data(&greys).unwrap();
        assert!(check_bytes(&file).stderr.contains("no Sudoku grid"), "{width} × {height}");
    }
}

/// A sample of the half that the reader was tuned on. The benchmark reads them all.
#[test]
fn real_pictures_are_read() {
    for (folder, step) in [("photos", 12), ("screenshots", 6)] {
        let Some(folder) = shared(&format!("pictures/{folder}")) else { return };
        let labels = fs::read_to_string(folder.join("expected.json")).unwrap();
        let labels: std::collections::BTreeMap<String, Value> =
            serde_json::from_str(&labels).unwrap();
        for (name, label) in labels.iter().step_by(step) {
            let ran = run(&["check", "--json", folder.join(name).to_str().unwrap()], "");
            assert_eq!(ran.json()[0]["puzzle"], label["puzzle"], "{name}");
        }
    }
}

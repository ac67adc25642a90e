//! Variants: read with their rules, or named. None is taken for a classic puzzle in silence.

use super::{assert_refused, lay, only, results, rows_of};
use crate::formats::{Entry, Format, WriteOptions, write};
use crate::puzzle::{Grid, Kind};
use crate::testing::{EASY, shared};
use serde_json::{Value, json};
use std::{collections::BTreeSet, fs};

const REGIONS: &str =
    "111122333111222333112222333444555666444555666444555666777888899777888999777889999";

/// The lines of `../shared/variants`: those that must be read, or those that must not.
fn corpus(is_supported: bool) -> Vec<Value> {
    let files = shared("variants").into_iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let paths = files.map(|file| file.unwrap().path()).filter(|path| {
        path.extension().is_some_and(|end| end == "jsonl")
            && path.ends_with("unsupported.jsonl") != is_supported
    });
    let text: String = paths.map(|path| fs::read_to_string(path).unwrap()).collect();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn solution(case: &Value, entry: &Entry) -> Option<Grid> {
    Grid::from_line(case["solution"].as_str()?, Some(entry.grid.shape())).ok()
}

#[test]
fn every_public_variant_is_read_with_its_rules() {
    for case in corpus(true) {
        let (name, entry) = (&case["name"], only(case["text"].as_str().unwrap()));
        // One rule may be read as another that says the same.
        let family = |word: &str| match word {
            "windoku" | "disjoint" | "extraregion" | "regions" => "sets".to_owned(),
            word => word.to_owned(),
        };
        let kinds: BTreeSet<String> =
            entry.grid.rules().iter().map(|rule| family(rule.kind.word())).collect();
        let listed =
            case["rules"].as_array().unwrap().iter().map(|word| family(word.as_str().unwrap()));
        let listed: BTreeSet<String> = listed.collect();
        assert!(listed.is_subset(&kinds), "{name}: {kinds:?}, not {listed:?}");
        assert!(
            solution(&case, &entry).is_none_or(|solution| solution.solves(&entry.grid)),
            "{name}"
        );
        if let Some(text) =
            case["iss"].as_str().filter(|_| !kinds.contains("oddeven") || listed == kinds)
        {
            assert_same(&only(text).grid, &entry.grid, &name.to_string());
        }
    }
}

/// The clues are equal, and the rules too, but for their order and for how sets are named.
#[track_caller]
fn assert_same(a: &Grid, b: &Grid, name: &str) {
    let meaning = |grid: &Grid| {
        let rules = grid.rules().iter().flat_map(|rule| {
            let mut cells = rule.cells.clone();
            match rule.kind {
                Kind::Windoku => {
                    return Vec::from_iter(
                        grid.shape().windows().into_iter().map(|c| (Kind::ExtraRegion, c, None)),
                    );
                }
                Kind::Greater => return vec![(Kind::Thermo, vec![cells[1], cells[0]], None)],
                Kind::Difference | Kind::Ratio | Kind::Xv | Kind::LittleKiller | Kind::Renban => {
                    cells.sort_unstable()
                }
                _ => {}
            }
            cells.dedup();
            vec![(rule.kind, cells, rule.value)]
        });
        (grid.to_string(), rules.collect::<BTreeSet<_>>())
    };
    let (a, b) = (meaning(a), meaning(b));
    assert!(
        a == b,
        "{name}: {} and {}, {:?}",
        a.0,
        b.0,
        Vec::from_iter(a.1.symmetric_difference(&b.1))
    );
}

#[test]
fn every_format_that_holds_a_variant_reads_back() {
    for (number, case) in corpus(true).iter().chain(&corpus(false)).enumerate() {
        let Ok(Entry { grid, .. }) = results(case["text"].as_str().unwrap()).remove(0) else {
            continue;
        };
        let is_quick = |format: &Format| !format.is_model() || number % 40 == 0;
        for format in Format::ALL.into_iter().filter(is_quick) {
            match write(&grid, format, &WriteOptions::default()) {
                Ok(text) => {
                    assert_same(&only(&text).grid, &grid, &format!("{} {format:?}", case["name"]))
                }
                Err(cause) => {
                    let may_refuse = !format.holds_rules() || format == Format::AmplAlldiff;
                    assert!(
                        may_refuse
                            || format == Format::Fpuzzles
                                && ["sum cage", "non-consecutive"]
                                    .iter()
                                    .any(|rule| cause.contains(rule))
                            || cause.contains("at most"),
                        "{cause}"
                    );
                }
            }
        }
    }
}

#[test]
fn our_links_keep_their_rules() {
    let grid =
        only(&format!("https://example.org/#p={EASY}&rules=killer:r1c1r1c2:7,antiking&v=2")).grid;
    assert_eq!(grid.rules().to_field(), "killer:r1c1r1c2:7,antiking");
}

#[test]
fn no_public_variant_loses_a_rule_in_silence() {
    for case in corpus(false) {
        let names = Vec::from_iter(
            case["unsupported"].as_array().unwrap().iter().filter_map(Value::as_str),
        );
        let is_ours = |name: &&str| ["Sum", "GreaterThan"].contains(name);
        let holds = match &results(case["text"].as_str().unwrap())[..] {
            [Ok(entry)] if case["only_in_prose"] == true => {
                entry.warnings[0].contains("The setter’s rules: “")
            }
            [Ok(entry)] => {
                names.iter().all(is_ours) && solution(&case, entry).unwrap().solves(&entry.grid)
            }
            [Err(error)] => {
                names.iter().any(|name| error.to_string().contains(name.split(':').next().unwrap()))
            }
            _ => false,
        };
        assert!(
            holds,
            "{}: {names:?} gave {:?}",
            case["name"],
            super::outcomes(case["text"].as_str().unwrap())
        );
    }
}

#[test]
fn a_map_of_regions_is_joined_to_its_puzzle() {
    let letters: String = REGIONS.bytes().map(|label| char::from(label + 48)).collect();
    let grid = lay("@\n", ".", " ");
    let array = |line| format!("[\n[{}]]", rows_of(line, "0", ", ").join("],\n["));
    for text in [
        format!("{}\n\n{grid}", rows_of(REGIONS, "", " ").join("\n")),
        format!("{grid}\nRegions:\n{}", rows_of(&letters, "", "").join("\n")),
        format!("areas = {}\ngrid = {}", array(REGIONS), array(EASY)),
        format!("{EASY}\n{REGIONS}"),
        format!("{EASY} {letters}"),
        format!("{EASY}\n\n.NoBoxes\n.Jigsaw~{REGIONS}"),
        format!("https://www.sudokuwiki.org/jigsaw.aspx?shape=33&bd={EASY}&jigmap={REGIONS}"),
    ] {
        let grid = only(&text).grid;
        assert_eq!(
            (grid.to_string(), grid.rules().of_kind(Kind::Region).count()),
            (EASY.into(), 9),
            "{text}"
        );
    }
}

#[test]
fn a_stated_variant_is_refused_by_name() {
    let grid = lay("@\n", "0", " ");
    let cages: String = (0..81)
        .map(|at| format!("{}{}", at / 18 * 5 + at % 9 / 2, [" ", "\n"][at % 9 / 8]))
        .collect();
    let wiki = |page| format!("https://www.sudokuwiki.org/{page}bd={EASY}");
    assert_refused([
        (json!({"puzzle": EASY, "type": "Sudoku X"}).to_string(), "diagonals"),
        (json!({"puzzle": EASY, "antiKnight": true}).to_string(), "anti-knight"),
        (json!({"data": {"grid": EASY}, "meta": {"variant": "windoku"}}).to_string(), "Windoku"),
        (
            json!({"puzzle": EASY, "rules": [{"kind": "fog"}]}).to_string(),
            "\"fog\" is not supported",
        ),
        (json!({"puzzle": EASY, "box": "3x3", "version": 3}).to_string(), "version 3"),
        (format!("variant: diagonal\npuzzle: {EASY}"), "diagonals"),
        (format!("{grid}cages = [\n(15, [(0, 0), (0, 1)]),\n]"), "killer cages"),
        (format!("{grid}\n{cages}"), "killer cages"),
        (format!("<game type=\"jigsaw\" data=\"{EASY}\"/>"), "jigsaw"),
        (wiki("windoku.aspx?"), "windoku"),
        (wiki("jigsaw.aspx?shape=5&"), "list of shapes"),
        (".Cage~5~R1C1~R1C2.Or.AntiKing.End".into(), "\"Or\""),
        (".Cage~5~R1C1~RAC2".into(), "\"RAC2\" is no cell"),
        ("https://sudokupad.app/sclN4IgzglgXgpiBcBOANCA".into(), "SudokuPad's own"),
        ("https://f-puzzles.com/?load=N4IgzglgXgpiBcBOANCA".into(), "cut short"),
    ]);
}

#[test]
fn a_mention_of_a_variant_is_warned_of() {
    for text in [
        format!("Killer Sudoku no. 7\n{EASY}"),
        format!("{EASY}\n7: r1c1 r1c2"),
        format!("{}No repeats on the diagonals.", lay("@\n", ".", "")),
    ] {
        assert!(only(&text).warnings[0].contains("taken as a classic Sudoku"), "{text}");
    }
    let records = [
        json!({"note": "an X-Sudoku", "p": EASY}),
        json!({"variant": "classic", "cages": [], "p": EASY}),
    ];
    let warnings =
        results(json!(records).to_string()).into_iter().map(|entry| entry.unwrap().warnings.len());
    assert_eq!(Vec::from_iter(warnings), [1, 0]);
}

use super::{Kind::*, *};
use crate::{
    puzzle::{Candidates as Start, Grid, Shape},
    testing::grid,
};

const FULL: &str = "1234341221434321";

fn with(line: &str, rules: &[Rule]) -> Grid {
    let grid = grid(line);
    let rules = Rules::new(grid.shape(), rules.to_vec()).unwrap();
    grid.with_rules(rules)
}

#[test]
fn every_kind_reads_back_from_its_word() {
    for (place, kind) in Kind::all().enumerate() {
        assert_eq!((kind as usize, kind.word().parse()), (place, Ok(kind)));
    }
    assert_eq!(
        "quad".parse::<Kind>().unwrap_err().to_string(),
        "the rule \"quad\" is not supported"
    );
}

#[test]
fn each_rule_accepts_and_refuses_as_it_says() {
    type Case = (Kind, &'static [usize], Option<u32>, &'static [usize]);
    let cases: [Case; 18] = [
        (ExtraRegion, &[0, 1, 7, 4], None, &[0, 2, 3, 1]),
        (Killer, &[0, 6, 3], Some(6), &[0, 1, 2]),
        (Sum, &[0, 1, 2], Some(2), &[0, 6]),
        (Thermo, &[1, 0], None, &[0, 1, 5]),
        (Greater, &[0, 1], None, &[1, 0]),
        (Arrow, &[3, 0, 1], None, &[2, 0, 1]),
        (Pill, &[1, 0, 2, 3, 4, 8], Some(2), &[0, 1, 2, 3, 4, 8]),
        (Difference, &[0, 4], None, &[1, 0]),
        (Ratio, &[1, 2], None, &[5, 1]),
        (Xv, &[0, 1], Some(5), &[1, 2]),
        (OddEven, &[1], Some(1), &[0]),
        (Candidates, &[0], Some(0b0110), &[2]),
        (LittleKiller, &[3, 6, 9, 12], Some(5), &[4, 1]),
        (Sandwich, &[4, 5, 6, 7], Some(5), &[0, 1, 2, 3]),
        (Whisper, &[0, 1], None, &[0, 4, 0]),
        (Renban, &[0, 1, 5], None, &[1, 0, 4, 1]),
        (Palindrome, &[0, 1, 2], None, &[0, 5, 6]),
        (Between, &[0, 3, 2], None, &[3, 2, 1, 0]),
    ];
    for (kind, broken, value, kept) in cases {
        let obeys = |cells: &[usize]| {
            grid(FULL).solves(&with(&".".repeat(16), &[Rule::new(kind, cells.to_vec(), value)]))
        };
        assert_eq!((obeys(broken), obeys(kept)), (false, true), "{kind}");
    }
}

#[test]
fn clashes_follow_the_rules_and_regions_replace_boxes() {
    let twins = "1....1..........";
    assert_eq!(grid(twins).clashes(), [0, 5]);
    assert_eq!(with(twins, &[Rule::new(Region, [0, 1, 2, 6], None)]).clashes(), [0; 0]);
    let knight = [Rule::global(AntiKnight)];
    assert_eq!(with("1.....1.........", &knight).clashes(), [0, 6]);
}

#[test]
fn a_dot_of_either_colour_frees_its_pair_unless_the_rule_says_not() {
    let clashes = |value| {
        let rules = [Rule::new(NonConsecutive, [], value), Rule::new(Ratio, [0, 1], None)];
        with("12.............3", &rules).clashes()
    };
    assert_eq!((clashes(None), clashes(Some(Rule::EVEN_AT_DOTS))), (vec![], vec![0, 1]));
}

#[test]
fn a_bad_rule_is_refused_with_its_place_and_cause() {
    let fault = |json: &str| {
        let json =
            format!(r#"[{{"kind":"regions","cells":["r1c1","r1c2","r1c3","r2c1"]}},{json}]"#);
        let written: Vec<WrittenRule> = serde_json::from_str(&json).unwrap();
        let error = Rules::from_written(Shape::of_size(4).unwrap(), &written).unwrap_err();
        assert!(error.to_string().starts_with("rule 2 ("));
        error.cause
    };
    for (json, cause) in [
        (r#"{"kind":"killer","cells":["r1c1"]}"#, "it needs a sum from 1 to 9999"),
        (r#"{"kind":"thermo","cells":["r1c1","r5c1"]}"#, "\"r5c1\" is no cell from r1c1 to r4c4"),
        (r#"{"kind":"thermo","cells":["r1c1","r1c1"]}"#, "r1c1 is listed twice"),
        (r#"{"kind":"ratio","cells":["r1c1"]}"#, "it needs 2 cells, not 1"),
        (r#"{"kind":"antiking","value":3}"#, "it cannot have the value 3"),
        (
            r#"{"kind":"candidates","cells":["r1c1"],"value":[5]}"#,
            "it needs a list of digits from 1 to 4",
        ),
        (
            r#"{"kind":"littlekiller","cells":["r2c2"],"value":3}"#,
            "its cells are not a whole diagonal, in order",
        ),
        (
            r#"{"kind":"regions","cells":["r2c1","r3c1","r4c1","r4c2"]}"#,
            "r2c1 is in another region too",
        ),
    ] {
        assert_eq!(fault(json), cause);
    }
}

#[test]
fn rules_travel_with_a_grid_and_its_candidates() {
    let puzzle =
        with(FULL, &[Rule::new(Killer, [1, 0], Some(3)), Rule::new(Candidates, [2], Some(5))]);
    assert_eq!(
        serde_json::to_string(puzzle.rules()).unwrap(),
        r#"[{"kind":"killer","cells":["r1c1","r1c2"],"value":3},{"kind":"candidates","cells":["r1c3"],"value":[1,3]}]"#
    );
    let json = serde_json::to_string(&(&puzzle, Start::of_clues(&puzzle))).unwrap();
    let (back, start): (Grid, Start) = serde_json::from_str(&json).unwrap();
    assert_eq!((&back, start.rules()), (&puzzle, puzzle.rules()));
    assert_eq!(serde_json::to_string(&grid(FULL)).unwrap(), format!(r#"["{FULL}","2x2"]"#));
}

#[test]
fn rules_have_names_titles_and_meanings() {
    let cages = [Rule::new(Killer, [0, 1], Some(3)), Rule::new(Killer, [6, 2], Some(4))];
    let puzzle = with(FULL, &cages);
    let (rules, shape) = (puzzle.rules(), puzzle.shape());
    let said = [rules.name(1), rules[1].title(shape), rules[1].meaning(shape)];
    assert_eq!(said, ["killer2", "the 4 cage at r1c3", "Its digits add to 4, and none repeats"]);
}

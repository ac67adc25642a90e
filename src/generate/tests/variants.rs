//! X, jigsaw and killer puzzles.

use super::*;
use crate::puzzle::Kind;

fn variant(variant: Variant, size: usize) -> Recipe {
    Recipe { variant, ..recipe(size, Strategy::NearMin) }
}

/// The cells of each rule of a kind, as a partition, which they must be.
fn layout(puzzle: &Grid, kind: Kind) -> partition::Partition {
    let part = |cell| {
        let mut holding =
            puzzle.rules().iter().enumerate().filter(|(_, rule)| rule.cells.contains(&cell));
        let ((part, rule), None) = (holding.next().unwrap(), holding.next()) else {
            panic!("overlap")
        };
        assert_eq!(rule.kind, kind);
        part
    };
    let layout = partition::Partition {
        shape: puzzle.shape(),
        part_of: (0..puzzle.shape().cells()).map(part).collect(),
    };
    assert!(layout.parts().iter().all(|part| layout.is_connected(part)));
    layout
}

#[test]
fn each_variant_has_one_solution_at_each_small_size_and_follows_its_seed() {
    for kind in [Variant::X, Variant::Jigsaw, Variant::Killer] {
        for size in 4..=9 {
            let made = make(&variant(kind, size), 1);
            assert!(!made.puzzle.rules().is_classic() && made.shortfalls.is_empty());
            assert_eq!(made, make(&variant(kind, size), 1));
            assert_ne!(made.puzzle, make(&variant(kind, size), 2).puzzle);
        }
    }
}

#[test]
fn each_variant_meets_each_difficulty() {
    for kind in [Variant::X, Variant::Jigsaw, Variant::Killer] {
        for difficulty in Difficulty::ALL {
            let made = make(&Recipe { difficulty: Some(difficulty), ..variant(kind, 9) }, 3);
            assert_eq!((made.difficulty, made.shortfalls), (difficulty, Vec::new()), "{kind:?}");
        }
    }
}

#[test]
fn a_killer_has_no_clue_and_small_cages_in_the_symmetry() {
    for symmetry in Symmetry::ALL {
        let puzzle = make(&Recipe { symmetry, ..variant(Variant::Killer, 9) }, 4).puzzle;
        let cages = layout(&puzzle, Kind::Killer);
        let sizes = Vec::from_iter(cages.parts().iter().map(Vec::len));
        assert_eq!(puzzle.filled().count(), 0, "{symmetry:?}");
        assert!(
            (22..=38).contains(&sizes.len()) && sizes.iter().all(|&size| size <= 5),
            "{sizes:?}"
        );
        assert!(sizes.iter().filter(|&&size| size == 1).count() <= 5, "{sizes:?}");
        for cage in cages.parts() {
            let mut image =
                Vec::from_iter(cage.iter().map(|&at| symmetry.image(puzzle.shape(), at)));
            image.sort_unstable();
            assert_eq!(cages.part(image[0]), image);
        }
    }
}

#[test]
fn the_regions_of_a_jigsaw_are_whole_and_compact_and_not_squares() {
    for seed in 0..5 {
        let regions =
            layout(&jigsaw::empty(Shape::CLASSIC, &mut Dice::new(seed)).puzzle, Kind::Region);
        let edges = Vec::from_iter(regions.parts().iter().map(|part| regions.perimeter(part)));
        assert!(edges.iter().all(|edge| (14..=16).contains(edge)), "{edges:?}");
    }
    assert!(variant(Variant::Jigsaw, 11).checked().is_err());
}

#[test]
fn a_variant_that_runs_out_of_time_still_has_one_solution() {
    for kind in [Variant::X, Variant::Jigsaw, Variant::Killer] {
        let made = make(&Recipe { time_limit: Some(Duration::ZERO), ..variant(kind, 9) }, 5);
        assert_eq!(made.shortfalls, [Shortfall::Strategy]);
    }
}

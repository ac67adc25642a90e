//! A user's program, which names every public item of the Rust library.

use serde::{Serialize, de::DeserializeOwned};
use std::{error::Error, fmt::Debug, hash::Hash, time::Duration};
use sudoku_lp::{
    Answer, Candidate, Check, Grid, Method, Puzzle, ReadError, Settings, Shape, ShapeError, Status,
    UnknownMethod, Verdict, check, solve,
};

fn is_plain<T: Clone + Debug + Send + Sync + 'static>() {}
fn is_stored<T: Serialize + DeserializeOwned + Eq>() {}
fn is_key<T: Hash + Eq>() {}
fn is_copied<T: Copy>() {}
fn is_error<T: Error + Clone + Eq + Send + Sync>() {}

#[test]
fn the_types_keep_their_traits() {
    is_plain::<(Answer, Candidate, Check, Grid, Method, Puzzle, Settings, Shape, Status, Verdict)>(
    );
    is_stored::<(Grid, Method, ReadError, Shape, Status, Verdict)>();
    is_key::<(Candidate, Grid, Method, Shape, Verdict)>();
    is_copied::<(Candidate, Method, Shape, Status, Verdict)>();
    is_error::<ReadError>();
    is_error::<ShapeError>();
    is_error::<UnknownMethod>();
}

#[test]
fn it_solves() -> Result<(), Box<dyn Error>> {
    let puzzle: Puzzle = "..4.1......3.1..".parse()?;
    assert_eq!(puzzle, "0040100000030100".parse()?);
    assert_eq!((&puzzle.grid().cells()[..3], puzzle.warnings()), (&[0, 0, 4][..], &[][..]));
    for method in [Method::Ilp, Method::Simplex, Method::Interior, Method::Entropy, Method::Alldiff]
    {
        assert_eq!(method.to_string().parse(), Ok(method));
        let settings = Settings::default().presolve(false).time_limit(Duration::from_secs(600));
        let answer: Answer = solve(&puzzle, &settings.method(method));
        let (solution, values): (&Grid, Vec<f64>) =
            (answer.solution().unwrap(), answer.values().unwrap());
        assert_eq!((answer.status(), &*solution.to_string()), (Status::Solved, "2341143242133124"));
        assert!(solution.solves(puzzle.grid()) && values.len() == 64 && values[1] == 1.0);
        assert_eq!(answer.lp_solves() == 0u64, method == Method::Alldiff);
    }
    let interior = Settings::default().method(Method::Interior);
    assert_eq!(solve(&"..2..1....1..2..".parse()?, &interior).status(), Status::Fractional);
    assert_eq!(solve(&"1..1............".parse()?, &interior).status(), Status::Infeasible);
    let hurried = interior.time_limit(Duration::ZERO);
    assert_eq!(solve(&".".repeat(625).parse()?, &hurried).status(), Status::Timeout);
    assert_eq!(check(&".".repeat(625).parse()?, &hurried).verdict, Verdict::Timeout);
    Ok(())
}

#[test]
fn it_checks() -> Result<(), Box<dyn Error>> {
    let judge = |line: &str| check(&line.parse().unwrap(), &Settings::default());
    assert_eq!(judge("..4.1......3.1..").verdict, Verdict::Unique);
    let Check { verdict, solutions, .. } = judge("..2..1....1..2..");
    assert_eq!((verdict, solutions.len()), (Verdict::Multiple, 2));
    let Check { verdict, conflict, .. } = judge("1..1............");
    let clue: Candidate = *conflict.iter().max().ok_or("no conflict")?;
    assert_eq!((verdict, clue.to_string()), (Verdict::None, "1r1c4".into()));
    assert_eq!((clue.digit(), clue.row(), clue.column()), (1u8, 1usize, 4usize));
    Ok(())
}

#[test]
fn it_reads_shapes_stored_grids_and_errors() -> Result<(), Box<dyn Error>> {
    let shape = Shape::new(3, 2)?;
    assert_eq!((shape.box_height(), shape.box_width(), shape.size()), (3, 2, 6));
    assert_eq!((Ok(shape), Shape::of_size(6)?.to_string()), ("3x2".parse(), "2x3".into()));
    assert_eq!(Shape::try_from(String::from(shape)), Ok(shape));
    let puzzle = Puzzle::with_boxes(&format!("12{}", ".".repeat(34)), shape)?;
    assert_eq!(puzzle.grid().shape(), shape);
    assert_eq!(&serde_json::from_str::<Grid>(include_str!("grid.json"))?, puzzle.grid());
    assert_eq!(Shape::of_size(3), Err(ShapeError::Size(3)));
    assert_eq!("big".parse::<Shape>(), Err(ShapeError::Syntax("big".into())));
    let error: ReadError = ".".repeat(80).parse::<Puzzle>().unwrap_err();
    let place: (Option<usize>, Option<usize>) = (error.line(), error.column());
    assert_eq!(place.0, Some(1));
    Ok(())
}

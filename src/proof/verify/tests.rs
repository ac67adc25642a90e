use super::*;
use crate::{
    proof::tests::explained,
    testing::{EASY, INKALA, grid},
};

const SMALL: &str = "..4.1......3.1..";

fn proof_of(line: &str) -> Proof {
    explained(&grid(line)).proof()
}

/// What is said of a proof of the small puzzle with this verdict and these steps.
fn judged(verdict: &str, steps: &str) -> String {
    let json = format!(r#"{{"puzzle":"{SMALL}","verdict":"{verdict}","steps":[{steps}]}}"#);
    let read = serde_json::from_str(&json).map_err(|error| error.to_string());
    let checked = read.and_then(|proof| verify(&proof).map_err(|flaw| flaw.to_string()));
    checked.err().unwrap_or_else(|| "holds".to_owned())
}

fn failing_step(proof: &Proof) -> String {
    match verify(proof) {
        Err(Flaw::Step(number, _)) => number,
        other => panic!("no step failed: {other:?}"),
    }
}

#[test]
fn a_changed_weight_is_rejected() {
    let proof = proof_of(EASY);
    for index in 0..proof.steps.len() {
        for rule in proof.steps[index].weights.as_ref().unwrap().keys() {
            let mut changed = proof.clone();
            *changed.steps[index].weights.as_mut().unwrap().get_mut(rule).unwrap() += 1;
            // A heavier link raises b, but also the coefficients of its own candidates.
            let links = proof.steps[index].weights.as_ref().unwrap();
            if links[rule] < 0 && links.len() == 2 {
                assert_eq!(failing_step(&changed), (index + 1).to_string());
            }
            *changed.steps[index].weights.as_mut().unwrap().get_mut(rule).unwrap() -= 2;
            assert_eq!(failing_step(&changed), (index + 1).to_string());
        }
    }
}

#[test]
fn an_extra_removal_is_rejected() {
    let mut proof = proof_of(EASY);
    let later = proof.steps.last().unwrap().removes.as_ref().unwrap()[0].clone();
    proof.steps[0].removes.as_mut().unwrap().push(later);
    assert_eq!(failing_step(&proof), "1");
}

#[test]
fn a_missing_step_is_rejected() {
    for proof in [EASY, INKALA].map(proof_of) {
        for index in 0..proof.steps.len() {
            let mut shorter = proof.clone();
            shorter.steps.remove(index);
            assert!(verify(&shorter).is_err(), "step {}", index + 1);
        }
    }
}

#[test]
fn a_case_with_no_contradiction_is_rejected() {
    let mut proof = proof_of(INKALA);
    let case = proof.steps.iter().position(|step| step.assume.is_some()).unwrap();
    proof.steps[case].steps.as_mut().unwrap().pop();
    assert_eq!(failing_step(&proof), (case + 1).to_string());
    assert!(judged("timeout", r#"{"assume":"2r1c1","steps":[]}"#).contains("no contradiction"));
}

#[test]
fn a_contradiction_inside_a_case_is_none_outside_it() {
    let case = r#"{"assume":"4r1c1","steps":[{"weights":{"r1c1":-1}}]}"#;
    assert_eq!(judged("timeout", case), "holds");
    assert!(judged("none", case).contains("no contradiction"));
    let outer = format!(r#"{{"assume":"2r1c1","steps":[{case}]}}"#);
    assert!(judged("timeout", &outer).contains("no contradiction"));
}

#[test]
fn a_verdict_that_the_steps_do_not_show_is_rejected() {
    let wrong =
        |line, verdict| matches!(verify(&Proof { verdict, ..proof_of(line) }), Err(Flaw::Claim(_)));
    assert!(wrong(SMALL, Verdict::None) && wrong(SMALL, Verdict::Multiple));
    assert!(
        wrong("..2..1....1..2..", Verdict::Unique) && wrong("11..............", Verdict::Unique)
    );
    let mut broken = proof_of("1234123412341234");
    (broken.verdict, broken.steps) = (Verdict::Unique, Vec::new());
    assert!(verify(&broken).is_err());
    let mut several = proof_of("..2..1....1..2..");
    several.solutions[1] = several.solutions[0].clone();
    assert!(verify(&several).is_err());
}

#[test]
fn no_verdict_holds_without_its_evidence() {
    let unsolvable = format!("1..1{}", ".".repeat(77));
    for puzzle in [INKALA, &unsolvable, "..2..1....1..2.."] {
        for verdict in ["unique", "multiple", "none"] {
            let json = format!(r#"{{"puzzle":"{puzzle}","verdict":"{verdict}","steps":[]}}"#);
            let said = verify(&serde_json::from_str(&json).unwrap());
            assert!(matches!(said, Err(Flaw::Claim(_))), "{json}");
        }
    }
}

#[test]
fn two_solutions_show_multiple_and_a_wrong_one_fails_any_verdict() {
    let several = Proof { steps: Vec::new(), ..proof_of("..2..1....1..2..") };
    assert_eq!(verify(&several), Ok(()));
    for kept in 0..2 {
        let solutions = several.solutions[..kept].to_vec();
        assert!(verify(&Proof { solutions, ..several.clone() }).is_err());
    }
    for verdict in [Verdict::Unique, Verdict::Multiple, Verdict::Timeout] {
        let solutions = several.solutions.clone();
        let said = verify(&Proof { verdict, solutions, ..proof_of(SMALL) }).unwrap_err();
        assert!(said.to_string().contains("does not solve"), "{said}");
    }
}

#[test]
fn a_rule_holds_just_the_candidates_that_name_it() {
    let shape: Shape = "3x2".parse().unwrap();
    let all = Marks::all(shape).to_set();
    for rule in all.iter().flat_map(|mark| mark.rules(shape)) {
        let naming = all.iter().copied().filter(|mark| mark.rules(shape).contains(&rule));
        assert!(naming.eq(rule.marks(shape)));
    }
}

#[test]
fn huge_weights_do_not_overflow() {
    // In 64 bits, b would wrap round to −2 and look like a contradiction.
    let step = format!(r#"{{"weights":{{"r1c1":{0},"r1c2":{0}}}}}"#, i64::MAX);
    assert!(judged("none", &step).contains("no contradiction"));
    let step = format!(r#"{{"weights":{{"r1c1":{0},"2r1":{0}}}}}"#, i64::MIN);
    assert!(judged("none", &step).contains("-18446744073709551616"));
    for weight in ["9223372036854775808", "-1e30", "0.5"] {
        let said = judged("none", &format!(r#"{{"weights":{{"r1c1":{weight}}}}}"#));
        assert!(said.contains("whole number"), "{said}");
    }
}

#[test]
fn names_that_are_not_of_the_grid_are_rejected() {
    for name in ["r5c1", "r0c1", "r01c1", "r+1c1", "5b1", "1x1", "1r1c1", "", "r١c1"] {
        let said = judged("none", &format!(r#"{{"weights":{{"{name}":-1}}}}"#));
        assert!(said.starts_with("step 1 fails") && said.contains("not a rule"), "{said}");
    }
    assert!(judged("timeout", r#"{"weights":{},"removes":["1r1c9"]}"#).contains("not a candidate"));
    assert!(judged("timeout", r#"{"assume":"r1c1"}"#).contains("not a candidate"));
}

#[test]
fn steps_that_could_be_read_two_ways_are_rejected() {
    assert!(judged("timeout", r#"{"weights":{"r1c1":-1,"r1c1":1}}"#).contains("stands twice"));
    assert!(judged("timeout", r#"{"weights":{},"assume":"2r1c1"}"#).contains("either"));
    assert!(judged("timeout", r#"{"removes":["2r1c1"]}"#).contains("either"));
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |depth| r#"{"assume":"2r1c1","steps":["#.repeat(depth) + &"]}".repeat(depth);
    assert!(judged("timeout", &nested(MAX_DEPTH + 1)).contains("nest more than"));
    assert!(judged("timeout", &nested(100_000)).contains("recursion limit"));
}

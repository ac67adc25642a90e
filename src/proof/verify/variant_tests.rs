use super::*;

const CAGE: &str = r#"{"kind":"killer","cells":["r1c1","r1c2"],"value":5}"#;

/// What is said of a proof of a 4×4 that starts with these clues.
fn judged(clues: &str, rules: &str, verdict: &str, steps: &str) -> String {
    said(&format!(
        r#"{{"version":2,"puzzle":"{clues:.<16}","rules":[{rules}],"verdict":"{verdict}","steps":[{steps}]}}"#
    ))
}

fn said(json: &str) -> String {
    verify(&serde_json::from_str(json).unwrap())
        .map_or_else(|flaw| flaw.to_string(), |()| "holds".into())
}

/// These steps are version 2 as it was released. They must hold in every later release.
#[test]
fn released_steps_hold_under_their_own_rules_and_no_others() {
    let steps = [
        (
            r#"{"weights":{"killer1":-2,"1killer1":1,"4killer1":1},"removes":["1r1c2","4r1c2"]}"#,
            "2",
            "3",
        ),
        (r#"{"weights":{"sum_killer1":1},"fill":true,"removes":["1r1c2","4r1c2"]}"#, "2", "3"),
        (
            r#"{"weights":{"sum_r1":1,"sum_killer1":-1},"fill":true,"removes":["2r1c4","3r1c4"]}"#,
            "..1",
            "7",
        ),
    ];
    for (step, clues, other) in steps {
        assert_eq!(judged(clues, CAGE, "timeout", step), "holds", "{step}");
        assert!(judged("", CAGE, "timeout", step).starts_with("step 1 fails"), "{step}");
        assert!(
            judged(clues, &CAGE.replace('5', other), "timeout", step).starts_with("step 1 fails"),
            "{step}"
        );
        assert!(judged(clues, "", "timeout", step).starts_with("step 1 fails"), "{step}");
    }
}

#[test]
fn no_verdict_holds_without_its_evidence_under_the_rules() {
    let (full, broken) = ("1432234132144123", "1234341221434321");
    assert_eq!(judged(full, CAGE, "unique", ""), "holds");
    assert!(judged(broken, CAGE, "unique", "").contains("no finished grid"));
    let fill = r#"{"weights":{"sum_killer1":1},"fill":true}"#;
    assert_eq!(judged(broken, CAGE, "none", fill), "holds");
    assert!(judged(full, CAGE, "none", fill).contains("no contradiction"));
    assert!(judged("", CAGE, "none", r#"{"weights":{},"fill":true}"#).contains("no contradiction"));
    let listed = format!(
        r#"{{"version":2,"puzzle":"{:.<16}","rules":[{CAGE}],"verdict":"multiple","solutions":["{full}","{broken}"],"steps":[]}}"#,
        ""
    );
    assert!(said(&listed).contains("does not solve"));
}

#[test]
fn a_row_is_used_only_for_what_it_says() {
    let open = r#"{"kind":"killer-nosum","cells":["r1c1","r3c3"]}"#;
    let flaws = [
        (open, r#"{"weights":{"1killernosum1":-1}}"#, "cannot be negative"),
        (open, r#"{"weights":{"1killernosum1":1},"fill":true}"#, "only an equation"),
        (CAGE, r#"{"weights":{"killer1":1},"fill":true}"#, "only an equation"),
        (CAGE, r#"{"weights":{"killer1":-1}}"#, "killer1y1 is live"),
        (CAGE, r#"{"weights":{"sum_killer1":1},"fill":true,"removes":["1r4c4"]}"#, "can be met"),
        (CAGE, r#"{"weights":{"sum_r1":1,"sum_r2":1,"sum_r3":1},"fill":true}"#, "100000 ways"),
        (CAGE, r#"{"assume":"1r1c1","fill":true}"#, "either"),
        (r#"{"kind":"noboxes"}"#, r#"{"weights":{"1b1":1}}"#, "not a rule"),
        (r#"{"kind":"killer","cells":["r5c1"],"value":1}"#, "", "rule 1 (killer)"),
    ];
    for (rules, step, flaw) in flaws {
        let said = judged("", rules, "timeout", step);
        assert!(said.contains(flaw), "{step}: {said}");
    }
}

#[test]
fn an_unknown_version_is_refused_and_so_are_rules_without_theirs() {
    let proof = |fields: &str| {
        said(&format!(r#"{{{fields}"puzzle":"{:.<16}","verdict":"timeout","steps":[]}}"#, ""))
    };
    assert_eq!([proof(""), proof(r#""version":1,"#)], ["holds"; 2]);
    assert!(proof(r#""version":3,"#).contains("version 3"));
    assert!(proof(&format!(r#""rules":[{CAGE}],"#)).contains("must have version 2"));
}

use super::{outline::outline, *};
use crate::puzzle::Rule;

fn shape(size: usize) -> Shape {
    Shape::of_size(size).unwrap()
}

fn drawn(rules: &[Rule]) -> Drawing {
    Drawing::of(shape(9), &Rules::new(shape(9), rules.to_vec()).unwrap())
}

#[test]
fn an_outline_turns_inside_each_corner() {
    let corners =
        [[1.75, 0.25], [1.75, 0.75], [0.75, 0.75], [0.75, 1.75], [0.25, 1.75], [0.25, 0.25]];
    assert_eq!(outline(shape(4), &[0, 1, 4], 0.25), [[&corners[..], &corners[..1]].concat()]);
}

#[test]
fn the_loops_around_any_cells_enclose_just_their_area() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let cells: Vec<usize> = (0..36).filter(|_| random.u8(..3) > 0).collect();
        let loops = outline(shape(6), &cells, 0.0);
        let edges = loops.iter().flat_map(|corners| corners.windows(2));
        let area: f32 = edges.map(|edge| (edge[1][1] - edge[0][1]) * edge[0][0]).sum();
        assert_eq!(area, cells.len() as f32, "{cells:?}");
    }
}

#[test]
fn borders_follow_the_boxes_or_else_the_regions() {
    let inner =
        |rules: Vec<Rule>| borders(shape(4), &Rules::new(shape(4), rules).unwrap()).len() - 4;
    assert_eq!(inner(vec![]), 8);
    assert_eq!(inner(vec![Rule::global(Kind::NoBoxes)]), 0);
    assert_eq!(inner(vec![Rule::new(Kind::Region, [0, 1, 2, 4], None)]), 5);
}

#[test]
fn every_rule_with_cells_has_a_picture_of_its_own_within_the_margin() {
    let mut pictures = Vec::new();
    for kind in Kind::all().filter(|kind| !kind.is_global()) {
        let shapes =
            [vec![0], vec![0, 1], vec![0, 1, 2], (0..9).collect(), (0..81).step_by(10).collect()];
        let rules = shapes.iter().flat_map(|cells: &Vec<usize>| {
            [None, Some(1), Some(2), Some(5)].map(|value| Rule::new(kind, cells.clone(), value))
        });
        let sound: Vec<_> =
            rules.filter(|rule| Rules::new(shape(9), [rule.clone()]).is_ok()).collect();
        for rule in &sound {
            let drawing = drawn(std::slice::from_ref(rule));
            let room = -drawing.margin - 0.001..=9.001 + drawing.margin;
            assert!(
                drawing.strokes().as_flattened().as_flattened().iter().all(|at| room.contains(at)),
                "{rule:?}"
            );
        }
        let drawing = drawn(&sound[..1]);
        let picture = drawing.svg(Layer::Under, &[]) + &drawing.svg(Layer::Over, &[]);
        assert!(!picture.is_empty() && !pictures.contains(&picture), "{kind}");
        pictures.push(picture);
    }
}

#[test]
fn a_greater_than_sign_points_at_the_smaller_cell() {
    let tip = |cells| drawn(&[Rule::new(Kind::Greater, cells, None)]).strokes()[0][1];
    assert!(tip([0, 1])[0] > 1.0 && tip([1, 0])[0] < 1.0 && tip([0, 9])[1] > 1.0);
}

#[test]
fn the_legend_tells_of_each_kind_once_and_of_rules_with_no_picture() {
    let cage = |cell| Rule::new(Kind::Killer, [cell], Some(3));
    let rules = Rules::new(shape(9), [cage(0), Rule::global(Kind::AntiKnight), cage(1)]).unwrap();
    let sentences = legend(shape(9), &rules);
    assert!(
        sentences.len() == 2 && sentences[0].contains("knight") && sentences[1].contains("cage")
    );
}

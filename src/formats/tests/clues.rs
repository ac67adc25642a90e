//! Clues listed one by one.

use super::{SOLUTION, assert_easy, assert_refused, clues, only, outcomes};
use crate::testing::EASY;

#[test]
fn in_any_syntax() {
    let lines = [
        "® © Ð\n",
        "®\t©\tÐ\n",
        "| ® | © | Ð |\n",
        "[®,©,Ð],\n",
        "given(®, ©, Ð).\n",
        "sudoku(®,©,Ð). ",
        "x(®,©,Ð) = 1\n",
        "m.addConstr(x[®, ©, Ð] == 1)  # a clue\n",
        "prob += choices[\"®\"][\"©\"][\"Ð\"] == 1, \"\"\n",
        " c®©: x_®_©_Ð = 1\n",
        "x.fx('®','©','Ð') = 1;\n",
        "x_®_©_Ð 1\n",
        "x#®#©#Ð  1 \t(obj:0)\n",
        " c1: x_®_©_Ð = 1\n c2: x_1_1_1 + x_1_1_2 = 1\n",
        "- row: ®\n  col: ©\n  value: Ð\n",
        "    1® x_®_©_Ð       1        0\n",
        "     © x[®,©,Ð]     *     0.9999999    0    1\n",
        "Choice_®_©_Ð = 1.0\n",
        "grid[®][©] = Ð;\n",
        "constraint p[®,©] = Ð;\n",
        "r®c©=Ð\n",
        "R®C©: Ð, ",
        "Ðr®c© ",
        "Row ®, column ©: Ð\n",
        "®.©.Ð\n",
        "® © Ð 1\n",
        "Clue(value=Ð, col=©, row=®),\n",
        "{ row: ®, col: ©, val: Ð },\n",
    ];
    assert_easy(lines.map(|pattern| clues(pattern, 1)));
    assert_easy([
        format!("row,col,value\n{}", clues("®,©,Ð\n", 0)),
        format!("B = [{}];", clues("®,©,Ð;\n", 1)),
        format!("givens = [{}]", clues("(®, ©, Ð), ", 1)),
        format!("givens = {{{}}}", clues("(®, ©): Ð, ", 1)),
        format!("param given := {};", clues("® © Ð  ", 1)),
        format!("param given default 0 :=\n{};", clues("[®,©] Ð\n", 1)),
        format!("set GIVEN :=\n{};", clues("(®,©,Ð) ", 1)),
        format!("Clues = {{{}}};", clues("<®,©,Ð>, ", 1)),
    ]);
}

#[test]
fn a_solver_lists_every_variable() {
    let line = |variable: usize| {
        let (cell, digit) = (variable / 9, variable % 9);
        let value = u8::from(usize::from(SOLUTION.as_bytes()[cell] - b'1') == digit);
        format!("x[{},{},{digit}] {value}\n", cell / 9, cell % 9)
    };
    let text = format!("# Objective value = 0\n{}", (0..729).map(line).collect::<String>());
    assert_eq!(outcomes(text), [SOLUTION]);
}

#[test]
fn a_heading_or_a_comment_gives_the_order() {
    assert_easy([
        format!("Column;Row;Digit\n{}", clues("©;®;Ð\n", 1)),
        format!("x,y,value\n{}", clues("©,®,Ð\n", 0)),
        format!("% cell(Col, Row, Number)\n\n{}", clues("cell(©,®,Ð).\n", 1)),
        format!("data = [  # value, column and row\n{}]", clues("(Ð, ©, ®),\n", 1)),
        format!("# x[d,c,r] is 1 if so\n{}", clues("x[Ð,©,®] = 1\n", 1)),
    ]);
}

#[test]
fn without_a_heading_an_order_that_clashes_gives_way() {
    let entry = only(&format!("input_data = [\n{}]", clues("(Ð, ®, ©),\n", 1)));
    assert_eq!(entry.grid.to_string(), EASY);
    assert!(entry.warnings[0].contains("read as digit, row, column"));
    let entry = only(&format!("row col digit\n{}", clues("Ð ® ©\n", 1)));
    assert!(!entry.grid.clashes().is_empty());
}

#[test]
fn a_damaged_row_is_named_and_a_blank_one_passed_over() {
    let list = format!("row,col,value\n{}", clues("®,©,Ð\n", 1));
    assert_refused([
        (list.replacen("1,4,2", "NaN,4,2", 1), "line 2, column 1: \"NaN\""),
        (list.replacen("5,3,4", "5,#REF!,4", 1), "line 18, column 3: \"#REF!\""),
        (list.replacen("5,3,4", "5,3,four", 1), "\"four\" is not a row, a column or a digit"),
    ]);
    assert_easy([
        list.replacen("1,4,2", "1,1,\n1,2,\n1,4,2", 1),
        list.replacen("5,3,4", "5,2,NA\n5,3,4", 1),
    ]);
}

#[test]
fn other_numbers_in_threes_are_no_clues() {
    let all: String = (0..64)
        .map(|at| format!("x_{}_{}_{}\n", at / 16 + 1, at / 4 % 4 + 1, at % 4 + 1))
        .collect();
    assert_refused([
        (all, "no puzzle"),
        ("colours = [(1, 2, 3), (2, 3, 4), (3, 1, 2), (4, 4, 1)]".into(), "no puzzle"),
        (clues("x_®_©_Ð + y <= 1\n", 1), "no puzzle"),
    ]);
}

//! JSON, HTML, XML, YAML and workbooks.

use super::{SOLUTION, assert_easy, assert_refused, clues, lay, only, outcomes, rows_of};
use crate::testing::{EASY, INKALA, grid};
use serde_json::json;
use std::io::Write;

/// Each cell of the easy puzzle in a pattern for a clue or for a blank.
fn cells(clue: &str, blank: &str) -> Vec<String> {
    let cell = |symbol: char| {
        if symbol == '.' { blank.into() } else { clue.replace('@', &symbol.to_string()) }
    };
    EASY.chars().map(cell).collect()
}

fn rows(cells: &[String], pattern: &str, between: &str) -> String {
    cells.chunks(9).map(|row| pattern.replace('@', &row.join(between))).collect()
}

#[test]
fn json_is_searched_as_a_tree() {
    let code = format!("import numpy\ngrid = [\n{}]\nsolve(grid)", lay("  [@],\n", "0", ", "));
    let source: Vec<&str> = code.split_inclusive('\n').collect();
    let notebook = json!({"cells": [{"id": "0000000000000000", "source": source}], "nbformat": 4});
    let played = cells(r#"{"value": @, "isGiven": true}"#, r#"{"value": 1, "isGiven": false}"#);
    assert_easy([
        format!("{notebook:#}"),
        notebook.to_string(),
        json!({"messages": [{"content": format!("Solve “this”:\n{}", lay("│ @ │\n", "·", " "))}]})
            .to_string(),
        format!("[{}]", cells(r#"{"n": "@"}"#, r#"{"n": ""}"#).join(",")),
        format!("const cells = [{}];", played.join(",\n")),
        format!(
            "{{\"board\": [{}]}}",
            rows(&cells(r#"{"digit": @}"#, "null"), "[@],", ",").trim_end_matches(',')
        ),
        format!("[{}]", clues(r#"{"value": Ð, "x": ©, "y": ®},"#, 0).trim_end_matches(',')),
        format!("{{{}}}", clues(r#""r®c©": Ð,"#, 1).trim_end_matches(',')),
        clues("{\"row\": ®, \"column\": ©, \"digit\": Ð}\n", 1),
        json!({"html": format!("<table>{}</table>", lay("<tr><td>@", "", "<td>"))}).to_string(),
    ]);
    let entry = only(&format!("{:#}", json!({"puzzle": EASY, "solutions": [SOLUTION, SOLUTION]})));
    assert_eq!((entry.line, entry.solution), (2, Some(grid(SOLUTION))));
}

#[test]
fn markup_is_searched_as_a_tree() {
    let table = |rows: String| format!("<table class=\"s\">\n<tbody>{rows}</tbody></table>");
    let fields = cells("<td><input value=\"@\" readonly></td>", "<td><input maxlength=1></td>");
    let divs = cells("<div class=cell><span>@</span></div>\n", "<div class=cell></div>\n");
    let in_box = |at: usize| divs[at / 27 * 27 + at / 9 % 3 * 3 + at % 9 / 3 * 9 + at % 3].clone();
    assert_easy([
        format!(
            "<meta charset='utf-8'>{}",
            table(lay("<tr><td>@</td></tr>", "&nbsp;", "</td><td>"))
        ),
        table(lay("<tr><th>№<td>@\n", "<br>", "<td>")),
        format!(
            "<html><script>if (a < b) c = 1;</script><table><tr><td>Menu<td>{}</table></html>",
            table(rows(&fields, "<tr>@</tr>", ""))
        ),
        format!("<div id=grid>{}</div>", divs.concat()),
        format!(
            "<div>{}</div>",
            rows(&Vec::from_iter((0..81).map(in_box)), "<div class=box>@</div>", "")
        ),
        format!("<p>Try this:</p><pre>{}</pre>", lay("@\n", ".", " ").replace('2', "<b>2</b>")),
        format!("<p>{}</p>", lay("@<br>\n", "&middot;", "&nbsp;")),
        format!("<?xml version=\"1.0\"?>\n<sudoku>\n{}</sudoku>", lay("  <row>@</row>\n", "0", "")),
        format!("<sudoku>{}</sudoku>", clues("<cell row=\"®\" col=\"©\">Ð</cell>", 0)),
        format!(
            "<sudoku>{}</sudoku>",
            clues("<clue><col>©</col><row>®</row><value>Ð</value></clue>", 1)
        ),
        format!("<a><b><![CDATA[{EASY}]]></b></a>"),
    ]);
    assert_refused([(
        table("<tr><td>1</td><td>2</td></tr>\n".repeat(8)),
        "no puzzle found in this HTML",
    )]);
}

#[test]
fn yaml_lists_are_arrays() {
    assert_easy([
        format!("grid:\n{}", lay("- - @\n", "0", "\n  - ")),
        format!("grid:\n{}name: easy", lay("  -\n    - @\n", "~", "\n    - ")),
        format!("---\ngrid:\n{}", lay("  - [@]  # row №\n", "null", ", ")),
        lay("- \"@\"\n", ".", ""),
        lay("- @\n", "0", ""),
        format!("grid: |\n{}", lay("  @\n", ".", " ")),
    ]);
    assert_eq!(outcomes(format!("- {EASY}\n- {INKALA}\n").repeat(2)), [EASY, INKALA, EASY, INKALA]);
}

fn zip(files: &[(&str, String)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    for (name, text) in files {
        let (mut entry, config) = archive.new_file(*name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(text.as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

#[test]
fn a_workbook_is_read_by_its_cells() {
    let row = |(row, number): (&String, usize)| {
        let cell =
            |(digit, column): (char, char)| format!("<c r=\"{column}{number}\"><v>{digit}</v></c>");
        let cells: String = row.chars().zip('C'..).filter(|c| c.0 != '.').map(cell).collect();
        format!("<row r=\"{number}\">{cells}</row>")
    };
    let sheet: String = rows_of(EASY, ".", "").iter().zip(4..).map(row).collect();
    let excel = |sheet: &str| {
        let title = r#"<row r="2"><c r="B2" t="s"><v>0</v></c></row>"#;
        let strings = "<sst><si><t>Week 12</t></si></sst>".to_owned();
        let sheet = format!("<worksheet><sheetData>{title}{sheet}</sheetData></worksheet>");
        zip(&[("xl/sharedStrings.xml", strings), ("xl/worksheets/sheet1.xml", sheet)])
    };
    assert_eq!(outcomes(excel(&sheet)), [EASY]);
    let broken = outcomes(excel(&sheet.replacen("<v>7</v>", "<v>#N/A</v>", 1)));
    assert!(broken[0].contains("\"#N/A\" in row 1, column 7"), "{broken:?}");

    let cells =
        cells("<table:table-cell><text:p>@</text:p></table:table-cell>", "<table:table-cell/>");
    let rest = "<table:table-cell table:number-columns-repeated=\"16375\"/>";
    let table = rows(&cells, &format!("<table:table-row>@{rest}</table:table-row>"), "");
    assert_eq!(
        outcomes(zip(&[("content.xml", format!("<table:table>{table}</table:table>"))])),
        [EASY]
    );
    assert!(outcomes(zip(&[("word/document.xml", String::new())]))[0].contains("no .xlsx or .ods"));
}

//! One puzzle in the many forms that people paste.

use super::{SOLUTION, assert_all, assert_easy, boxed, lay, only, rows_of};
use crate::puzzle::Symbols;
use crate::testing::{EASY, grid};

#[test]
fn any_blank_with_any_separator() {
    for between in ["", " ", ",", ", ", ";", "\t", "|", " | ", " & "] {
        let mut blanks = vec!["0", ".", "_", "-", "*", "x", "X", "?", "·", "□", "–", " "];
        blanks.extend(["-1", "null", "None", "NA"].iter().filter(|_| !between.is_empty()));
        blanks.extend([""].iter().filter(|_| !matches!(between, "" | " ")));
        assert_easy(blanks.iter().map(|blank| lay("@\n", blank, between)));
        blanks.retain(|&blank| blank != " " || between != " ");
        assert_easy(blanks.iter().map(|blank| rows_of(EASY, blank, between).join(between)));
    }
}

#[test]
fn lines_in_chat() {
    let zeros = EASY.replace('.', "0");
    assert_easy([
        format!("hey, stuck on this one {EASY} any ideas?"),
        format!("[10:32, 21/12/2026] Ann: {EASY}\n[10:33, 21/12/2026] Bo: thanks!"),
        format!("Can you solve {zeros}?"),
        format!("I tried {zeros}."),
        format!("I tried {EASY}."),
        format!("Help with #123 please: {EASY}. Thanks!"),
        format!("**{EASY}**"),
        format!("`{EASY}`"),
        format!("Puzzle #12 (easy): “{EASY}” ED=1.2/1.2/1.2"),
        format!("求解{EASY}谢谢"),
        format!("# {EASY}"),
        format!("'{zeros}"),
        format!("=\"{zeros}\""),
        format!("550e8400-e29b-41d4-a716-446655440000 {zeros} 1700000000000000"),
        format!("{}\n{}", &EASY[..72], &EASY[72..]),
        format!("{}\n{}\n{}", &EASY[..27], &EASY[27..54], &EASY[54..]),
        rows_of(EASY, ".", "").join("/"),
        rows_of(EASY, "0", "").join(" "),
        rows_of(EASY, "0", "").join("-"),
        format!("s = \"{}\"", lay("@\\n", ".", "")),
        EASY.replace('.', " ").trim_end().to_owned(),
    ]);
}

#[test]
fn frames() {
    let rule = "+-------+-------+-------+\n";
    let framed =
        |blank| format!("{rule}{}{rule}", boxed(EASY, "| @ |\n", [blank, " ", " | ", rule]));
    let norvig = boxed(EASY, "@\n", [".", " ", " |", "------+------+------\n"]);
    assert_easy(["0", ".", "-", "_", "*", " "].map(framed));
    assert_easy([
        format!(
            "Hi all,\nI found this on 12 May 2024:\n\n[code]\n{}[/code]\nAny help?\nthanks",
            framed(".")
        ),
        format!("Sudoku 123\n2024-05-12\n{}Rating: 1.2\nClues: 36", lay("@\n", ".", "")),
        format!("Id: 123456780\n{}", lay("@\n", ".", "")),
        format!("9 9\n{}", lay("@\n", "0", " ")),
        format!("```\n{}```\nthanks", framed(" ")),
        format!("Here it is: {}", lay("@\n", ".", "")),
        format!("easy\n{}hard", lay("@\n", " ", "")),
        format!(
            ".-------.-------.-------.\n{}'-------'-------'-------'",
            boxed(EASY, "| @ |\n", [".", " ", " | ", ":-------+-------+-------:\n"])
        ),
        format!("    1 2 3   4 5 6   7 8 9\n  {rule}{}  {rule}", lay("Å | @ |\n", ".", " ")),
        format!("{}  1 2 3 4 5 6 7 8 9\n", lay("№ @ №\n", ".", " ")),
        format!("   c1 c2 c3 c4 c5 c6 c7 c8 c9\n{}", lay("r№ @\n", ".", " ")),
        norvig.replace('\n', " "),
        norvig,
        boxed(EASY, "@\n", [".", "", "!", "---!---!---\n"]),
        boxed(EASY, "@\n", ["-", "", " ", "\n"]),
        boxed(EASY, "@\n", [" ", "", "|", "---+---+---\n"]),
        boxed(EASY, "@\n", ["0", " ", " | ", "- - - - - - - - - - -\n"]),
        boxed(EASY, "║ @ ║\n╟───┼───╢\n", [" ", " │ ", " ║ ", ""]),
        lay("> @\n", ".", " "),
        lay("@\r\r\n", ".", ""),
        lay("Row №: @\n", "0", " "),
        lay("№. @\n", "0", ""),
        lay("№) @ <- row №\n", "0", " "),
        lay("[@]\n", " ", "]["),
        lay("@\n", "⬜", "").replace('2', "2\u{FE0F}\u{20E3}"),
    ]);
}

#[test]
fn tables() {
    let markdown = |head: &str| format!("{head}\n|{}\n", ":-:|".repeat(9));
    assert_easy([
        markdown("| 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |") + &lay("| @ |\n", " ", " | "),
        markdown("| A | B | C | D | E | F | G | H | I |") + &lay("| @ |\n", ".", " | "),
        markdown("|   | C1 | C2 | C3 | C4 | C5 | C6 | C7 | C8 | C9 |")
            + &lay("| R№ | @ |\n", " ", " | "),
        markdown("|   | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |") + &lay("| **№** | @ |\n", " ", " | "),
        lay("| @ |\n", " ", " | ").replacen('\n', &markdown(""), 1),
        format!(",0,1,2,3,4,5,6,7,8\n{}", lay("Ø,@\n", "0", ",")),
        format!(",0,1,2,3,4,5,6,7,8\n{}", lay("Ø,@\n", "", ",")),
        format!("0,1,2,3,4,5,6,7,8\n{}", lay("@\n", "0", ",")),
        format!("\tA\tB\tC\tD\tE\tF\tG\tH\tI\n{}", lay("№\t@\n", "", "\t")),
        format!(
            "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\",\"V7\",\"V8\",\"V9\"\n{}",
            lay("\"№\",@\n", "NA", ",")
        ),
        format!("row,c1,c2,c3,c4,c5,c6,c7,c8,c9\n{}", lay("Row №,@\n", "", ",")),
        format!("sep=;\nMy puzzle;;;;;;;;;;\n;;;;;;;;;;\n{};;;;;;;;;;\n", lay(";@;\n", "", ";")),
        format!("Week 12,,,,,,,,\n,,,,,,,,\n{}", lay("@\n", "", ",")),
        format!("Monday,,,,,,,,easy\n{}", lay("@\n", "0", ",")),
        lay("\"@\"\n", "", "\",\""),
        lay("@,\n", "", ","),
        lay("@\n", "", "\t").trim().to_owned(),
        lay("@\n", "", "\t").lines().map(|row| row.trim_end().to_owned() + "\n").collect(),
        lay("<tr><td>@</td></tr>\n", "", "</td><td>"),
        format!(
            "\\begin{{tabular}}{{|c|c|c|c|c|c|c|c|c|}}\\hline\n{}\\end{{tabular}}",
            lay("@ \\\\ \\hline\n", "", " & ")
        ),
        format!("\\begin{{bmatrix}}\n{}\\end{{bmatrix}}", lay("@\\\\\n", "\\cdot", "&")),
        format!("\\begin{{sudoku}}\n{}\\end{{sudoku}}", lay("|@|.\n", " ", "|")),
    ]);
}

#[test]
fn source_code_and_its_output() {
    let flat = |blank| rows_of(EASY, blank, ", ").join(", ");
    let floats = |end: &str| {
        lay(" [@ ]\n", "0", " ").replace(' ', &format!("{end} ")).replace(&format!("{end} ["), " [")
    };
    assert_easy([
        format!("board = [{}]", lay("[@],", "'.'", ",")),
        format!("[{}]", lay("[\"@\"],", ".", "\",\"")),
        format!("grid = np.array([{}], dtype=np.int8)", lay("[@],  # row №\n", "0", ", ")),
        format!("[{}]", floats(".")),
        floats(".000000000000000000e+00").replace(['[', ']'], ""),
        format!(
            "int[][] board = new int[][] {{\n{}}};",
            lay("  new int[] {@}, /* № */\n", "0", ", ")
        ),
        format!("let g: [[u8; 9]; 9] = vec![{}];", lay("vec![@],", "0", ", ")),
        format!("var g = [9][9]int{{{}}}", lay("{@},", "0", ",")),
        format!("val g = arrayOf({})", lay("intArrayOf(@),", "0", ",")),
        format!("(def g '({}))", lay("(@)", "_", " ")),
        format!("let g = [|{}|]", lay("[|@|];", "0", "; ")),
        format!("problem(1, [{}]).", lay("[@],\n", "_", ",")),
        format!("A = [{}]", lay("@; ", "NaN", " ")),
        format!("A = [{}]", lay("@\n", "0", " ")),
        format!("start = [|{}];", lay("@|\n", "_", ", ")),
        format!("m <- matrix(c({}), nrow = 9, byrow = TRUE)", flat("NA")),
        format!("{{\"id\": 7, \"tags\": [1, 2], \"board\": [{}]}}", flat("null")),
        format!("[\n{}\n]", flat("0").replace(", ", ",\n")),
        format!("rows = [\n{}]", lay("  \"@\",\n", ".", "")),
        format!("rows = [{}]", lay("'@', ", " ", "")),
        format!("String s = {};", lay("\"@\" +\n", "0", "")),
        format!("solve(\"\"\"\n{}\"\"\")", lay("@\n", ".", " ")),
        format!(
            "     [,1] [,2] [,3] [,4] [,5] [,6] [,7] [,8] [,9]\n{}",
            lay(" [№,]    @\n", "NA", "    ")
        ),
        format!("   0  1  2  3  4  5  6  7  8\n{}", lay("Ø  @\n", "0", "  ")),
        format!("9×9 Matrix{{Int64}}:\n{}", lay(" @\n", "0", "  ")),
        format!(">> A\n\nA =\n\n{}", lay("     @\n", "0", "     ")),
        lay("[@]\n", "0", ", "),
        flat("0").replace(", ", "\n"),
    ]);
}

#[test]
fn modelling_languages() {
    let turned: String = (0..81).map(|at| &EASY[at % 9 * 9 + at / 9..][..1]).collect();
    let turned: String =
        rows_of(&turned, ".", " ").iter().zip(1..).map(|(r, n)| format!("{n} {r}\n")).collect();
    assert_easy([
        format!(
            "Table g(r,c) 'clues'\n    c1 c2 c3 c4 c5 c6 c7 c8 c9\n{};",
            lay("r№   @\n", " ", "  ")
        ),
        format!("/**\n{} */", lay(" * @\n", ".", " ")),
        lay("-- @\n", "0", ""),
        format!("% A puzzle:\n%\n{}\nsolve satisfy;", lay("%  @\n", "_", " ")),
        format!("given [*,*] (tr)\n:  1 2 3 4 5 6 7 8 9 :=\n{turned};"),
    ]);
}

#[test]
fn links() {
    let zeros = EASY.replace('.', "0");
    let packed = |cell: fn(u32) -> String| -> String {
        zeros.chars().map(|c| cell(c.to_digit(10).unwrap())).collect()
    };
    let version_a = |digit: u32| {
        ["vu", "03", "05", "09", "0h", "11", "21", "41", "81", "g1"][digit as usize].into()
    };
    let short = "K2GH16SRJ1d4P8CVY4G2dZD2S9X7EOP36HD1c";
    assert_easy([
        format!("https://sudoku.coach/en/play/{zeros}"),
        format!("see <https://www.sudokuwiki.org/sudoku.htm?bd={zeros}>."),
        format!(
            "https://out.example/?to=https%3A%2F%2Fwww.sudokuwiki.org%2Fsudoku.htm%3Fbd%3D{zeros}&x=1"
        ),
        format!(
            "https://www.sudokuwiki.org/sudoku.htm?bd=S9B{}",
            packed(|digit| format!("0{digit}"))
        ),
        format!("https://www.sudokuwiki.org/sudoku.htm?bd={}", packed(version_a)),
        format!("https://sudokuexchange.com/play/?s={short}"),
        format!("https://example.org/sudoku-lp/#p={EASY}&view=cube"),
        format!("#p={EASY}"),
    ]);
}

#[test]
fn a_sudoku_coach_code_gives_clues_progress_and_marks() {
    let (zeros, placed) = (EASY.replace('.', "0"), format!("4{}", "0".repeat(80)));
    let json = format!(
        r#"{{"givenDigits": "{zeros}", "userDigits": "{placed}","userCellCandidates":"0-136"}}"#
    );
    let bytes = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 6);
    let bits: String = bytes.iter().map(|byte| format!("{byte:08b}")).collect();
    let digit =
        |bits: &[u8]| u32::from_str_radix(&format!("{:0<5}", str::from_utf8(bits).unwrap()), 2);
    let code: String = bits
        .as_bytes()
        .chunks(5)
        .map(|b| char::from_digit(digit(b).unwrap(), 32).unwrap())
        .collect();
    let entry = only(&format!("SCv7_32_{code}"));
    assert_eq!((entry.grid, entry.progress.unwrap().cells()[0]), (grid(EASY), 4));
    assert_eq!(entry.marks.unwrap().masks()[1], 1 << 2 | 1 << 6);
}

#[test]
fn what_follows_a_puzzle_is_joined_to_it() {
    let draw = |line: &str| boxed(line, " @\n", [".", " ", " | ", "-------|-------|-------\n"]);
    let abreast = |title: &str, blank, between, gutter: &str| {
        let rows = rows_of(EASY, blank, between).into_iter().zip(rows_of(SOLUTION, "", between));
        rows.fold(title.to_owned(), |text, (left, right)| text + &left + gutter + &right + "\n")
    };
    for text in [
        format!(
            "{}\n{}The solution to the puzzle is unique.\nNumber of Givens: 36",
            draw(EASY),
            draw(SOLUTION)
        ),
        abreast("Puzzle        Solution\n", ".", " ", "    "),
        abreast("", "0", "", " -> "),
        abreast("Puzzle,,,,,,,,,,Solution,,,,,,,,\n", "", ",", ",,"),
        format!("Puzzle: {EASY}\nSolution: {SOLUTION}"),
        format!("{EASY}:1:{SOLUTION}"),
        format!("{SOLUTION} {EASY}"),
        format!("{{\n \"solution\": \"{SOLUTION}\",\n \"puzzle\": \"{EASY}\"\n}}"),
        format!(
            "{{\"value\":[{}],\"solution\":[[{}]]}}",
            lay("[@],", "0", ","),
            rows_of(SOLUTION, "", ",").join("],[")
        ),
        format!("{},{}", rows_of(EASY, "0", ",").join(","), rows_of(SOLUTION, "", ",").join(",")),
    ] {
        let entry = only(&text);
        assert_eq!((entry.grid, entry.solution), (grid(EASY), Some(grid(SOLUTION))), "{text}");
    }
    let position = EASY.replacen('.', "4", 1);
    let marks = boxed(&position, "| @ |\n", ["a357*", " ", " | ", ""]);
    let entry = only(&format!("{}\n\n{}\n\n{marks}", draw(EASY), draw(&position)));
    assert_eq!((entry.grid, entry.progress), (grid(EASY), Some(grid(&position))));
    assert_eq!(entry.marks.unwrap().masks()[..2], [0b1000, 0b101_0100]);

    let entry = only(&format!(":0000:x:{}:712::", EASY.replacen('.', "+4", 1)));
    assert_eq!((entry.grid, entry.progress), (grid(EASY), Some(grid(&position))));
    assert_eq!(entry.marks.unwrap().masks()[1], 1 << 2);
}

#[test]
fn a_grid_with_an_empty_row_and_column_keeps_them() {
    let sparse =
        "....................3.2.6...9.3.5..1..18.64....81.29...7......8..67.82.....6.95..";
    let texts = [
        boxed(sparse, "| @ |\n", [" ", " ", " | ", "+-------+-------+-------+\n"]),
        boxed(sparse, "@\n", [" ", "", "|", "---+---+---\n"]),
        boxed(sparse, "@\n", ["-", "", "|", "-----------\n"]),
        rows_of(sparse, " ", "").join("\n"),
        rows_of(sparse, "-", " ").join("\n"),
        rows_of(sparse, "", "\t").join("\n"),
    ];
    assert_all(texts.map(|text| (text, ())), |outcomes, ()| outcomes == [sparse]);
}

#[test]
fn a_drawing_shows_its_boxes() {
    let entry = only("1.|..|..\n..|2.|..\n..|..|3.\n--+--+--\n.4|..|..\n..|.5|..\n..|..|.6");
    assert_eq!(entry.grid.shape().to_string(), "3x2");
}

#[test]
fn a_guess_is_never_silent() {
    let labels = |text: &str| only(text).readings.into_iter().map(|r| r.label).collect::<Vec<_>>();
    let lone_letter = format!("A{}", ".".repeat(255));
    assert_eq!(labels(&lone_letter), ["the symbols are 1 to G", "the symbols are A to P"]);
    assert_eq!(only(&lone_letter).symbols, Symbols::Standard);
    assert_eq!(labels("1 1 4\n1 2 3\n2 4 1\n3 1 2"), ["the grid is 4×4", "the grid is 9×9"]);
    assert_eq!(labels(",,,\n,1,,2\n2,,,\n,,3,\n,,,\n").len(), 2);
    let marks = only(&boxed(EASY, "@\n", ["357", " ", " ", ""]));
    assert!(marks.notes[0].contains("taken as a clue"));
}

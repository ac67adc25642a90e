//! Seeded properties: what is written reads back, and no text breaks the reader.

use super::{lay, outcomes, results};
use crate::formats::{Format, ReadOptions, WriteOptions, read, read_plain, write};
use crate::puzzle::{Grid, Shape, Symbols};
use crate::testing::{EASY, grid};
use fastrand::Rng;
use std::io::Read;

/// A valid grid with about this share of its cells kept.
fn puzzle(shape: Shape, share: f32, rng: &mut Rng) -> Grid {
    let (size, mut digits) = (shape.size(), shape.digits().collect::<Vec<_>>());
    rng.shuffle(&mut digits);
    let cell = |cell: usize| {
        let (row, column) = (cell / size, cell % size);
        let shift = row % shape.box_height() * shape.box_width() + row / shape.box_height();
        if rng.f32() < share { digits[(column + shift) % size] } else { 0 }
    };
    Grid::from_cells(shape, (0..shape.cells()).map(cell).collect()).unwrap()
}

fn puzzle_formats() -> impl Iterator<Item = Format> {
    Format::ALL.into_iter().filter(|format| !format.is_model())
}

#[test]
fn every_format_reads_back_at_every_size() {
    let mut rng = Rng::with_seed(1);
    for size in Shape::MIN_SIZE..=Shape::MAX_SIZE {
        for share in
            [0.0, 0.02, 0.1, 0.25, 0.3, 0.4, 0.6, 0.9, 1.0].repeat(if size < 10 { 4 } else { 1 })
        {
            let puzzle = puzzle(Shape::of_size(size).unwrap(), share, &mut rng);
            // With no space to mark it as dCode's, a 16×16 with a 0 is in the symbols 0 to F.
            let is_hexadecimal =
                |format: &Format| *format == Format::Dcode && size == 16 && puzzle.is_full();
            let is_quick = |format: &Format| {
                !format.is_model() || size <= 6 || [9, 16, 25].contains(&size) && share == 0.3
            };
            let formats = Format::ALL.into_iter().filter(|format| size <= format.largest_size());
            for format in formats.filter(|format| !is_hexadecimal(format) && is_quick(format)) {
                let text = write(&puzzle, format, &WriteOptions::default()).unwrap();
                assert_eq!(outcomes(&text), [puzzle.to_string()], "{format:?}\n{text:.1500}");
            }
        }
    }
}

#[test]
fn a_plain_line_reads_alike_with_and_without_the_other_readers() {
    let mut rng = Rng::with_seed(4);
    for (size, blank, end) in [(6, ".", ""), (8, "0", "\n"), (9, ".", "\r\n"), (9, "0", "")] {
        for share in [0.0, 0.1, 0.3, 0.6, 1.0] {
            let line = puzzle(Shape::of_size(size).unwrap(), share, &mut rng).to_string();
            let text = line.replace('.', blank) + end;
            let all = Vec::from_iter(read(text.as_bytes(), &ReadOptions::default()));
            assert_eq!(all, [Ok(read_plain(&text).unwrap())], "{text}");
        }
    }
    assert_eq!(read_plain(&format!("{EASY}\n{EASY}")), None);
}

#[test]
fn every_list_format_reads_back() {
    let mut rng = Rng::with_seed(2);
    for (size, count) in
        [(4, 4), (4, 16), (4, 50), (6, 6), (9, 9), (9, 81), (12, 3), (16, 16), (25, 2)]
    {
        let list: Vec<Grid> =
            (0..count).map(|_| puzzle(Shape::of_size(size).unwrap(), 0.4, &mut rng)).collect();
        let lines: Vec<String> = list.iter().map(Grid::to_string).collect();
        for (format, separator) in puzzle_formats()
            .filter(|f| size <= f.largest_size())
            .filter_map(|f| Some((f, f.separator()?)))
        {
            let texts: Vec<String> =
                list.iter().map(|p| write(p, format, &WriteOptions::default()).unwrap()).collect();
            assert_eq!(
                outcomes(texts.join(separator)),
                lines,
                "{format:?}\n{}",
                texts.join(separator)
            );
        }
    }
}

#[test]
fn a_grid_keeps_its_symbols_and_its_boxes() {
    let mut rng = Rng::with_seed(3);
    for (boxes, symbols) in
        ["4x3", "4x4", "2x8", "5x5"].into_iter().flat_map(|b| Symbols::ALL.map(|s| (b, s)))
    {
        let puzzle = puzzle(boxes.parse().unwrap(), 0.5, &mut rng);
        let text =
            write(&puzzle, Format::Grid, &WriteOptions { symbols, ..Default::default() }).unwrap();
        let entry = results(&text).remove(0).unwrap();
        assert_eq!(
            (entry.grid, entry.symbols, entry.readings),
            (puzzle.clone(), symbols, vec![]),
            "{text}"
        );
        let json = results(write(&puzzle, Format::Json, &WriteOptions::default()).unwrap());
        assert!(matches!(&json[..], [Ok(entry)] if entry.grid == puzzle), "{json:?}");
    }
}

#[test]
fn a_lost_or_doubled_cell_is_never_read_as_a_puzzle() {
    for (pattern, between) in
        [("@", ""), ("@\n", ""), ("@\n", " "), ("[@],\n", ", "), ("|@|\n", "|")]
    {
        for (cell, is_lost) in (0..81).flat_map(|cell| [(cell, true), (cell, false)]) {
            let mut rows: Vec<Vec<&str>> =
                (0..9).map(|r| (0..9).map(|c| &EASY[r * 9 + c..][..1]).collect()).collect();
            let symbol = rows[cell / 9].remove(cell % 9);
            rows[cell / 9].splice(cell % 9..cell % 9, [symbol; 2].into_iter().filter(|_| !is_lost));
            let text: String =
                rows.iter().map(|row| pattern.replace('@', &row.join(between))).collect();
            assert!(matches!(results(&text)[..], [Err(_)]), "{text}\n{:?}", outcomes(&text));
        }
    }
}

/// Hands over a few bytes at a time.
struct Trickle<'a>(&'a [u8], Rng);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let count = self.1.usize(1..8).min(buffer.len());
        self.0.read(&mut buffer[..count])
    }
}

#[test]
fn no_text_panics_or_depends_on_how_it_arrives() {
    let mut rng = Rng::with_seed(4);
    let mut seeds: Vec<String> = puzzle_formats()
        .map(|f| write(&grid(EASY), f, &WriteOptions::default()).unwrap())
        .collect();
    seeds.extend([lay("| @ |\n", " ", " | "), lay("№\t@\n", "", "\t"), lay("@\n", "123", " ")]);
    seeds.extend([
        format!("<table>{}</table>", lay("<tr><td>@</td></tr>\n", "", "</td><td>")),
        format!("[{}{{}}]", super::clues("{\"r\": ®, \"c\": ©, \"v\": Ð},\n", 0)),
        super::clues("x[®,©,Ð] = 1\n", 1),
        lay("- [@]\n", "0", ", "),
        ".Shape~4x4.Cage~7~R1C1~R2C1.Sandwich~0~R2.LittleKiller~5~R1C3.~R4C4_1_2".into(),
        "2x2k:p,a_a__aa___a_aa___a,3a7a4_6_5_5b6_4d".into(),
    ]);
    let pieces: Vec<&str> =
        "\n|\r\n|\t| |,|;|[|]|(|{|\"|'|0|9|25|99999999999|-1|+|:|=|#|\\|…|é|\u{2028}|A|x|/*|---|<|>|~|.|&#x0;|#N/A|“"
            .split('|')
            .collect();
    for _ in 0..5000 {
        let mut bytes = rng.choice(&seeds).unwrap().clone().into_bytes();
        for _ in 0..rng.usize(1..12) {
            let start = rng.usize(..=bytes.len());
            let end = (start + rng.usize(..4).pow(3)).min(bytes.len());
            let piece = rng.choice(&pieces).unwrap().repeat(rng.usize(..3));
            bytes.splice(start..end, piece.into_bytes());
        }
        let whole = results(&bytes);
        let trickled: Vec<_> = read(Trickle(&bytes, rng.fork()), &ReadOptions::default()).collect();
        assert!(!whole.is_empty() && whole == trickled, "{}", String::from_utf8_lossy(&bytes));
    }
}

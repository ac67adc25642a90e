//! The examples with more rules, all made for this page.

use super::Example;

pub const KILLER: Example = Example {
    title: "Killer: no clues, and the tight LP is integral",
    line: ".................................................................................&rules=\
        killer:r1c1r1c2r1c3:15,killer:r1c4r1c5r1c6:16,killer:r1c7r2c7:4,killer:r1c8r2c8:12,\
        killer:r1c9r2c9:11,killer:r2c1r2c2r2c3:20,killer:r2c4r2c5r2c6:12,\
        killer:r3c1r3c2r3c3r4c1:15,killer:r3c4r3c5r3c6r4c5:23,killer:r3c7r3c8r3c9:18,\
        killer:r4c2r4c3:3,killer:r4c4r5c4:12,killer:r4c6r5c6r6c6:17,killer:r4c7r5c7r6c7r7c7:26,\
        killer:r4c8r5c8r6c8r7c8:23,killer:r4c9r5c9:10,killer:r5c1r6c1r7c1r8c1:20,\
        killer:r5c2r5c3:10,killer:r5c5r6c5r7c4r7c5:13,killer:r6c2r7c2:12,killer:r6c3r6c4r7c3:14,\
        killer:r6c9r7c9:10,killer:r7c6r8c6:8,killer:r8c2r9c1r9c2:20,killer:r8c3r8c4r8c5r9c3:25,\
        killer:r8c7r8c8r9c8:14,killer:r8c9r9c9:5,killer:r9c4r9c5:11,killer:r9c6r9c7:6",
};

pub const X: Example = Example {
    title: "X: two diagonals, and a fractional LP",
    line: "..8....14.5.8..9..1..6..5........1..6.......7..9........1..3..6..2..8.9.98....3..&rules=\
        diagonal:r1c1r2c2r3c3r4c4r5c5r6c6r7c7r8c8r9c9,\
        diagonal:r1c9r2c8r3c7r4c6r5c5r6c4r7c3r8c2r9c1",
};

pub const JIGSAW: Example = Example {
    title: "Jigsaw: regions in place of boxes",
    line: "51....7346..7.3...3.........5.6...1...........3...2.4.........9...9.8..5789....62&rules=\
        regions:r1c1r1c2r1c3r1c4r2c1r2c2r3c1r3c2r4c1,\
        regions:r1c5r1c6r2c3r2c4r2c5r2c6r2c7r3c4r3c5,\
        regions:r1c7r1c8r1c9r2c8r2c9r3c7r3c8r3c9r4c8,\
        regions:r3c3r4c2r4c3r4c4r5c1r5c2r5c3r6c1r6c3,\
        regions:r3c6r4c5r4c6r5c4r5c5r5c6r6c4r6c5r7c4,\
        regions:r4c7r4c9r5c7r5c8r5c9r6c6r6c7r6c8r7c7,\
        regions:r6c2r7c1r7c2r7c3r8c1r8c2r9c1r9c2r9c3,\
        regions:r7c5r7c6r8c3r8c4r8c5r8c6r8c7r9c4r9c5,\
        regions:r6c9r7c8r7c9r8c8r8c9r9c6r9c7r9c8r9c9",
};

pub const LINES: Example = Example {
    title: "Thermometers and arrows: the LP is fractional",
    line: "...........9...7...8.........54...................96.........3...8...1...........&rules=\
        thermo:r3c1r2c1r1c1r1c2r1c3,thermo:r7c9r8c9r9c9r9c8r9c7,thermo:r2c8r3c7r4c6,\
        thermo:r8c2r7c3r6c4,arrow:r1c5r2c5r3c5r3c4,arrow:r9c5r8c5r7c5r7c6,arrow:r5c2r6c2r7c1,\
        arrow:r5c8r4c8r3c9",
};

pub const DOTS: Example = Example {
    title: "Kropki 6×6: dots alone, and a fractional LP",
    line: "....................................&rules=\
        ratio:r1c3r1c4,difference:r1c5r2c5,difference:r1c6r2c6,difference:r2c1r2c2,\
        difference:r2c2r3c2,difference:r3c1r3c2,difference:r3c4r3c5,ratio:r3c5r4c5,\
        difference:r3c6r4c6,difference:r4c1r4c2,ratio:r4c3r5c3,difference:r5c2r6c2,\
        ratio:r5c3r5c4,difference:r5c5r6c5,ratio:r5c5r5c6,ratio:r5c6r6c6",
};

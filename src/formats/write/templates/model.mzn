@integer % Sudoku with one variable for each cell. Run it with `minizinc FILE`.
@integer include "all_different.mzn";
@tables include "table.mzn";
@relaxed % Sudoku as a linear program: the one-hot model without integrality.
@relaxed % Run it with `minizinc FILE`. The default solver, Gecode, is no LP solver, and finishes only
@relaxed % easy puzzles. The bundle from minizinc.org has one: `minizinc --solver coin-bc FILE`.

int: n = @N@;  % rows, columns, boxes and digits
@boxes int: h = @H@;  % rows in a box
@boxes int: w = @W@;  % columns in a box
set of int: N = 1..n;

% 0 is a blank.
array[N, N] of int: clue =
  @CLUES@;

@integer % digit[r,c] is the digit in row r, column c.
@integer array[N, N] of var N: digit;
@integer
@integer constraint :: "rows" forall (r in N) (all_different(digit[r, ..]));
@integer constraint :: "columns" forall (c in N) (all_different(digit[.., c]));
@boxes @integer constraint :: "boxes" forall (i in 0..w-1, j in 0..h-1)
@boxes @integer   (all_different([digit[i*h + r, j*w + c] | r in 1..h, c in 1..w]));
@integer constraint :: "clues" forall (r, c in N where clue[r,c] > 0) (digit[r,c] = clue[r,c]);
@relaxed % x[r,c,d] is 1 if row r, column c holds digit d.
@relaxed array[N, N, N] of var 0.0..1.0: x;
@relaxed
@relaxed constraint :: "cells" forall (r, c in N) (sum (d in N) (x[r,c,d]) = 1);
@relaxed constraint :: "rows" forall (r, d in N) (sum (c in N) (x[r,c,d]) = 1);
@relaxed constraint :: "columns" forall (c, d in N) (sum (r in N) (x[r,c,d]) = 1);
@boxes @relaxed constraint :: "boxes" forall (i in 0..w-1, j in 0..h-1, d in N)
@boxes @relaxed   (sum (r in 1..h, c in 1..w) (x[i*h + r, j*w + c, d]) = 1);
@relaxed constraint :: "clues" forall (r, c in N where clue[r,c] > 0) (x[r,c,clue[r,c]] = 1);

@rules @RULES@
@rules
@scaled % The objective times @SCALE@, which makes it a whole number.
@objective @integer var int: goal = @OBJECTIVE@;
@objective @relaxed var float: goal = @OBJECTIVE@;
@integer solve :: int_search(array1d(digit), dom_w_deg, indomain_min)
@integer @any   satisfy;
@integer @objective   @SENSE@ goal;
@relaxed @any solve satisfy;
@relaxed @objective solve @SENSE@ goal;

@integer output [show_int(3, digit[r,c]) ++ if c = n then "\n" else "" endif | r, c in N];
@relaxed % A cell that the LP left fractional is printed as 0.
@relaxed output [show_int(3, sum (d in N where fix(x[r,c,d]) > 0.999) (d))
@relaxed   ++ if c = n then "\n" else "" endif | r, c in N];
@objective @unscaled output ["Objective: \(goal)\n"];
@objective @scaled output ["Objective: \(fix(goal) / @SCALE@)\n"];

@integer # Sudoku as an integer program: the one-hot model.
@relaxed # Sudoku as a linear program: the one-hot model without integrality.
# Run it with `glpsol --math FILE`.
# In AMPL, type `option solver highs; include FILE; display solve_result;`

param n := @N@;  # rows, columns, boxes and digits
@boxes param h := @H@;  # rows in a box
@boxes param w := @W@;  # columns in a box
set N := 1..n;

# Each clue as (row, column, digit).
set CLUES dimen 3 := @CLUES@;

# x[r,c,d] is 1 if row r, column c holds digit d.
@integer var x {N, N, N} binary;
@relaxed var x {N, N, N} >= 0, <= 1;

@objective @SENSE@ goal: @OBJECTIVE@;
@objective
@any # Any point that obeys the rules will do, so there is no objective.
subject to one_digit_per_cell {r in N, c in N}: sum {d in N} x[r,c,d] = 1;
subject to once_per_row {r in N, d in N}: sum {c in N} x[r,c,d] = 1;
subject to once_per_column {c in N, d in N}: sum {r in N} x[r,c,d] = 1;
@boxes subject to once_per_box {top in 1..n by h, left in 1..n by w, d in N}:
@boxes   sum {r in top..top+h-1, c in left..left+w-1} x[r,c,d] = 1;
subject to clue {(r,c,d) in CLUES}: x[r,c,d] = 1;

@rules @RULES@
@rules
solve;

# After a failed solve GLPK stops, but AMPL goes on. A test of solve_result would be an error in
# GLPK, so the point itself is checked before it is printed.
for {solved in 0..1: solved = (if
  (forall {r in N, c in N} abs(sum {d in N} x[r,c,d] - 1) < 1e-5) and
  (forall {r in N, d in N} abs(sum {c in N} x[r,c,d] - 1) < 1e-5) and
  (forall {c in N, d in N} abs(sum {r in N} x[r,c,d] - 1) < 1e-5) and
@boxes   (forall {top in 1..n by h, left in 1..n by w, d in N}
@boxes     abs(sum {r in top..top+h-1, c in left..left+w-1} x[r,c,d] - 1) < 1e-5) and
  (forall {(r,c,d) in CLUES} x[r,c,d] > 0.999)
then 1 else 0)} {
  printf {i in 1..1: solved = 0}: "No solution was found.\n";
@relaxed   # A cell that the LP left fractional is printed as 0.
  for {r in N: solved = 1} {
    printf {c in N}: "%3d", sum {d in N} (if x[r,c,d] > 0.999 then d else 0);
    printf "\n";
  }
@objective   printf {i in 1..1: solved = 1}: "Objective: %.10g\n", goal;
}

end;

@integer # Sudoku with one variable for each cell, and alldiff constraints.
@integer # Run it with `ampl FILE`. GLPK has no alldiff.
@relaxed # Sudoku with one variable for each cell, without integrality.
@relaxed # For fractions, alldiff says next to nothing, so each alldiff is replaced by the sum
@relaxed # that it implies. This is far weaker than the relaxation of the one-hot model.
@relaxed # Run it with `glpsol --math FILE`.
@relaxed # In AMPL, type `option solver highs; include FILE; display solve_result;`

param n := @N@;  # rows, columns, boxes and digits
@boxes param h := @H@;  # rows in a box
@boxes param w := @W@;  # columns in a box
set N := 1..n;

# Each clue as (row, column, digit).
set CLUES dimen 3 := @CLUES@;

# digit[r,c] is the digit in row r, column c.
@integer var digit {N, N} integer, >= 1, <= n;
@relaxed var digit {N, N} >= 1, <= n;
@relaxed param total := n * (n + 1) / 2;

@integer subject to row_differs {r in N}: alldiff {c in N} digit[r,c];
@integer subject to column_differs {c in N}: alldiff {r in N} digit[r,c];
@boxes @integer subject to box_differs {top in 1..n by h, left in 1..n by w}:
@boxes @integer   alldiff {r in top..top+h-1, c in left..left+w-1} digit[r,c];
@relaxed subject to row_total {r in N}: sum {c in N} digit[r,c] = total;
@relaxed subject to column_total {c in N}: sum {r in N} digit[r,c] = total;
@relaxed subject to box_total {top in 1..n by h, left in 1..n by w}:
@relaxed   sum {r in top..top+h-1, c in left..left+w-1} digit[r,c] = total;
subject to clue {(r,c,d) in CLUES}: digit[r,c] = d;

@rules @RULES@
@rules
@objective @SENSE@ goal: @OBJECTIVE@;
@objective
@integer option solver highs;  # or another solver that takes alldiff
solve;

@integer if solve_result != "solved" then {
@integer   printf "No solution was found: %s.\n", solve_result;
@integer } else {
@integer   for {r in N} {
@integer     printf {c in N}: "%3d", round(digit[r,c]);
@integer     printf "\n";
@integer   }
@integer @objective   printf "Objective: %.10g\n", goal;
@integer }
@relaxed # After a failed solve GLPK stops, but AMPL goes on. A test of solve_result would be an error in
@relaxed # GLPK, so the point itself is checked before it is printed.
@relaxed for {solved in 0..1: solved = (if
@relaxed   (forall {r in N} abs(sum {c in N} digit[r,c] - total) < 1e-5) and
@relaxed   (forall {c in N} abs(sum {r in N} digit[r,c] - total) < 1e-5) and
@relaxed   (forall {top in 1..n by h, left in 1..n by w}
@relaxed     abs(sum {r in top..top+h-1, c in left..left+w-1} digit[r,c] - total) < 1e-5) and
@relaxed   (forall {(r,c,d) in CLUES} abs(digit[r,c] - d) < 1e-5)
@relaxed then 1 else 0)} {
@relaxed   printf {i in 1..1: solved = 0}: "No solution was found.\n";
@relaxed   for {r in N: solved = 1} {
@relaxed     printf {c in N}: "%6.2f", digit[r,c];
@relaxed     printf "\n";
@relaxed   }
@relaxed @objective   printf {i in 1..1: solved = 1}: "Objective: %.10g\n", goal;
@relaxed }

end;

//! Text to puzzles, and puzzles and models to text.

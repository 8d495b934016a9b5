"""Running the command and the desk, for the benchmarks."""

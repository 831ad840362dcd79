"""Speed and memory, as ratios in one run. docs/measurements.md has the figures."""

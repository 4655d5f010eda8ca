"""The paper alone: jobs, the pair test, the four steps and MDD."""

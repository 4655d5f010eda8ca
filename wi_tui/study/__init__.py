"""What W-I is measured against: the optimum, other rules, and generated instances."""

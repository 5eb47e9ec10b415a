"""What is made of whole runs: a report on one, and a sweep over many."""

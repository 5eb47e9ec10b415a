"""Readers and writers. A reader turns files into a plain Scene."""

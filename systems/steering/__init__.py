"""Systems that write Drive."""

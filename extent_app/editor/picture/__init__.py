"""The book drawn as a strip of leaves."""

"""Drafts, their revisions and their review."""

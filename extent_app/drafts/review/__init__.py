"""Submitting, returning and approving."""

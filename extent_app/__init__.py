"""Extent: guided extent statements for rare-book catalogers."""

"""A draft as MARC, and a draft from a record."""

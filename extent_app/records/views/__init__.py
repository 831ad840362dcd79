"""The pages: a draft as MARC, a selection to download, and the start from a record."""

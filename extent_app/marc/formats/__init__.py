"""One module for each format of file: how it is split, read and written."""

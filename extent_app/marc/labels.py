"""A few words for each kind of finding, to head its bar in a chart."""

_LABELS = {
    "damaged-record": "Damaged record",
    # The reading.
    "unread": "Not all of it could be read",
    "limit": "Above a limit",
    "not-readable": "Cannot be read in this code",
    "not-recorded": "The extent was never recorded",
    "no-term": "Numbers without pages or leaves",
    "unbalanced-brackets": "Unbalanced brackets",
    "two-readings": "Can be read in two ways",
    "bracketed-number": "A number in brackets may be a page or a count",
    "doubtful-count": "Doubtful count",
    "single-number": "A lone number among the sequences",
    "parenthesized-count": "A count in parentheses",
    "folded-where": "Unclear which leaves are folded",
    "plates-as-leaves": "Plates may be counted as text",
    "plates-before-text": "Plates stand before the text",
    "volume-numbers": "Volume numbers in place of a count",
    "parts-and-volumes": "Parts beside volumes",
    "unnumbered-left-out": "Its own code leaves out unnumbered pages",
    # The numbers.
    "odd-pages": "The pages add up to an odd number",
    "late-start": "The numbering starts late",
    "lone-number": "A sequence of one number",
    "numbering-gap": "A gap in the numbering",
    "numbering-overlap": "An overlap in the numbering",
    "backward-range": "A range runs backward",
    "mixed-numerals": "A range mixes kinds of numerals",
    "unreadable-numeral": "A numeral cannot be read",
    "missing-number": "A count is missing",
    "missing-paging": "No pagination",
    "too-large": "A number above the limit",
    "too-many-folded": "More folded leaves than leaves",
    "not-four-pages": "A folded sheet without four pages",
    "only-plates": "Plates and no text",
    "count-differs": "The count of volumes differs from those listed",
    "zero": "A count of zero",
    "no-effect": "A detail that has no effect",
    # The signatures.
    "signatures-disagree": "Signatures and pagination disagree",
    "signatures-unchecked": "Signatures could not be compared",
    "signatures-unread": "Signatures could not be read",
    "signatures-total": "Signatures differ from their stated total",
    # The form.
    "abbreviation": "Abbreviated terms",
    "punctuation": "Spacing or punctuation",
    "number-agreement": "Singular or plural",
    "term-first": "The term stands before its numbers",
    "range-from-one": "A range that starts at 1",
    "inferred-number": "An inferred page number in brackets",
    "roman-in-brackets": "Roman numerals in a count",
    "neighbouring-counts": "Counts that make one",
    "not-counted-back": "Unnumbered pages not counted back",
    "not-joined": "Sequences that make one",
    "unnumbered-in-words": "“Unnumbered” in place of brackets",
    "correction-form": "Form of a correction",
    "idle-correction": "A correction that corrects nothing",
    "leaves-as-pages": "Leaves given as pages",
    "estimate-form": "Form of an estimate",
    "incomplete-form": "Form of “incomplete”",
    "sic": "“Sic” in the statement",
    "plates-form": "Form of the plates",
    "folded-form": "Form of folded leaves",
    "various-form": "Form of “various pagings”",
    "broadside": "“Broadside” in place of a sheet",
    "unit-count": "Form of the count of volumes",
    "volumes-in": "So many volumes “in” so many",
    "semicolon": "A semicolon between sequences",
    "moved-to-note": "A detail that belongs in a note",
}


def label(code: str) -> str:
    """A code that is not listed reads well enough as it is."""
    if code in _LABELS:
        return _LABELS[code]
    return code.replace("signatures-", "signatures: ").replace("-", " ").capitalize()

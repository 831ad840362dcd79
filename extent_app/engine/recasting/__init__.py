"""What a statement makes of the arranged spans, where it does not record them as they are.

A standard lists the recasts that it takes. One that leaves something out says so in a finding.
"""

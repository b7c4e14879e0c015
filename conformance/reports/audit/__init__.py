"""Reports that a quality department signs and files.

    Report ─▶ content ─▶ Document ─▶ html, pdf
                 │  ▲
                 │  └─ pictures
                 └─▶ xlsx

`content` says what a report holds, in which order and in which words. The three formats only lay it out.
"""

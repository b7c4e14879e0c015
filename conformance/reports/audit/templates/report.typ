// Lays out the blocks of document.py: a function for each kind. It holds no wording.
#let (document: report, looks) = json(bytes(sys.inputs.data))

#let anchors = report.sections.map(section => (section.anchor, true)).to-dict()

#let quiet = rgb("#555d66")
#let hairline = 0.4pt + rgb("#c3c8ce")
#let mono = "DejaVu Sans Mono"

// A long run with no space may break anywhere, so that it stays in its column.
#let long-run = regex("[^\\s/-]{28,}")
#let wrapped(string) = string.replace(long-run, run => run.text.clusters().join("\u{200b}"))
#let small(string) = text(size: 0.88em, fill: quiet, wrapped(string))

#let signed(mark) = text(fill: rgb(looks.at(mark.status).ink), weight: "bold")[
  #text(font: mono, looks.at(mark.status).sign)~#mark.word
]
#let badge(mark) = box(
  fill: rgb(looks.at(mark.status).wash),
  inset: (x: 2.5pt),
  outset: (y: 2.5pt),
  radius: 2pt,
  text(size: 0.92em, signed(mark)),
)

#let lay-heading(it) = {
  let title = heading(level: it.level, wrapped(it.text))
  if it.level > 1 { return title }
  block(above: 16pt, below: 7pt, sticky: true, stroke: (bottom: 0.8pt), inset: (bottom: 4.5pt), grid(
    columns: (1fr, auto),
    column-gutter: 8pt,
    align: bottom,
    title, if it.mark != none { text(size: 1.15em, badge(it.mark)) },
  ))
}

#let lay-banner(it) = {
  let look = looks.at(it.mark.status)
  block(width: 100%, fill: rgb(look.wash), stroke: (left: 3pt + rgb(look.ink)), inset: 10pt, below: 11pt, {
    text(size: 15pt, signed(it.mark))
    for line in it.lines { block(above: 7pt, wrapped(line)) }
  })
}

#let lay-tally(it) = grid(
  columns: (20mm, 1fr),
  text(fill: quiet, it.label),
  par(leading: 8pt, it.counts.map(count => box[#badge(count.mark) *#count.number*]).join(h(8pt, weak: true))),
)

#let lay-entries(it) = {
  let label(entry) = text(fill: quiet, wrapped(entry.label))
  let (rule, room) = ((bottom: hairline), (y: 3.2pt))
  if it.columns == 1 {
    let line(entry) = (if entry.text == "" { v(9pt) } + label(entry), wrapped(entry.text))
    return grid(columns: (32%, 68%), stroke: rule, inset: room, ..it.entries.map(line).flatten())
  }
  let pair(entry) = layout(cell => {
    let value = wrapped(entry.text)
    let width = calc.min(measure(value).width, 0.62 * cell.width)
    grid(columns: (1fr, width), column-gutter: 6pt, label(entry), align(right, value))
  })
  let cells = it.entries.map(entry => grid.cell(breakable: false, stroke: rule, pair(entry)))
  grid(columns: (1fr, 1fr), column-gutter: 16pt, inset: room, ..cells)
}

#let cell-body(cell, style) = {
  if cell.mark != none { badge(cell.mark) }
  if style == "code" {
    text(font: mono, size: 6.8pt, cell.text)
  } else if style == "tick" {
    square(size: 10pt, stroke: 0.6pt)
  } else if cell.link in anchors {
    link(label(cell.link), wrapped(cell.text))
  } else {
    wrapped(cell.text)
  }
  if cell.below != "" { linebreak() + small(cell.below) }
}

#let note-body(note) = {
  if note.style == "message" { return block(spacing: 4.5pt, wrapped(note.text)) }
  let body = if note.style == "source" { small(note.text) } else { text(size: 0.94em, wrapped(note.text)) }
  block(spacing: 4.5pt, stroke: (left: 1pt + hairline.paint), inset: (left: 5pt), outset: (y: 2.25pt), body)
}

#let lay-table(it) = {
  let side(column) = if column.style == "number" { right } else { left }
  let top = if it.style == "form" { 19pt } else { 4pt }
  let lay-row(row) = {
    let at = 0
    for cell in row.cells {
      let column = it.columns.at(at)
      (
        grid.cell(
          colspan: cell.span,
          // The first cell reaches down beside the notes, so a page never breaks between the two.
          rowspan: if at == 0 and row.notes != () { 2 } else { 1 },
          breakable: false,
          align: if cell.span > 1 { left } else { side(column) },
          cell-body(cell, column.style),
        ),
      )
      at += cell.span
    }
    if row.notes != () {
      (grid.cell(colspan: at - 1, inset: (top: 1pt), row.notes.map(note-body).join()),)
    }
    (grid.hline(stroke: hairline),)
  }
  let title(column) = grid.cell(align: side(column) + bottom, inset: (top: 4pt), strong(small(column.title)))
  grid(
    columns: it.columns.map(column => column.width * 1fr),
    inset: (top: top, bottom: 4pt, right: 7pt),
    grid.header(..it.columns.map(title), grid.hline(stroke: 0.5pt)),
    ..it.rows.map(lay-row).flatten(),
  )
}

#let lay-pictures(it) = grid(
  columns: (1fr, 1fr),
  gutter: 12pt,
  ..it.pictures.map(picture => grid.cell(breakable: false, align: center, {
    if picture.svg != "" { block(below: 4pt, image(bytes(picture.svg), format: "svg", width: 100%)) }
    small(picture.caption)
  })),
)

#let layouts = (
  heading: lay-heading,
  paragraph: it => par(wrapped(it.text)),
  banner: lay-banner,
  tally: lay-tally,
  filter: _ => none,
  entries: lay-entries,
  table: lay-table,
  pictures: lay-pictures,
)

#let (year, month, day) = report.date
#set document(title: report.title, date: datetime(year: year, month: month, day: day))
#set text(font: ("Libertinus Serif", "New Computer Modern Math", mono), size: 9.5pt, lang: report.lang)
#set par(leading: 0.5em, spacing: 0.9em)
// The wide left margin is for binding.
#set page(paper: "a4", margin: (left: 20mm, right: 12mm, top: 15mm, bottom: 18mm), footer: {
  set text(size: 8pt, fill: quiet)
  // A loose page still says which spring or part it belongs to.
  let part = context query(heading.where(level: 1).before(here())).map(it => it.body).at(-1, default: none)
  grid(
    columns: (auto, 1fr, auto),
    column-gutter: 14pt,
    [#report.title · #report.imprint],
    block(width: 100%, height: 0.7em, outset: (y: 2pt), clip: true, align(right + top, part)),
    context counter(page).display("1 / 1", both: true),
  )
})
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 12pt, below: 5pt)

#block(below: 9pt, text(size: 19pt, weight: "bold", report.title))
#grid(
  columns: (1fr, auto),
  column-gutter: 12pt,
  align: bottom,
  text(size: 11.5pt, wrapped(report.subject)), text(fill: quiet, report.imprint),
)
#v(3pt)

#for section in report.sections {
  if section.paging == "new-page" { pagebreak(weak: true) }
  let body = section.blocks.map(it => layouts.at(it.kind)(it)).join()
  [#metadata(none)#label(section.anchor)]
  if section.paging == "unbroken" { block(breakable: false, above: 16pt, body) } else { body }
}

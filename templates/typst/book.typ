#set document(title: {{ title | quoted }})
#set page(paper: "a4", margin: (x: 18mm, y: 16mm), numbering: "1")
#set text(font: "New Computer Modern", size: 10pt, lang: "en")
#set par(leading: 0.65em, spacing: 0.85em)
#let accent = rgb("#1d4f91")
#let soft = rgb("#4a5565")
#let rule = 0.4pt + rgb("#b8c0cc")
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): it => block(sticky: true, width: 100%, above: 1.2em, below: 0.7em, inset: (bottom: 3pt), stroke: (bottom: rule), text(size: 11pt, it.body))
#show heading.where(level: 3): set text(size: 10pt, fill: accent)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show table: it => { show math.frac: math.display; it }
#set math.mat(row-gap: 0.45em, column-gap: 0.9em)
#show math.mat: it => { show math.frac: math.display; it }
// A square matrix with its degrees of freedom along the top and the side.
#let numbered(numbers, ..entries) = {
  let size = numbers.len()
  let mark(number) = text(size: 8pt, fill: accent, str(number))
  let bracket(x, side) = grid.cell(x: x, y: 1, rowspan: size, inset: 0pt, stroke: (y: 0.5pt, (side): 0.5pt), [])
  box(baseline: 50% - 0.75em, inset: (left: 2pt), grid(
    columns: (2.5pt, ..(auto,) * size, 2.5pt, auto), align: center + horizon, inset: (x: 0.4em, y: 0.25em),
    bracket(0, "left"), bracket(size + 1, "right"),
    [], ..numbers.map(mark), [], [],
    ..entries.pos().chunks(size).zip(numbers).map(((row, number)) => (..row, mark(number))).flatten(),
  ))
}
#let fit(body, room: 150mm) = context {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, body), baseline: 40%) } else { box(body) }
}
// A line breaks before an = sign, and inside a sum only if that cannot fit.
#let whole(body) = context if measure(body).width < 155mm { box(body) } else { body }
#let working(body, indent: 5mm) = block(inset: (left: indent), breakable: false, spacing: 0.75em, par(hanging-indent: 9mm, leading: 0.55em, body))
// Lines that do not follow from one another go two abreast, if they are short.
#let abreast(..lines) = layout(room => {
  if lines.pos().all(line => measure(line).width < room.width / 2 - 2mm) {
    block(spacing: 0.75em, grid(columns: (1fr, 1fr), row-gutter: 0.75em, align: horizon, ..lines))
  } else { lines.pos().join() }
})
{% for sheet in sheets %}
#pagebreak(weak: true)
#counter(page).update(1)
{{ sheet }}
{% endfor %}

#set document(title: {{ title | quoted }})
#set page(paper: "a4", margin: (x: 20mm, y: 19mm), numbering: "1")
#set text(font: "New Computer Modern", size: 10.5pt, lang: "en")
#set par(leading: 0.7em, spacing: 0.95em)
#let accent = rgb("#1d4f91")
#let soft = rgb("#4a5565")
#let rule = 0.4pt + rgb("#b8c0cc")
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): it => block(sticky: true, width: 100%, above: 1.4em, inset: (bottom: 4pt), stroke: (bottom: rule), text(size: 11pt, it.body))
#show heading.where(level: 3): set text(size: 10pt, fill: accent)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show table: it => { show math.frac: math.display; it }
#let fit(body, room: 150mm) = context {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, body), baseline: 40%) } else { box(body) }
}
#let working(body, indent: 5mm) = block(inset: (left: indent), breakable: false, spacing: 0.8em, par(hanging-indent: 9mm, leading: 0.55em, body))
{% for sheet in sheets %}
#pagebreak(weak: true)
#counter(page).update(1)
{{ sheet }}
{% endfor %}

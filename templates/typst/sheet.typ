{% macro figures(pictures) %}
{% for row in pictures | figure_rows %}
#block(breakable: false, width: 100%, spacing: 0.7em, grid(columns: {{ row | length }} * (1fr,), align: center + bottom,
{% for picture, panels in row %}
[
{% for svg, width in panels %}
#box(image(bytes({{ svg | quoted }}), format: "svg", width: {{ "%.1f" % width }}pt), inset: (x: 3pt), baseline: 50%)
{% endfor %}
#block(above: 0.4em, text(size: 9pt, fill: soft)[{{ picture.figure.caption | prose }}])
],
{% endfor %}
))
{% endfor %}
{% endmacro %}
{% macro line(part) %}
#working(indent: {{ 10 if part.continues else 5 }}mm)[{% if part.reason %}{{ part.reason | prose }}:#h(0.6em, weak: true){% endif %}#whole[{{ part.left | maths }}]
{%- for form in part.forms %}#sym.zws;#whole[{{ form | equals }}{% if loop.last and part.note %}#h(0.6em)#box[\({{ part.note | prose }}\)]{% endif %}]{% endfor %}
{%- if part.number %}#h(1fr)\({{ part.number }}\){% endif %}]
{% endmacro %}
{% macro lines(parts) %}
{% if parts | length > 1 %}#abreast({% for part in parts %}[{{ line(part) }}], {% endfor %})
{% else %}{{ line(parts[0]) }}{% endif %}
{% endmacro %}
{% macro run(parts, is_last) %}
{% set part = parts[0] %}
{% if part.kind == "line" %}{{ lines(parts) }}
{% elif part.kind == "table" %}{{ table(part) }}
{% elif part.kind == "figure" %}{{ figures(parts) }}
{% elif part.kind == "heading" %}#heading(level: 3)[{{ part.text | prose }}]
{% else %}#block(sticky: {{ "false" if is_last else "true" }}, width: 100%)[{{ part.text | prose }}]
{% endif %}
{% endmacro %}
{% macro table(whole) %}
{% for page in whole | pages %}
{% if page.caption %}#block(sticky: true, width: 100%, align(center, text(size: 9.5pt, fill: soft)[{{ page.caption | prose }}])){% endif %}

#align(center, {{ "fit(room: 174mm, " if page.rows | length < 36 else "block(" }}text(size: 9pt, table(
  columns: {{ page.head[0] | length }}, inset: (x: 5pt, y: 3pt), stroke: none,
  align: ({% for right in page | numeric %}{{ "right" if right else "left" }} + horizon, {% endfor %}),
{% for entry in page.head[0] %}{% if entry.starts_group %}  table.vline(x: {{ loop.index0 }}, stroke: rule),
{% endif %}{% endfor %}
  table.header(table.hline(stroke: 0.8pt), {% for entries in page.head %}{% for entry in entries %}strong[{{ entry.text | prose }}], {% endfor %}{% endfor %}table.hline(stroke: 0.5pt)),
{% for entries in page.rows %}
  {% if page.emphasis[loop.index0] and not loop.first %}table.hline(stroke: {{ "0.5pt" if page.emphasis[loop.index0] == "total" else "rule" }}), {% endif %}{% for entry in entries %}[{{ entry.text | prose }}], {% endfor %}

{% endfor %}
  table.hline(stroke: 0.8pt),
))))
{% endfor %}
{% endmacro %}
{% if heading %}
#heading(level: 1)[{{ heading | prose }}]
{{ lead | prose }}

{% endif %}
{% for document in documents %}
#block(breakable: false, width: 100%, above: 1.6em)[
#heading(level: {{ 2 if heading and not document.steps else 1 }})[{{ document.title | prose }}]
{{ document.statement | prose }}

{% if document.picture %}{{ figures([document.picture]) }}{% endif %}
{% for letter, option in document.options %}
#working[\({{ letter }}\) {{ option | prose }}]
{% endfor %}
]
{% for remark in document.remarks %}
#block(width: 100%, inset: (left: 7pt, y: 3pt), stroke: (left: 1.5pt + accent))[#text(size: 9.5pt)[*Remark.* {{ remark | prose }}]]
{% endfor %}
{% if document.method %}#text(size: 9.5pt)[*Method.* {{ document.method | prose }}.]{% endif %}


{% if document.signs %}#text(size: 9.5pt)[*Signs.* {{ document.signs | prose }}]{% endif %}

{% for step in document.steps %}
{% if step.title %}
#heading(level: 2)[{% if document.has_numbered_steps %}#text(fill: accent, "{{ loop.index }}")#h(0.6em){% endif %}{{ step.title | prose }}]
{% endif %}
{% set last_step = loop.last %}
{% for parts in step.parts | runs %}
{% if last_step and loop.last and document.answers and parts[0].kind != "table" %}
#block(sticky: true, width: 100%, spacing: 0.75em)[{{ run(parts, true) }}]
{% else %}
{{ run(parts, loop.last) }}
{% endif %}

{% endfor %}
{% endfor %}
{% if document.answers %}
#block(width: 100%, inset: 7pt, radius: 3pt, stroke: 1pt + accent, above: 1.1em, sticky: true, breakable: {{ "true" if document.answers | length > 16 else "false" }})[
#text(fill: accent)[*Answer*]
{% set boxed_lines = document.answers | selectattr("kind", "eq", "line") | list %}
{% for answer in document.answers if answer.kind == "table" %}{{ table(answer) }}{% endfor %}
{% if boxed_lines | length > 3 %}{{ lines(boxed_lines) }}{% else %}{% for answer in boxed_lines %}{{ line(answer) }}{% endfor %}{% endif %}
]
#text(size: 9.5pt)[*Check.* {{ document.check | prose }}]
{% endif %}

{% endfor %}

// The look of a document. typst_source.py writes calls to these functions, with all text quoted or escaped.
//
// Typst reuses the layout of content that it met in an earlier student's document, but only if it was made at the same
// place in a source. Whatever a string makes counts as made here, so the whole body comes as a string.
#let evaluated(source) = eval("import \"/paper.typ\": *;" + source)

#let grey = luma(80)
#let hairline = 0.4pt + luma(130)
#let tones = (plain: luma(110), good: rgb("#2a7340"), partial: rgb("#a86a00"), bad: rgb("#ad2b24"))

#let running(start, end, coded) = {
  let words = text(9pt, fill: grey, start + h(1fr) + " " + box(end))
  // page_codes.py draws a code at each end of the line.
  if coded { pad(x: 15mm, words) } else { words }
}
#let paper(title, language, size, coded, compact, body) = {
  set document(title: title, date: none)
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: if compact { 9.5pt } else { 11pt }, lang: language, hyphenate: false)
  // Ligatures and contextual forms would change what is copied out of the PDF.
  set text(ligatures: false)
  set par(leading: if compact { 0.5em } else { 0.58em }, spacing: 0.85em, linebreaks: "simple")
  set block(spacing: 0.85em)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
  set page(paper: size, margin: (x: 20mm, top: 22mm, bottom: if coded { 22mm } else { 20mm }))
  if coded { body } else {
    show link: marked => marked.body
    body
  }
}

// Two pages open a document, and typst_engine.py takes them out again.
// A font is embedded with its letters in the order of their first use. The first page fixes that order, so Typst can
// reuse the fonts of the student before. The second holds the header, which would change the style of every page.
#let opening-pages(owner, code, coded) = {
  let letters = "0123456789 .,·-abcdefghijklmnopqrstuvwxyzçğıöşüABCDEFGHIJKLMNOPQRSTUVWXYZÇĞİÖŞÜ"
  page(letters + text(weight: "bold", letters))
  page(header: running(owner, code, coded), none)
}
// Footers are a document of their own, as counting the pages would make Typst lay them all out twice.
#let footers(title, count, coded) = for number in range(1, count + 1) {
  page(footer: running(title, str(number) + " / " + str(count), coded), none)
}

// Mathematics

// What is called hundreds of times is made by `with`, which costs much less than a function of our own.
#let upright = text.with(font: "Libertinus Serif", style: "normal")
#let signs(glyphs) = [#glyphs.clusters().map(glyph => [#symbol(glyph)]).join()]
#let fenced(opening, body, closing) = math.lr({
  if opening != "" { math.class("opening", signs(opening)) }
  body
  if closing != "" { math.class("closing", signs(closing)) }
})
#let accented(body, mark) = if mark == "¯" { math.overline(body) } else { math.accent(body, mark) }
#let matrix = math.mat.with(delim: none, align: left, column-gap: 1em)
#let tall(equation) = text(top-edge: "bounds", bottom-edge: "bounds", equation)

#let long-part(room, part) = context {
  let width = measure(part).width
  if width <= room { part } else { text(size: 1em * (0.99 * room / width), part) }
}
#let formula(..parts) = block(width: 100%, inset: (left: 1.5em), spacing: 0.8em, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  par(leading: 0.65em, hanging-indent: 1.5em, parts.pos().join(" "))
})
#let short-formula(opening, rest) = block(
  width: 100%, inset: (left: 1.5em), spacing: 0.8em, breakable: false,
  text(top-edge: "bounds", bottom-edge: "bounds", opening + " " + rest),
)
// `parts` is given the width that one part may take.
#let long-formula(parts) = layout(size => formula(..parts(size.width - 34pt)))

// Blocks

#let bold = text.with(weight: "bold")
#let italic = text.with(style: "italic")
#let typed(body) = text(font: "DejaVu Sans Mono", size: 0.82em, body)
#let aside(words) = text(9.5pt, fill: grey, weight: "regular", words)
#let unbroken(words) = " " + words.replace(" ", "\u{a0}")
#let small(body) = text(0.864em, par(body))
#let listing(..lines) = block(inset: (left: 1.5em), typed(lines.pos().join(linebreak())))
#let bullets(..items) = list(indent: 0.6em, spacing: 0.65em, ..items.pos().map(item => [#item]))
#let numbers(start, ..items) = enum(start: start, indent: 0.6em, spacing: 0.65em, ..items.pos().map(item => [#item]))

#let together(above, body) = block(width: 100%, above: above, breakable: false, body)
#let together-if-it-fits(above, body) = block(above: above, layout(size => {
  let fits = measure(body, width: size.width).height < size.height
  block(width: 100%, breakable: not fits, body)
}))

// The labels of a drawing. Its lengths are in `unit`, and each label starts at the left end of its baseline.
#let lettering(unit, x0, y0, size, labels) = place(top + left, dx: -x0 * unit, dy: -y0 * unit, block(
  width: 1000mm, height: 1000mm, {
    set text(size * unit, top-edge: "baseline", bottom-edge: "baseline", dir: ltr)
    for (x, y, turn, words) in labels {
      place(dx: x * unit, dy: y * unit, if turn == 0deg { words } else { rotate(turn, origin: top + left, words) })
    }
  },
))
#let picture(svg, width, height, description, labels) = block(width: width, height: height, breakable: false, {
  image(bytes(svg), format: "svg", width: width, height: height, fit: "contain", alt: description)
  labels
})
#let illustration(..parts) = align(center, picture(..parts))

#let masthead(title, lines, facts, logo, group) = block(width: 100%, below: 1.1em, {
  let words = align(center, {
    for (index, words) in lines.enumerate() {
      block(spacing: 0.6em, if index == 0 { text(13pt, bold(words)) } else { words })
    }
    block(above: 0.8em, text(16pt, bold(title)))
  })
  if logo == none and group == () { words } else {
    let badge = if group != () {
      box(width: 20mm, stroke: 1.2pt, inset: 5pt, align(center, stack(
        spacing: 5pt, text(9pt, group.at(0)), text(34pt, bold(group.at(1))),
      )))
    }
    let side = calc.max(if logo == none { 0mm } else { logo.width.length }, if group == () { 0mm } else { 20mm })
    grid(columns: (side, 1fr, side), column-gutter: 3mm, align: (horizon, horizon, horizon + right), logo, words, badge)
  }
  if facts.len() > 0 {
    block(above: 1em, stroke: 0.6pt, inset: (x: 3pt, y: 4pt), grid(
      columns: (auto, 3fr, auto, 2fr), inset: (x: 5pt, y: 4pt),
      ..facts.map(((label, value)) => (aside(label), bold(value))).flatten(),
      align: bottom,
    ))
  } else { line(length: 100%, stroke: 0.6pt) }
})

#let title(level, body, points) = block(
  width: 100%, sticky: true, above: if level == 1 { 1.82em } else { 1.27em }, below: 0.75em,
  stroke: (bottom: if level == 1 { 0.6pt }), inset: (bottom: if level == 1 { 4.5pt } else { 0pt }),
  text(if level == 1 { 1.136em } else { 1em }, bold(body)) + h(1fr) + text(10pt, unbroken(points)),
)

#let rules(columns, header, marked, cells) = block(stroke: (y: 0.8pt), inset: (y: 1pt), grid(
  columns: columns, align: center + horizon, inset: (x: 0.45em, y: 0.36em),
  fill: if marked != none { (_, row) => if row == marked { luma(220) } },
  ..if header.len() > 0 { (grid.header(..header.map(bold)), grid.hline(stroke: 0.4pt)) },
  ..cells.map(cell => [#cell]),
))
#let tabular(size, caption, note, ..panels) = block(width: 100%, {
  set align(center)
  if caption != none { block(sticky: true, below: 0.6em, text(10pt, bold(caption))) }
  {
    set text(size / 11pt * 1em)
    set par(leading: 0.3em)
    let count = panels.pos().len()
    // A grid lays each cell out several times to measure it.
    if count == 1 { panels.at(0) } else { grid(columns: count, column-gutter: 14pt, ..panels) }
  }
  if note != none { block(above: 0.6em, text(8.5pt, note)) }
})

#let labelled(name, label, note, tall: false) = {
  if name != "" { bold(name); h(0.6em) }
  label
  if note != "" {
    linebreak()
    if tall { box(height: 8pt) }
    text(9pt, fill: grey, top-edge: 0.45em, note)
  }
}
// The link tells page_codes.py where the box is.
#let frame(address, width, height, baseline: 0mm) = link(
  address, box(width: width, height: height, baseline: baseline, stroke: 0.6pt),
)
#let value-box(label, symbol, unit, address, width: 42mm) = block(breakable: false, spacing: 0.8em, grid(
  columns: (1fr, auto, width, 18mm), column-gutter: 2mm, align: horizon,
  label, symbol, frame(address, width, 8.5mm), unit,
))
#let option(key, says, address) = {
  frame(address, 3.6mm, 3.6mm, baseline: 0.6mm)
  h(0.45em)
  if key != "" { bold(key); h(0.45em) }
  says
}
#let options-below(label, ..options) = {
  block(sticky: true, label)
  pad(left: 2.4em, for option in options.pos() { par(hanging-indent: 5.4mm, spacing: 0.6em, option) })
}
#let options-beside(label, ..options) = block(breakable: false, spacing: 0.8em, grid(
  columns: (1fr, 62mm), column-gutter: 2mm, align: horizon, inset: (y: 1.5mm),
  label, options.pos().map(box).join(h(1em) + " "),
))
#let sketch(label, height, address, ..figures) = block(breakable: false, above: 1.2em, {
  block(below: 0.6em, label)
  if figures.pos() != () { place(center, dy: 1.5mm, stack(spacing: 3mm, ..figures)) }
  frame(address, 100%, height)
})
#let sheet-cell(name, symbol, field, unit) = block(breakable: false, grid(
  columns: if unit == none { (1fr, 59mm) } else { (1fr, 42mm, 15mm) }, column-gutter: 2mm, align: horizon,
  bold(name) + if symbol != none { h(1fr) + " " + box(symbol) },
  field, ..if unit != none { (text(10pt, unit),) },
))
#let sheet-options(..options) = pad(y: 2mm, par(leading: 1em, options.pos().map(box).join(h(1em) + " ")))
#let answer-grid(..cells) = block(spacing: 3.5mm, grid(
  columns: (1fr, 1fr), column-gutter: 2mm, row-gutter: 3.5mm, align: horizon, ..cells,
))

#let step(name, label, points, body) = {
  block(width: 100%, sticky: true, below: 0.65em, labelled(name, label, "") + h(1fr) + aside(unbroken(points)))
  body
}

#let panel(tone, body) = block(
  width: 100%, inset: (x: 8pt, y: 7pt), stroke: (left: 2pt + tones.at(tone)), fill: tones.at(tone).lighten(92%), body,
)
